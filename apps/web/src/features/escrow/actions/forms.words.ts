import { defineWords } from "@/words/defineWords";

export const t = defineWords("escrow.forms", {
  "invited.jury": "Someone else set this agreement up. These jurors can give your money to the other party:",
  "invited.arbitrator": "Someone else set this agreement up. This arbitrator can give your money to the other party:",
  trust: "I know who this is, and I trust them to be fair",
  trustHelp: "What an arbitrator can do",
  amount: "Amount",
  amountHint: "It goes to the other party, out of the {pot} that is held.",
  credit: "{amount} could not be paid to this account. Send it to any address that can receive it.",
  creditHelp: "Why a payout fails",
  sendTo: "Send to",
  whichCredit: "Credit",
  creditOption: "{amount} for {owner}",

  delivered: "What is delivered",
  deliveredHint: "Any earlier milestone that is unpaid is asked for with it.",
  milestoneOption: "{name}: {amount}",
  allLeftOption: "All that is left: {amount}",
  allLeft: "This asks for all that is left: {amount}.",
  note: "Note (optional)",
  deliveryNoteHint: "Say where the work is. Links can be followed.",
  changesLead: "Nothing is paid for now, and the seller can deliver again.",
  reviewHelp: "How reviews work",
  changes: "What should change",

  milestone: "Milestone {position, number}",
  milestoneAmount: "Amount for milestone {position, number}",
  removeMilestone: "Remove milestone {position, number}",
  addMilestone: "Add a milestone",

  deadlineNow: "The deadline is {time}.",
  newDeadline: "New deadline",
  movesAlone: "This takes effect at once, since only you could lose by it.",
  needsConsent: "This is a proposal. Nothing changes until the other party accepts it.",
  payeeLead: "All that this agreement pays you will go there, such as to your savings.",
  payee: "Pay me at",

  share: "{role} {percent, number}%",
  slider: "{role}'s share",
  shares:
    "{first} {firstShare, number}%, {second, select, buyer {buyer} client {client} seller {seller} other {second party}} {secondShare, number}%",
  notSet: "Not set",
  allTo:
    "All to the {party, select, buyer {buyer} client {client} seller {seller} first {first party} other {second party}}",
  exactly:
    "Exact amount for the {party, select, buyer {buyer} client {client} seller {seller} first {first party} other {second party}}",
  gets: "{payee} {payeeIs, select, you {get} other {gets}}",
  yourFee: "Your fee of {rate}",
  reasons: "Reasons (optional)",
  reasonsHint: "Both parties see them with the ruling.",
  expiry: "The offer lasts until",

  stillReading: "A file is still being read. Try again in a moment.",
  question: "Question",
  questionHint: "Both parties see it, and answer on the timeline.",
  statement: "Statement",
  statementHint: "Web and IPFS links can be followed.",
  remove: "Remove",
  removeFile: "Remove {name}",
  addFiles: "Drop or choose files",
  neverUploaded: "Files are never uploaded.",
  filesHelp: "How files count as evidence",
});
