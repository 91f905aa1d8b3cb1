import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("ballots.reads", {
  newerKind: "This ballot is of a kind that this Guildhall does not know. Update it.",
  noContract: "There is no ballot contract at the address in guildhall.json.",
  rollPruned:
    "This ballot's roll is missing, because the network connection no longer keeps records that old. A connection to a node with full history can read it.",
  rollDiffers:
    "The roll that the network connection sent is not the one that the ballot records. Try again, or use another connection.",
  untitled: "Ballot {id}",
  unnamed: "Proposal {number, number}",
});
