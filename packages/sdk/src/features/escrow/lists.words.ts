import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("escrow.lists", { held: "{pot} held" });
