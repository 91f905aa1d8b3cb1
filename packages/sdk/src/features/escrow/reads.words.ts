import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("escrow.reads", {
  newer: "This agreement is of a kind that this Guildhall does not know. Update it.",
  notCreated: "This transaction did not create an agreement.",
  untitled: "Untitled",
  badFile: "A file needs a name, a size in bytes and a SHA-256 of 64 hex digits.",
  unreadFile: "This file could not be read. Choose it again.",
});
