import { defineWords } from "@/words/defineWords";

export const t = defineWords("names", {
  title: "Address book",
  lead: "Your names stand in for addresses on every page, and you are warned of an address that only looks like one of them. They stay in this browser, and nobody else sees them.",
  list: "Names",
  empty: "No names yet",
  "empty.what": "Add the people you deal with, from an address that they gave you themselves.",
  lookAlike: "Looks like another saved address",
  rename: "Rename",
  "rename.who": "Rename {name}",
  remove: "Remove",
  "remove.who": "Remove {name}",
  removed: "Removed {name}",
  undo: "Undo",

  form: "Name an address",
  address: "Address",
  name: "Name",
  taken: "Another address has this name. Choose a different one.",
  save: "Save",
  saved: "Saved {name}",
});
