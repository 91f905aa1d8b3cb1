import { defineWords } from "@/words/defineWords";

const NEW_ONE = "{side, select, seller {You can make a new one.} other {Ask the seller for a new one.}}";

export const t = defineWords("escrow.pay", {
  loading: "the invoice",
  invoice: "Invoice",
  from: "From",
  heldSafely:
    "Your money is held in escrow, not sent to the seller. Anyone can send a link, so check who this is from.",
  pay: "Pay {price}",
  work: "The work",
  milestones: "Milestones",
  rest: "The rest",
  deadline: "Deadline",
  review: "Review period",
  expires: "Link expires",
  token: "Token",
  nothing: "None",
  arbitrator: "Arbitrator",
  areYouArbitrator: "Is this you? Connect to answer",
  protectsYou: "What protects you",
  help: "How pay links work",

  namesYou: "This link names you as its arbitrator. If the seller and the client fall out, you decide who gets what.",
  "answer.accept": "Agree to arbitrate",
  "answer.decline": "Decline",
  "answered.accepted": "You have agreed to arbitrate. Keep this link: it leads to the agreement once it is paid.",
  "answered.declined": "You have declined.",

  "none.title": "Open a pay link",
  "none.how": "If someone sent you a request for payment as a file, open it here. It stays on this device.",
  openFile: "Open a pay link's file",
  paste: "Or paste the link",
  troubleHelp: "When a link does not work",

  "refused.DamagedLink": "This link is damaged",
  "refused.LinkNotSigned": "This link was altered",
  "refused.NewerVersion": "This link needs a newer Guildhall",
  "refused.LinkForOtherChain": "This link is for another network",
  "refused.LinkForOtherDeployment": "This link is for another site",

  "ended.paid": "This link has been paid",
  "ended.expired": "This link has expired",
  "ended.withdrawn": "This link was withdrawn",
  "ended.unconfirmed": "This link is not approved yet",
  asked: "{seller} asked for {price} for “{title}”.",
  "why.paid": "The payment made agreement {id}. A link can be paid only once, so there is nothing more to pay.",
  "why.expired": `It could be paid until {time}, and nobody paid it. ${NEW_ONE}`,
  "why.withdrawn": `Nobody paid it, and now nobody can. ${NEW_ONE}`,
  "why.unconfirmed":
    "{side, select, seller {Your Safe's owners have yet to approve it. It is kept in your list, and can be sent once they have.} other {The seller's Safe has not approved it. Its owners may still be signing. If they say that they have, the link was altered.}}",
  seeAgreement: "See the agreement",
  makeAnother: "Make a new link",
});
