import type { Address } from "viem";
import { sameAddress } from "../../values/address.ts";
import { ballotStageAt, isRollComplete, whyNotVote } from "./actions.ts";
import { type Ballot, formatWeight, isWeighted } from "./ballot.ts";
import { describeChoices } from "./choices.ts";
import type { VoterStanding } from "./votes.ts";

export interface Onlooker {
  account: Address | undefined;
  /** From `getVoter`. */
  voter: VoterStanding | undefined;
  /** From `findChoices`, where the ballot does not store votes. */
  choices?: readonly number[] | undefined;
}

const AFTERWARDS = "Anyone can recount the votes, and save them as a file.";

/** Whether `describeVoter` has anything to say that depends on the roll. */
export function dependsOnRoll(ballot: Ballot, account: Address | undefined): boolean {
  if (!account || ballot.status === "Cancelled") return false;
  return ballot.status !== "Draft" || (isRollComplete(ballot) && !sameAddress(account, ballot.chair));
}

/** What an account, or a visitor with none, can do as a voter. A draft's chair is told nothing. */
export function describeVoter(
  ballot: Ballot,
  proposals: readonly string[],
  { account, voter, choices = voter?.vote?.choices }: Onlooker,
  now: number,
): string | undefined {
  const stage = ballotStageAt(ballot, now);
  if (stage === "Cancelled") return "Nothing here. You can copy this ballot into a new draft.";
  if (stage === "Draft" && sameAddress(account, ballot.chair)) return undefined;
  if (stage === "Draft" && !isRollComplete(ballot)) return "Nothing yet. The chair has still to publish the roll.";

  const chosen = choices ? `: ${describeChoices(ballot, proposals, choices)}` : "";
  if (stage === "Closed") {
    if (!voter) return AFTERWARDS;
    return `${voter.voted ? `Your vote is counted${chosen}.` : "You did not vote."} ${AFTERWARDS}`;
  }
  if (!account) return `Connect a wallet to see whether you are on the roll${stage === "Open" ? ", and to vote" : ""}.`;
  if (!voter) return "This account is not on the roll, so it has no vote here.";

  const weight = isWeighted(ballot) ? ` with a weight of ${formatWeight(voter.weight, ballot.roll)}` : "";
  if (stage === "Draft") return `You are on the roll${weight}, and can vote once the chair opens the voting.`;
  if (!voter.voted) return `You are on the roll${weight}, and have not voted yet.`;
  const change = whyNotVote(ballot, voter, now) ? "" : " You can change it until the voting closes.";
  return `Your vote is counted${chosen}.${change}`;
}

/** Whether a visitor with no account could learn or do more with one. */
export const awaitsVoters = (ballot: Ballot, now: number): boolean =>
  ballotStageAt(ballot, now) === "Open" || (ballot.status === "Draft" && isRollComplete(ballot));
