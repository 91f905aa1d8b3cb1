import { defineWords } from "../../words/defineWords.ts";
import { GOES } from "./clauses.ts";

export const say = defineWords("escrow.settlement", {
  "release.title": "Release {amount}",
  "release.pay": "Pay {amount}",
  "release.return": "Send back {amount}",
  "release.goes": "{amount} goes to {payee} at once.",
  "release.goesFor": "{amount} goes to {payee} at once, for “{purpose}”.",
  "release.milestone": "Milestone",
  "release.atOnce": "It is paid at once.",
  "release.all": "That is all that is held, so the agreement closes.",
  "release.rest": "{rest} stays in escrow.",
  "release.restNoOffer": "{rest} stays in escrow. The offer lapses.",
  "release.meetsRequest": "That meets the request for {asked}.",
  "release.stillAsked": "It counts toward the request, and {rest} is still asked for.",
  "release.stillRuns":
    "It counts toward the request. The other {rest} is paid too from {time}, unless you answer before.",
  "release.stillDue": "It counts toward the request that has fallen due. Anyone can pay out the other {rest}.",
  "release.final": "A release cannot be taken back or disputed.",
  "release.done": "Released",

  "concede.title": "Concede the wager",
  "concede.confirm": "Concede {amount}",
  "concede.lost": "You accept that you have lost, and give up both stakes. There is no fee.",
  "concede.final": "Conceding cannot be taken back or disputed.",
  "concede.done": "You have conceded",

  "offer.title": "Offer to settle",
  "offer.confirm": "Make this offer",
  "offer.mismatch": "The two parts must add up to the {pot} that is held.",
  "offer.split": `If {answerer} accepts, ${GOES}, with no fee, and the agreement closes.`,
  "offer.ifAccepted": "If {answerer} accepts, this is paid with no fee, and the agreement closes.",
  "offer.until": "They can accept until {time}, unless you withdraw the offer first.",
  "offer.replaces": "It replaces the offer that stands now.",
  "offer.clock": "An offer does not stop the clock: the deadline is still {time}.",
  "offer.review":
    "An offer is no answer to the request for payment. That still falls due on {time}, and ends the offer.",
  "offer.done": "Your offer is made",
  "offer.stands": `{by} {byIs, select, you {offer} other {offers}} to settle so that ${GOES}. The offer lasts until {time}.`,

  "withdraw.title": "Withdraw your offer",
  "withdraw.effect": "The other party can no longer accept it. No money moves.",
  "withdraw.done": "Your offer is withdrawn",

  "accept.title": "Accept the offer",
  "accept.split": `${GOES}, with no fee.`,
  "accept.free": "There is no fee.",
  "accept.closes": "This closes the agreement for good.",
  "accept.done": "Settled",
});
