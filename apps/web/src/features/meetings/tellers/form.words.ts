import { defineWords } from "@/words/defineWords";

export const t = defineWords("meetings.secretForm", {
  secret: "Secret vote",
  secretHint: "Nobody sees how a member voted, or how the vote stands, and anyone can still check the count.",
  lead: "Name tellers whom the members trust, and who would not act together. Each saves one file before the voting opens, and brings it back after the close.",
  help: "What does a teller do?",
  teller: "Teller {number, number}",
  name: "Name",
  nameNeeded: "Give their name, so that you know whose link this is.",
  email: "E-mail (optional)",
  wallet: "Wallet address",
  walletOptional: "Wallet address (optional)",
  walletHint: "A wallet is safer. Without one they get a link, with which you too could act as them.",
  noLink: "This browser has no link for them. If they have no wallet, replace them to make one.",
  replace: "Replace",
  replaceTeller: "Replace teller {number, number}",
  remove: "Remove",
  removeTeller: "Remove teller {number, number}",
  add: "Add a teller",
  threshold: "Tellers needed to open the count",
  outOf: "{threshold, number} of {count, number}",
  key: "The tellers' key",
  "key.new": "Make a new key",
  "keyHint.new": "Each teller saves a new file before the voting can open.",
  "key.same": "Use the same key",
  "keyHint.same": "The same tellers, with the files that they saved. Choose it only if they still have them.",
  chairHasLinks:
    "You make the tellers' links, so members must trust you not to use them yourself. Tellers with wallets of their own are safer.",
  needsClosing:
    "A teller with a link needs the site to pay for their steps, which it does only in a meeting with a closing time.",
});
