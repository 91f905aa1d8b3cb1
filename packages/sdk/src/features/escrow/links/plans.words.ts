import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("escrow.linkPlans", {
  unconfirmed:
    "The seller's Safe has not approved this link. Its owners may still be signing. If they say that they have, the link was altered.",
  ownLink: "This is your own link. Send it to your client.",
  arbitratorPays: "This account is the link's arbitrator, so it cannot also pay. Switch to another account.",
  jurorPays:
    "This account sits on the link's jury, and nobody may judge their own case. Ask the seller to name another.",
  notTheArbitrator: "Only the arbitrator that the link names can answer. Switch to that account.",
  sameAnswer: "That is your answer already.",

  pay: "Pay the invoice",
  pays: "You pay {amount} into escrow for “{title}”.",
  confirmPay: "Pay {amount}",
  paid: "You paid {amount} into escrow",

  linkRow: "Link",
  priceRow: "Price",
  withdraw: "Withdraw the link",
  withdrawn: "Nobody will be able to pay this link, and that cannot be undone. A payment that gets in first stands.",
  orWait: "Left alone, it expires at no cost on {time}.",
  withdrawDone: "The link is withdrawn",

  "answer.accept": "Agree to arbitrate",
  "answer.decline": "Decline to arbitrate",
  accepts: "The link will show that you accepted. If there is a dispute, you have at least {period} to rule.",
  declines: "The link will show that you declined. It can still be paid, with a warning.",
  canChange: "You can change your answer later.",
  "answered.accept": "You agreed to arbitrate",
  "answered.decline": "You declined to arbitrate",
});
