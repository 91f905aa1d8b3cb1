import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("meetings.links.file", {
  notLinks: "This file has no voting links. Use the one that “Save the links” gave on the meeting's page.",
  inDoubt: "This file has more than one list, or more than one column of e-mail addresses or wallets. Keep only one.",
  line: "Line {line} of this file cannot be used.",
  noLink: "It has no link.",
  damaged: "Its link was cut short or changed. Save the links again from the meeting's page.",
  otherMeeting: "Its link is for another meeting or site than the first.",
  repeated: "Its link is also on line {line}, so two people could be sent the same one.",
  paper: "This saved vote",
  notAPaper: "This file is not a vote that a member saved from their link.",
});
