import { defineWords } from "@/words/defineWords";

export const t = defineWords("voting.roll", {
  group: "List of voters",
  label: "Addresses, one to a line",
  hint: "If some have more votes than others, put the number after each address.",
  placeholder: "Type them, or paste from a spreadsheet",
  public: "Addresses and weights become public. Names never leave this device.",
  "people.label": "Members, one to a line",
  "people.hint":
    "A name and an e-mail address are enough. Add a wallet's address for anyone who would rather use theirs.",
  "people.public": "Names and e-mail addresses never leave this device. Wallets' addresses and weights become public.",
  links: "By link",
  help: "What should the list look like?",
  pasted: "Pasted list",
  "file.choose": "Choose a file",
  "file.another": "Choose another file",
  "file.kinds": "Excel (.xlsx), CSV, text or JSON",
  "file.remove": "Remove",
  "file.onlyOne": "A roll is one file. Drop one at a time.",
  "published.edit": "Edit the published roll",
  "published.stays":
    "The published roll of {count, plural, one {# voter} other {# voters}} stays, unless you add another list.",
  "published.replaced":
    "The published roll of {count, plural, one {# voter} other {# voters}} will be replaced by this list.",
  notAdded: "The list was not added",
  reading: "Reading the list…",
  unreadable: "This list cannot be read",
  reread: "Change how the list is read",

  question: "One question first",
  preview: "Preview of the roll",
  voters: "Voters",
  totalWeight: "Total weight",
  problems: "Problems",
  warnings: "Warnings",
  count: "{count, number}",
  line: "Line {line}",
  oneVoteEach: "Give everyone one vote instead",
  leaveOut: "{count, plural, one {Go on without this entry} other {Go on without these # entries}}",
  "leaveOut.hint": "Otherwise correct the list first. Whoever is left off the roll cannot vote.",
  see: "{count, plural, one {See the # voter} other {See the # voters}}",
});
