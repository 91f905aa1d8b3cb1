import { defineWords } from "../../../words/defineWords.ts";

export const say = defineWords("escrow.request", {
  "request.title": "Mark as delivered",
  "request.confirm": "Ask for {amount}",
  "request.asks": "You tell {buyer} that the work is delivered, and ask for {amount}.",
  "request.from": "From",
  "request.for": "For",
  "request.allLeft": "All that is left",
  "request.review":
    "They have {period} to pay, ask for changes or dispute. With no answer, you can collect it from about {time}.",
  "request.onlyTells": "This agreement has no review period, so the request only tells them. Silence never pays it.",
  "request.includes": "It includes the {earlier} that you asked for before, which has had no answer.",
  "request.replaces": "It replaces your request for {earlier}.",
  "request.restarts":
    "The review period starts again, for all of it. The earlier request would have fallen due on {time}.",
  "request.lastChance":
    "Nothing more can be asked for from {time}. The other {rest} then goes back to {buyer} at the deadline, unless they pay it or you dispute. Ask now for all that you claim.",
  "request.closeCall":
    "The deadline is near. If this request does not go through, try again or dispute before {time}, or you can do neither.",
  "request.both": "Ask for a milestone or for an amount, and not for both.",
  "request.noMilestone": "That milestone is already paid, or is not in this agreement. Choose another.",
  "request.unread": "The milestones could not be read from the network. Try again, or ask for an amount.",
  "request.done": "Your request is made",

  "withdraw.title": "Withdraw your request",
  "withdraw.effect": "You no longer ask for {amount}. No money moves.",
  "withdraw.due": "This request has fallen due, so you could collect the {amount} now. Withdrawing gives that up.",
  "withdraw.tooLate": "The time for requests ended on {time}, so you cannot ask again.",
  "withdraw.closes":
    "Only this request holds the deadline open. Without it, anyone may be able to close the agreement at once, and the money goes back to {buyer}.",
  "withdraw.done": "Your request is withdrawn",

  "refuse.title": "Ask for changes",
  "refuse.blank": "Say what needs to change.",
  "refuse.reason": "What needs to change",
  "refuse.effect": "The {amount} that {seller} asked for is not paid, and stays in the agreement.",
  "refuse.again": "They can deliver again, or dispute.",
  "refuse.disputeOnly": "The time for requests is over, so they cannot deliver again unless the deadline is moved.",
  "refuse.until": "They can dispute until about {time}, and the money is held until then.",
  "refuse.stillPays":
    "Asking for changes does not stop the clock: from about {time} all that is left goes to {seller}, unless you dispute first.",
  "refuse.done": "You have asked for changes",

  "pay.title": "Pay out the request",
  "pay.collect": "Collect {amount}",
  "pay.confirm": "Pay out {amount}",
  "pay.goes": "The review period has passed with no answer, so {amount} goes to {payee}.",
  "pay.earned": "The review period has passed with no answer, so this is paid at once.",
  "pay.all": "That is all that is left, so the agreement closes.",
  "pay.rest": "{rest} stays in the agreement.",
  "pay.done": "The request is paid",
});
