import { defineWords } from "@/words/defineWords";

export const t = defineWords("bank.badges", {
  open: "Open",
  noClaimPeriod: "No claim period",
  destroyed: "Destroyed",
  swept: "Destroyed and emptied",
});
