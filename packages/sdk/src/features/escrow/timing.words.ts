import { defineWords } from "../../words/defineWords.ts";

const SOON =
  "The deadline is only {unit, select, seconds {seconds} minutes {{count, plural, one {# minute} other {# minutes}}} other {{count, plural, one {# hour} other {# hours}}}} away.";
const WAIT_AND_SEE = "One party can wait to see how things turn out, and pay in only if they have won.";

export const say = defineWords("escrow.timing", {
  far: "The deadline is about {years, plural, one {# year} other {# years}} away, on {time}. Unless the parties agree or there is a ruling, the money stays locked until then.",
  soonPays: `${SOON} Then the whole payment goes to {seller}, whether or not {sellerIs, select, you {you} other {they}} have delivered, and nobody can dispute it any more.`,
  soonReturns: `${SOON} Then the money goes back, even if the work is done or the bet is won, and nobody can dispute it any more.`,
  latePrice:
    "Money can be paid in until the deadline, or nearly. A late payment leaves no time to deliver or to dispute.",
  lateStake: `Money can be paid in until the deadline, or nearly. ${WAIT_AND_SEE}`,
  noPayBy: `There is no last moment to pay in. ${WAIT_AND_SEE}`,
  shortRuling:
    "A dispute may leave only {period} to hear both sides and rule. If that is missed, {kind, select, purchase {the money goes back to the buyer} other {the stakes go back}}, whoever was right.",
});
