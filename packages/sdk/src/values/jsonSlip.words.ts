import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("jsonSlip", {
  empty: "{file} is not valid JSON: it is empty.",
  encoding: "{file} is not valid JSON: it is not saved as UTF-8.",
  "line.comment": "{file} is not valid JSON: line {line} has a comment, which JSON does not allow.",
  "line.fence": "{file} is not valid JSON: line {line} has a code fence, which is no part of the file.",
  "line.lastComma": "{file} is not valid JSON: line {line} has a comma with nothing after it.",
  "line.noComma": "{file} is not valid JSON: line {line} has a mistake, or the line before lacks a comma.",
  "line.mistake": "{file} is not valid JSON: line {line} has a mistake.",
  "line.unfinished": "{file} is not valid JSON: line {line} is the last, and the file is not finished.",
});
