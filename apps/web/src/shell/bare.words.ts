import { defineWords } from "@/words/defineWords";

export const t = defineWords("shell.bare", {
  title: "Your vote · Guildhall",
  broken: "This page could not be loaded",
  brokenAdvice: "Check that you are online. If it keeps happening, tell whoever sent you the link.",
  again: "Try again",
});
