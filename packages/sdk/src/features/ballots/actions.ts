import type { Address } from "viem";
import type { ContractErrorName, GuildhallError } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { sameAddress } from "../../values/address.ts";
import { hasPassed } from "../../values/time.ts";
import type { Ballot, BallotStatus } from "./ballot.ts";
import type { VoterState } from "./votes.ts";

/** What only a ballot's chair can do. */
export type ChairAction = "amend" | "open" | "close" | "cancel";

/** The status at `now`, which is later than the read: a ballot closes at its closing time with no event. */
export const ballotStatusAt = ({ status, rules }: Pick<Ballot, "status" | "rules">, now: number): BallotStatus =>
  status === "Open" && hasPassed(rules.closesAt, now) ? "Closed" : status;

/** Whether every page of the roll is published. */
export const isRollComplete = ({ roll }: Ballot): boolean => roll.size > 0 && roll.published === roll.size;

/** The first refusal whose condition holds. */
function firstOf(...checks: [refused: boolean, name: ContractErrorName][]): GuildhallError | undefined {
  const name = checks.find(([refused]) => refused)?.[1];
  return name && refusal(name);
}

/** Why `account` cannot do this to the ballot now, or `undefined` if it can. */
export function whyNotChair(
  action: ChairAction,
  ballot: Ballot,
  account: Address | undefined,
  now: number,
): GuildhallError | undefined {
  const { rules, roll } = ballot;
  const stages = { amend: ["Draft"], open: ["Draft"], close: ["Open"], cancel: ["Draft", "Open"] }[action];
  return firstOf(
    [!sameAddress(ballot.chair, account), "NotTheChair"],
    [!stages.includes(ballotStatusAt(ballot, now)), "WrongBallotStatus"],
    [action === "open" && !isRollComplete(ballot), "RollIncomplete"],
    [action === "open" && hasPassed(rules.closesAt, now), "ClosingTimePassed"],
    [action === "open" && rules.quorum > roll.totalWeight, "QuorumTooHigh"],
    [action === "close" && rules.closesAt !== undefined, "ClosesByItself"],
    [action === "cancel" && ballot.voteCount > 0, "VotesAlreadyCast"],
  );
}

/** What a draft waits for from its chair: the first thing that keeps it from opening, or else the opening. */
export function nextDraftStep(ballot: Ballot, now: number): "newTime" | "publishRoll" | "lowerQuorum" | "open" {
  if (hasPassed(ballot.rules.closesAt, now)) return "newTime";
  if (!isRollComplete(ballot)) return "publishRoll";
  return ballot.rules.quorum > ballot.roll.totalWeight ? "lowerQuorum" : "open";
}

/** Whether this is the ballot of a jury whose agreement has ended without it. */
export const isMoot = ({ threshold }: Pick<Ballot, "threshold">): boolean =>
  threshold?.chair === "jury" && threshold.moot;

/** The status as a voter meets it: a jury's ballot is over once its agreement is, though the contract calls it Open. */
export const ballotStageAt = (ballot: Pick<Ballot, "status" | "rules" | "threshold">, now: number): BallotStatus =>
  isMoot(ballot) ? "Closed" : ballotStatusAt(ballot, now);

/**
 * Why a voter cannot vote now, or `undefined` if they can.
 * @param voter From `getVoter`.
 */
export const whyNotVote = (ballot: Ballot, voter: VoterState | undefined, now: number): GuildhallError | undefined =>
  firstOf(
    [ballotStatusAt(ballot, now) !== "Open", "WrongBallotStatus"],
    [isMoot(ballot), "NotInDispute"],
    [voter === undefined, "NotOnRoll"],
    [voter?.voted === true && !ballot.rules.changeable, "AlreadyVoted"],
  );
