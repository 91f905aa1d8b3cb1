import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("escrow.keys", {
  "key.empty": "Paste the agreement's link, or its key.",
  "key.none": "This link has no key in it. Ask for the private link, which is longer.",
  "key.short": "This key is cut short. Copy the whole link, to its last character.",
  "key.wrong": "This is not a key, or a character in it is wrong. Copy the link again.",
  "key.other": "This key belongs to another agreement.",
});
