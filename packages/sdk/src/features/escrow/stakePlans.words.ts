import { defineWords } from "../../words/defineWords.ts";
import { GOES, GOES_BACK } from "./clauses.ts";

export const say = defineWords("escrow.stake", {
  closes: "This closes the agreement for good.",

  "deposit.title": "Pay in {amount}",
  "deposit.confirm": "Pay {amount}",
  "deposit.starts": "Your payment starts the agreement.",
  "deposit.waits": "You can take your stake back until the other party has paid in too.",
  "deposit.locked":
    "The terms are private, and you have no key that opens them. The arbitrator may go by them, so read them before you pay.",
  "deposit.unread":
    "The title and terms could not be read from the network, so they are not shown here. The arbitrator goes by them: pay only if you know what they say.",
  "deposit.done": "Your stake is in",

  "refund.title": "Refund",
  "refund.confirm": "Refund {amount}",
  "refund.split": `${GOES_BACK}.`,
  "refund.staysOpen": "The agreement stays open.",
  "refund.done": "Refunded",

  "cancel.title": "Cancel the agreement",
  "cancel.split": `This closes the agreement for good, and ${GOES_BACK}.`,
  "cancel.done": "The agreement is cancelled",

  "expire.paySeller": "Pay out to the seller",
  "expire.payBoth": "Close and pay out",
  "expire.earned": "That includes the {amount} that the seller asked for, which got no answer in its review period.",
  "expire.close": "Close the agreement",
  "expire.returnPrice": "Return the money to the buyer",
  "expire.returnStakes": "Return the stakes",
  "expire.confirm": "Pay out {amount}",
  "expire.split": `The deadline has passed, so ${GOES}.`,
  "expire.passed": "The deadline has passed, so this is the outcome that was agreed for it.",
  "expire.done": "The agreement is closed",

  "credit.title": "Withdraw your credit",
  "credit.confirm": "Send {amount}",
  "credit.goes": "{amount} goes to {payee}.",
  "credit.done": "Your credit is paid",
});
