import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.chair", {
  youChair: "You chair this meeting.",
  share: "Send this page's link to the members.",
  publish: "Publish the members",
  publishAndOpen: "Publish the members and open",
  addMembers: "Add the members",
  published: "Members published",
  open: "Open the voting",
  correct: "Correct the draft",
  close: "Close the voting",
  declare: "Declare the result",
  cancel: "Cancel the meeting",
  again: "Start a new meeting from this one",
  add: "Add a voter",
  "add.voter": "Their address",
  "add.name": "Their name",
  "add.nameHint": "It stays on this device.",
  "add.weight": "Their votes",
  extend: "Extend the voting",
  "extend.time": "New closing time",
});
