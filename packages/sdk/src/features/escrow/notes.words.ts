import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("escrow.notes", {
  locked:
    "This agreement is private, and its key is missing. Add the key, or choose to publish these words in the clear.",
  unknown:
    "This node no longer has the agreement's terms, so it cannot tell whether they are private. Use a node with the full history, or choose to publish these words in the clear.",
  private: "What you wrote is encrypted and permanent. Whoever has the agreement's private link can read it.",
  public: "What you wrote is public and permanent. Anyone can read it, and nobody can remove it.",
});
