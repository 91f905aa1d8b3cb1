import { defineWords } from "@/words/defineWords";

export const t = defineWords("mail", {
  title: "Mail",
  lead: "What Guildhall would have sent to the demo's people, newest first. None of it leaves this computer. Pay someone, or skip ahead to a deadline, and more arrives.",
  what: "the mail",
  whose: "Whose mail",
  everyone: "Everyone",
  choice: "{who} ({count, number})",
  to: "To {name}",
  open: "Follow its link",
  none: "No mail yet",
  "none.text": "A message comes when something needs a person, again shortly before it is due, and when they are paid.",
  absent: "This site keeps no mail",
  "absent.text": "Only the demo does, which runs on your own computer with guildhall start.",
  failed: "The mail could not be loaded",
  "failed.text": "Is Guildhall still running? This page keeps trying.",
});
