import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("lists", {
  unknownKind: "Say what to list: {kinds}.",
  unknownStatus: "The status of {kind} can be {statuses}.",
});
