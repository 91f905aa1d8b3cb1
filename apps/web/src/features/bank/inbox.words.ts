import { defineWords } from "@/words/defineWords";

export const t = defineWords("bank.inbox", { label: "Bank", what: "your banks" });
