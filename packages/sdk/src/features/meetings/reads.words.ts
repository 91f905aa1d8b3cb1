import { defineWords } from "../../words/defineWords.ts";

export const say = defineWords("meetings.reads", {
  notDeployed: "This site cannot hold meetings yet. Whoever set it up can add them with “guildhall upgrade”.",
  newerKind: "This meeting is of a kind that this Guildhall does not know. Update it.",
  untitled: "Meeting {id}",
  pruned:
    "Part of this meeting's record is missing, because the network connection no longer keeps records that old. A connection to a node with full history can read it, and saved minutes need none.",
  differs: "What the network connection sent is not what this meeting records. Try again, or use another connection.",
  turnout: "{voted, number} of {size, number} voted",
});
