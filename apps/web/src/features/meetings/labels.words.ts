import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.labels", {
  "status.Draft": "Draft",
  "status.Open": "Open",
  "status.Closed": "Closed",
  "status.Counted": "Counted",
  "status.Cancelled": "Cancelled",
  secret: "Secret",
  scheduled: "Not open yet",
  opens: "Opens {when}",
  closes: "Closes {when}",
  number: "No. {id}",
});
