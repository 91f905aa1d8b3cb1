import { defineWords } from "../../words/defineWords.ts";
import { GOES, GOES_BACK, PUBLIC } from "./clauses.ts";

export const say = defineWords("escrow.dispute", {
  "dispute.title": "Raise a dispute",
  "dispute.asks": "This asks {judge} to decide who gets the {pot} that is held, by about {time}.",
  "dispute.meanwhile": "{fee} Until a ruling comes, you can both add evidence, and you can still settle.",
  "dispute.silence": `If no ruling comes, ${GOES_BACK}.`,
  "dispute.final": "A dispute cannot be withdrawn.",
  "dispute.offerLapses": "The offer that stands now lapses.",
  "dispute.requestEnds": "The request for payment ends, so silence no longer pays it.",
  "dispute.stopsPayout": "The money no longer goes to {seller} at the deadline.",
  "dispute.tooFew": "This jury has too few members besides the parties, so it cannot rule.",
  "dispute.misplaced": "This jury belongs to another edition of the escrow, so it cannot rule.",
  "dispute.done": "The dispute is raised",

  "case.title": "Open the jury's ballot",
  "case.effect": "The jurors can then vote for either party, or for sending the stakes back. No money moves yet.",
  "case.shares": "Each juror can then name a share, and the middle vote decides. No money moves yet.",
  "case.done": "The jury's ballot is open",

  "evidence.title": "Add evidence",
  "evidence.confirm": "Publish evidence",
  "evidence.blank": "Write something, or add a file.",
  "evidence.statement": "Statement",
  "evidence.added": "Your statement is added to the agreement's timeline.",
  "evidence.public": `Evidence ${PUBLIC}`,
  "evidence.done": "Your evidence is on the timeline",

  "ruling.title": "Rule on the agreement",
  "ruling.winner": "Name the winner",
  "ruling.confirm": "Rule and pay out {amount}",
  "ruling.split": `${GOES}.`,
  "ruling.reasons": "Reasons",
  "ruling.either": "Give either shares or amounts.",
  "ruling.mismatch": "The two parts must add up to {total}, which is what is left after any fee.",
  "ruling.fee": "Your fee is {fee}.",
  "ruling.final":
    "A ruling is final, and pays out at once. If a party releases money first, the same shares apply to the rest.",
  "ruling.done": "Your ruling is paid out",
});
