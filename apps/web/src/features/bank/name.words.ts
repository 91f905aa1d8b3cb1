import { defineWords } from "@/words/defineWords";

export const t = defineWords("bank.name", {
  name: "Name",
  byAddress: "Bank {address}",
});
