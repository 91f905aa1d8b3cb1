import { defineWords } from "@/words/defineWords";

export const t = defineWords("ballots.labels", {
  "status.Draft": "Draft",
  "status.Open": "Open",
  "status.Closed": "Closed",
  "status.Cancelled": "Cancelled",
  "method.Single": "Single choice",
  "method.Approval": "Approval",
  "method.Ranked": "Ranked choice",
  closes: "Closes {when}",
  verdict: "Jury verdict",
});
