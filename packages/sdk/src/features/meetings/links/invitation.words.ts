import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("meetings.links.invitation", {
  "subject.member": "Your vote: {title}",
  "subject.reminder": "You have not voted yet: {title}",
  "subject.teller": "Please be a teller: {title}",
  "subject.count": "Please open the count: {title}",
  dear: "Dear {name},",
  hello: "Hello,",
  "lead.member": "You can vote in “{title}”.",
  "lead.reminder": "You have not voted in “{title}” yet, and there is still time.",
  "lead.teller":
    "You are asked to be a teller in “{title}”. The tellers keep the votes secret: they have a short task before the voting can open, and another after it closes.",
  "lead.count":
    "The voting in “{title}” has closed, and the result waits for its tellers. Please bring the file that you saved when the key was made.",
  opens: "The voting opens on {time}.",
  "closes.member": "The voting closes on {time}. Do not leave it to the last few minutes.",
  "closes.teller": "The voting closes on {time}.",
  yourLink: "This is your own link. It works on any phone or computer, with no account and nothing to install:",
  withWallet: "Open this page, and connect the wallet that you gave to the chair:",
  "private.member":
    "Keep it to yourself: whoever has it can vote in your name. Until the voting closes, you can open it again to check your vote or to change it.",
  "private.teller": "Keep it to yourself, and keep it until the count: whoever has it can act in your name.",
});
