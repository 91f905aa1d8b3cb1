import { defineWords } from "../words/defineWords.ts";

export const say = defineWords("watch", {
  behind: "The node is behind: it is at block {at}, and had reached {before} before.",
  pruned:
    "The node no longer has the logs of blocks {from} to {to}. Every task is read afresh, but nobody hears of payments made in them.",
  undone: "Correction: this did not go through",
  "undone.happened":
    "You were told “{heading}”. The network has since dropped that transaction, so do not count on it. The page shows how things stand.",
});
