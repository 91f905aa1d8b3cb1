import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("escrow.lists", { held: "{pot} held", requested: "{pot} held, {amount} requested" });
