import { defineWords } from "../../words/defineWords.ts";
import { GOES, GOES_BACK } from "./clauses.ts";

/** A payout that failed is told as due, and not as made. */
const PAID =
  "{paid, select, went {{amount} went to {payee}} wentBoth {{amount} went to {payee} and {rest} to {another}} due {{amount} was due to {payee}} dueBoth {{amount} was due to {payee} and {rest} to {another}} other {{amount} went to {payee} and {rest} was due to {another}}}{charged, select, fee {, after a fee of {fee}} other {}}";
const BEFORE = "{limit, select, payBy {, before {time}} other {}}";

export const say = defineWords("escrow.standing", {
  "closed.Cancelled": "It was cancelled before it was fully paid in.",
  "closed.Refunded": "A party ended it, which returned what was left to whoever paid it in.",
  "closed.Released": "All the money was released.",
  jobOver: "The job is over, and nothing is held any more.",
  "closed.Settled": "The parties agreed on a split.",
  "closed.Completed": "The arbitrator named a winner.",
  "closed.Ruled": "It ended with a ruling.",
  "closed.Expired": "The deadline passed, and it was closed as agreed for that.",

  paidIn: "{by} {byIs, select, you {have} other {has}} paid in {amount}.",
  tooLate: "The time to pay in is over, so this agreement can no longer start.",
  awaitsOne: `Waiting for {amount} from {payee}${BEFORE}.`,
  awaitsBoth: `Waiting for {amount} from {payee} and {rest} from {another}${BEFORE}.`,

  votesSpent:
    "No verdict can come: it needs {votes, number} matching votes, and no outcome can get that many any more.",
  tooFewJurors:
    "No verdict can come: it needs {votes, number} matching votes, and the jury has too few members besides the parties.",
  tooFewShares: "No verdict can come: it needs {votes, number} jurors to name a share, and too few are left who can.",
  misplacedJury: "No verdict can come: this jury belongs to another edition of the escrow, and can rule only there.",
  afterDeadlock: `The parties can still settle. Otherwise, from {time}, ${GOES_BACK}.`,

  overdue: "The deadline has passed, and {pot} is still {kind, select, job {held} other {in the pot}}.",
  overdueRuling:
    "The deadline has passed with no ruling, and {pot} is still {kind, select, job {held} other {in the pot}}.",
  deadlocked: "In dispute over {pot}.",
  disputed:
    "In dispute. {pot} is held until {judge} {judgeIs, select, you {rule} other {rules}} or the parties settle.",
  unopened: "Its case has not been opened yet.",
  held: "Funded: {pot} is held, and either party can still send it back.",
  heldForJob: "{pot} is held, and goes to {seller} as work is delivered and approved.",
  locked: "Funded: {pot} is locked until it is released, settled or ruled on, or the deadline passes.",
  credit: "{amount} could not be paid to {payee}, and waits for {payeeIs, select, you {you} other {them}} here.",
  soFar: `So far, ${PAID}.`,
  inAll: `In all, ${PAID}.`,
  atClose: `At the close, ${PAID}. Any earlier payments are not counted here.`,

  final: "Nothing more happens. A closed agreement is final.",
  idle: "Nothing happens. There is no deadline, and no money is held.",
  stays: "The money stays where it is, since there is no deadline. Whoever paid in can take it back at any time.",
  lapsed: "Nothing happens. No money is held.",
  lapses: "It lapses on {time}.",
  waits: `The money waits here until anyone closes the agreement. Then ${GOES}.`,
  closable: `From {time}, anyone can close it, and ${GOES}.`,
  creditWaits: "A failed payout waits for ever.",

  created: "{by} created the agreement.",
  deposited: "{by} paid in {amount}.",
  askedBack: "{by} asked for {amount} back.",
  tookBack: "{by} took back {amount}.",
  released: "{by} released {amount} to {payee}.",
  paidBySilence: "{amount} was paid out to {payee}.",
  dueBySilence: "{amount} was due to {payee}.",
  releasedDue: "{by} released {amount}, which was due to {payee}.",
  offered: `{by} offered to settle so that ${GOES}.`,
  offerWithdrawn: "{by} withdrew {byIs, select, you {your} other {their}} offer.",
  raised: "{by} raised a dispute. The ruling became due by {time}.",
  evidence: "{by} added evidence.",
  "closedBy.Cancelled": "{by} cancelled the agreement.",
  "closedBy.Refunded": "{by} ended the agreement.",
  "closedBy.Released": "{by} released all that was left.",
  "closedBy.Settled": "{by} accepted the offer.",
  "closedBy.Completed": "{by} named the winner.",
  "closedBy.Ruled": "{by} ruled.",
  "closedBy.Expired": "{by} closed it after the deadline.",
  theJury: "The jury",
  paid: `${PAID}.`,
  credited: "{amount} could not be paid to {by}, and became a credit.",
  creditWithdrawn: "{by} withdrew a credit of {amount} to {payee}.",
});
