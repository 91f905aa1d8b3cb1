import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("escrow.note", {
  note: "Note",
  file: "File",
  files:
    "The name, size and fingerprint of {count, plural, one {# file} other {# files}} go with it. Files are never uploaded: keep yours, and send a copy to the others yourself.",
});
