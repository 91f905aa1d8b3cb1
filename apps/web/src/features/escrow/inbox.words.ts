import { defineWords } from "@/words/defineWords";

export const t = defineWords("escrow.inbox", { label: "Escrow", what: "your agreements" });
