import { defineWords } from "@/words/defineWords";

export const t = defineWords("forms", {
  "account.mine": "Use my address",
  "account.example": "0x… or a saved name",
  "account.exampleWithEns": "0x…, name.eth or a saved name",
  "amount.all": "All",
  "time.missing": "Choose a date and a time.",
  "time.zone": "In your own time zone.",
  "time.day": "In 1 day",
  "time.week": "In 1 week",
  "time.month": "In 30 days",
});
