import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("escrow.newLink", {
  ownArbitrator: "The seller cannot also be the arbitrator. The link must name someone whom both sides trust.",
  ownJury: "The seller sits on this jury, and nobody may judge their own case. The link must name another.",
  earlierJury:
    "This jury was formed before the site was upgraded, and cannot rule on a pay link. The link must name a jury formed since, or a person.",
  expiryAfterDeadline: "The link would expire after the deadline. Make it expire earlier, or move the deadline.",
  unreadable: "The wallet's signature does not hold for this account, so nobody could pay the link. Sign it again.",
  notSetUp:
    "This wallet is not set up on {chain} yet, so its signature cannot be checked there. Set it up first, by sending any transaction from it.",
  "setUp.title": "Set up your wallet",
  "setUp.effect":
    "A new smart wallet exists on {chain} only once it has sent something. This sends a request that changes nothing else, and moves no money. It is needed once.",
  "setUp.done": "Your wallet is set up. You can now make your link",

  title: "Make a pay link",
  asks: "Signing costs nothing. Whoever has the link can pay {amount} with it, once, until {time}, and becomes your client.",
  expiresSoon: "The link expires soon, on {time}. Your client may not see it in time.",
  latePayment: "The link can be paid until the deadline, or nearly. A late payment leaves you no time to deliver.",
  confirm: "Sign the link",
  done: "Your link is ready to send",
});
