import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("counting.stv", {
  seats: "The number of seats must be a whole number, 1 or more.",
  method: "The method must be “scottish” or “meek”.",
});
