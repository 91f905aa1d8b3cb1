import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.letters", {
  title: "Letters",
  reminders: "Reminder letters",
  what: "the letters",
  back: "Meeting",
  lead: "Each letter takes one page. Print them single-sided, and seal each: whoever sees one can vote with it.",
  filter: "Which letters",
  unmailed: "No e-mail address ({count, number})",
  all: "All ({count, number})",
  batch: "Which part",
  range: "Letters {from, number} to {to, number}",
  print: "Print {count, plural, one {the letter} other {# letters}}",
  none: "There is nobody to write to",
  noneHere:
    "The links are in the browser in which they were made. To bring them here, open their file on the meeting's page.",
  qr: "The link of {name}, as a QR code",
  scan: "Point your phone's camera at the square, or type this into a browser as one line:",
});
