import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.members", {
  title: "Members",
  what: "the members",
  show: "See who has voted",
  filter: "Which members",
  waiting: "Not voted ({count, number})",
  voted: "Voted ({count, number})",
  search: "Find a name or an address",
  nobody: "Nobody.",
  "way.Own": "Voted",
  "way.ByProxy": "By proxy",
  "way.Entered": "On paper",
  enter: "Enter their paper",
  reenter: "Correct their paper",
  save: "Save the list",
  saveHint: "The names are only in this browser. Save the list to keep them, or to use them on another device.",
  addNames: "Add names from a file",
  namesAdded: "{count, plural, one {One name was} other {# names were}} added.",
  noNames: "No names were found in this file. It needs a column of names beside the addresses.",
  notSaved: "This browser could not save the members' names. After a reload you will have to add them again.",
  fileName: "Members of meeting {id}.csv",
});
