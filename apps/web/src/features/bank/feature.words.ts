import { defineWords } from "@/words/defineWords";

export const t = defineWords("bank.feature", {
  section: "Banks",
  pitch: "Give each member an account. Deposit, pay one another with a note, and keep a statement.",
  see: "See banks",
  record: "Bank",
  new: "Open a bank",
});
