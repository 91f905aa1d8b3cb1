import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("escrow.inbox", { numbered: "Agreement {id}" });
