import { defineWords } from "@/words/defineWords";

export const t = defineWords("escrow.forms", {
  "invited.jury": "Someone else set this agreement up. These jurors can give your stake to the other party:",
  "invited.arbitrator": "Someone else set this agreement up. This arbitrator can give your stake to the other party:",
  trust: "I know who this is, and I trust them to be fair",
  trustHelp: "What an arbitrator can do",
  amount: "Amount",
  amountHint: "It goes to the other party, out of the {pot} in the pot.",
  credit: "{amount} could not be paid to this account. Send it to any address that can receive it.",
  creditHelp: "Why a payout fails",
  sendTo: "Send to",

  share: "{role} {percent, number}%",
  slider: "{role}'s share",
  shares:
    "{first} {firstShare, number}%, {second, select, buyer {buyer} client {client} seller {seller} other {second party}} {secondShare, number}%",
  notSet: "Not set",
  allTo:
    "All to the {party, select, buyer {buyer} client {client} seller {seller} first {first party} other {second party}}",
  exactly: "Exact amount for the {party, select, buyer {buyer} client {client} seller {seller} other {first party}}",
  gets: "{payee} {payeeIs, select, you {get} other {gets}}",
  yourFee: "Your fee of {rate}",
  expiry: "The offer lasts until",

  stillReading: "A file is still being read. Try again in a moment.",
  statement: "Statement",
  statementHint: "Web and IPFS links can be followed.",
  remove: "Remove",
  removeFile: "Remove {name}",
  addFiles: "Drop or choose files",
  neverUploaded: "Files are never uploaded.",
  filesHelp: "How files count as evidence",
});
