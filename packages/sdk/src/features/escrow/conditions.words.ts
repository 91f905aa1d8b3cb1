import { defineWords } from "../../words/defineWords.ts";

const SILENCE =
  "If no ruling comes, {kind, select, purchase {the money goes back to {buyer}} other {the stakes go back}}.";
const TRUST = "can give all the money to the other party, so go on only if you trust them to be fair.";
const JUDGE_HAS = "{judgeIs, select, you {have} other {has}}";
const BACK = "{buyer} gets the money back if {judge} rules for them";

export const say = defineWords("escrow.conditions", {
  price:
    "{buyer} {buyerIs, select, you {pay} other {pays}} in {price}, and can release it to {seller} in parts or all at once.",
  equalStakes: "{first} and {second} each pay in {stake}.",
  stakes:
    "{first} {firstIs, select, you {pay} other {pays}} in {firstStake}, and {second} {secondIs, select, you {pay} other {pays}} in {secondStake}.",
  payBy: "Nothing can be paid in from {time}.",

  noFee: "There is no fee.",
  fee: "A ruling costs {rate} of the money held as a fee: {fee} of {pot}. It comes off the top, so even a party who wins outright gets only {rest}.",
  juryRules: `Either party can take a dispute to a jury of {jurors}: {votes, number} matching votes decide, and they have at least {period}.{kind, select, purchase {} other { It cannot name a winner without a dispute.}} {fee} ${SILENCE}`,
  medianRules: `Either party can take a dispute to a jury of {jurors}: each names a share, the middle vote decides if {votes, number} vote, and they have at least {period}.{kind, select, purchase {} other { It cannot name a winner without a dispute.}} {fee} ${SILENCE}`,
  rulesOnPurchase:
    "If either party disputes, {judge} {judgeIs, select, you {have} other {has}} at least {period} to decide who gets what. {fee} If no ruling comes, the money goes back to {buyer}.",
  rulesOnStakes:
    "{judge} {judgeIs, select, you {decide who gets what, and have} other {decides who gets what, and has}} at least {period} to do so after a dispute. {fee} If no ruling comes, the stakes go back.",

  noDeadline: "There is no deadline.",
  deadlinePays: "At the deadline, {time}, whatever is left goes to {seller}, unless there is a dispute.",
  deadlineRefunds: "At the deadline, {time}, whatever is left goes back to {buyer}.",
  deadlineReturns: "At the deadline, {time}, whatever is left goes back to whoever paid it in.",

  review:
    "When {seller} {sellerIs, select, you {mark} other {marks}} work as delivered, {buyer} {buyerIs, select, you {have} other {has}} {period} to pay, ask for changes or dispute. With no answer, what was asked for is paid.",
  heldUntil:
    "The deadline waits for a review. Unless it is moved, the money is held until {time} at the latest, or {disputed} if there is a dispute.",

  "juryAnswer.none": "Too few of the jurors have agreed to serve so far.",
  "juryAnswer.accepted": "Enough of the jurors for a verdict have agreed to serve.",
  "juryAnswer.declined":
    "So many jurors have declined to serve that a dispute may get no verdict. The parties can agree on someone else.",
  "answer.none": `{judge} ${JUDGE_HAS} not yet agreed to arbitrate.`,
  "answer.accepted": `{judge} ${JUDGE_HAS} agreed to arbitrate.`,
  "answer.declined": `{judge} ${JUDGE_HAS} declined to arbitrate, so a dispute may get no ruling. The parties can agree on someone else.`,

  noDeadlineRisk:
    "With no deadline, either party can end the agreement and send the money back at any moment, even after the work is done or the bet is lost. Only a dispute locks it.",
  unverifiedToken:
    "The token is unverified. Anyone can make a token with any name, so it may be worthless. Check its address.",
  judgeCreated: `The arbitrator, {judge}, created this agreement. The arbitrator ${TRUST}`,
  choseArbitrator: `{creator} chose the arbitrator, {judge}. The arbitrator ${TRUST}`,
  choseJury: `{creator} chose the jury. The jury ${TRUST}`,
  backOnRuling: `${BACK} or if a dispute gets no ruling in time.`,
  backOnRequest: `${BACK}, if a dispute gets no ruling in time, or whenever they ask, until there is a dispute.`,
  backAtDeadline: `${BACK}, if a dispute gets no ruling in time, or if the deadline passes before they release it.`,
  partyOnJury: "A party to this agreement sits on the jury. They have no vote in it.",
  partyBlocksJury:
    "A party to this agreement sits on the jury. They have no vote in it, and the rest are too few to reach a verdict.",
});
