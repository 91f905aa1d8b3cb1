import type { Address } from "viem";
import { asWeight, isWeighted } from "../../roll/figures.ts";
import { sameAddress } from "../../values/address.ts";
import type { Message } from "../../words/message.ts";
import { ballotStageAt, isRollComplete, whyNotVote } from "./actions.ts";
import type { Ballot } from "./ballot.ts";
import { choicesMessage } from "./choices.ts";
import type { ProposalNames } from "./names.ts";
import { say } from "./voterStatus.words.ts";
import type { VoterState } from "./votes.ts";

/** Whoever is looking at a ballot: an account, or a visitor with none. */
export interface Onlooker {
  account: Address | undefined;
  /** From `getVoter`. */
  voter: VoterState | undefined;
  /** From `findChoices`, where the ballot does not store votes. */
  choices?: readonly number[] | undefined;
}

/** Whether `describeVoter` has anything to say that depends on the roll. */
export function dependsOnRoll(ballot: Ballot, account: Address | undefined): boolean {
  if (!account || ballot.status === "Cancelled") return false;
  return ballot.status !== "Draft" || (isRollComplete(ballot) && !sameAddress(account, ballot.chair));
}

/** What an account, or a visitor with none, can do as a voter. A draft's chair is told nothing. */
export function describeVoter(
  ballot: Ballot,
  proposals: ProposalNames,
  { account, voter, choices = voter?.vote?.choices }: Onlooker,
  now: number,
): Message[] {
  const stage = ballotStageAt(ballot, now);
  if (stage === "Cancelled") return [say("cancelled")];
  if (stage === "Draft" && sameAddress(account, ballot.chair)) return [];
  if (stage === "Draft" && !isRollComplete(ballot)) return [say("noRoll")];

  const counted = choices ? say("countedAs", { choices: choicesMessage(ballot, proposals, choices) }) : say("counted");
  if (stage === "Closed") return [...(voter ? [voter.voted ? counted : say("didNotVote")] : []), say("afterwards")];
  if (!account) return [say(stage === "Open" ? "connectToVote" : "connectToSee")];
  if (!voter) return [say("notOnRoll")];
  if (voter.voted) return whyNotVote(ballot, voter, now) ? [counted] : [counted, say("mayChange")];

  const weight = asWeight(voter.weight, ballot.roll);
  if (isWeighted(ballot)) return [say(stage === "Draft" ? "early.weighted" : "due.weighted", { weight })];
  return [say(stage === "Draft" ? "early.equal" : "due.equal")];
}

/** Whether to hand over a paper. A visitor may mark one before connecting, except on a jury's ballot. */
export const mayMarkPaper = (ballot: Ballot, { account, voter }: Onlooker, now: number): boolean =>
  account ? !whyNotVote(ballot, voter, now) : ballotStageAt(ballot, now) === "Open" && !ballot.threshold;

/** Whether a visitor with no account could learn or do more with one. */
export const awaitsVoters = (ballot: Ballot, now: number): boolean =>
  ballotStageAt(ballot, now) === "Open" || (ballot.status === "Draft" && isRollComplete(ballot));
