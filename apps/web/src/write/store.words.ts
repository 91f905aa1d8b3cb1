import { defineWords } from "@/words/defineWords";

export const t = defineWords("write.store", {
  pending: "The list of pending transactions",
});
