import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("ballots.lists", { turnout: "{votes, number} of {voters, number} voted" });
