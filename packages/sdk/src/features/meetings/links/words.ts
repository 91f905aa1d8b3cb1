import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("meetings.links", {
  what: "This link",
  cutShort:
    "This link is incomplete. A mail program may have cut it short: copy all of it, to the last letter, into your browser's address bar.",
  changed: "A part of this link is wrong. If you typed it, check each letter. Otherwise ask for it to be sent again.",
  onlyThisVote: "A link serves only the vote that it was made for.",
  noSuchCode: "Nobody in this meeting has that code. Check it with them.",
});
