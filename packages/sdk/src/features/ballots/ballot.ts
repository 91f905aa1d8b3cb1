import { ballotsAbi } from "@guildhall/abi";
import type { Address, ContractFunctionReturnType, Hex } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { optionalTime } from "../../values/time.ts";
import { type Hearing, middleVotes } from "../jury/index.ts";
import { say } from "./reads.words.ts";

// In the order of the contract's enums.
export const BALLOT_STATUSES = [undefined, "Draft", "Open", "Closed", "Cancelled"] as const;
export const METHODS = ["Single", "Approval", "Ranked"] as const;
const OUTCOMES = [undefined, "Winner", "Tie", "NoQuorum", "NoVotes", "Undecided", "Runoff"] as const;

/** As the contract has it, except that a jury's verdict closes its ballot. See `ballotStatusAt` and `ballotStageAt`. */
export type BallotStatus = NonNullable<(typeof BALLOT_STATUSES)[number]>;
/** Whether a vote names one proposal, several, or several in order. */
export type Method = (typeof METHODS)[number];

/** How a ballot is voted on and counted. Opening freezes them. */
export interface BallotRules {
  method: Method;
  /** For approval, the most proposals that one vote may name. */
  maxChoices?: number | undefined;
  /** Whether a later vote replaces an earlier one. */
  changeable: boolean;
  /** Without one, the chair closes the ballot. */
  closesAt?: number | undefined;
  /** The least weight that must take part, abstentions included, in the roll's base units. */
  quorum: bigint;
}

/** A chair that is a contract and sees every vote. The first proposal to reach `weight` wins at once. */
export type Threshold = { weight: bigint } & (
  | {
      chair: "jury";
      agreementId: bigint;
      parties: [first: Address, second: Address];
      /** The agreement ended without this ballot, or has another arbitrator. */
      moot: boolean;
      /** The parties have named another arbitrator. */
      replaced?: boolean;
      /** Set if the median decides. `weight` is then the fewest votes for a verdict, whether or not they agree. */
      hearing?: Hearing;
    }
  | { chair: "unknown" }
);

/** A ballot's state. Its words are read apart, with `getBallotText`. Proposals are numbered from 1. */
export interface Ballot {
  id: bigint;
  chair: Address;
  status: BallotStatus;
  rules: BallotRules;
  threshold: Threshold | undefined;
  roll: { size: number; published: number; weightDecimals: number; totalWeight: bigint };
  voteCount: number;
  /** The weight of all who voted or abstained. */
  turnout: bigint;
  abstained: bigint;
  /** The weight for each proposal, in their order. On a ranked ballot, first preferences. */
  tallies: bigint[];
  /**
   * The contract's own verdict, or a jury's median, which is a "Tie" if it falls halfway between two proposals.
   * `getBallotResult` goes on to count a runoff.
   */
  outcome: (typeof OUTCOMES)[number];
  winners: number[];
  /** A hash of the text in Draft; from opening on, of text, rules and roll. */
  seal: Hex;
  wordedBlock: number;
  lastBlock: number;
}

export type BallotView = ContractFunctionReturnType<typeof ballotsAbi, "view", "getBallot">;

export const ballotsOf = (hall: Hall) => ({ address: hall.config.contracts.ballots, abi: ballotsAbi }) as const;

/** The case that a ballot decides, if its chair is a jury that goes by the median. */
export const hearingIn = ({ threshold }: Partial<Pick<Ballot, "threshold">>): Hearing | undefined =>
  threshold?.chair === "jury" ? threshold.hearing : undefined;

/** The jury refuses every vote after its verdict, and after a deadline that the parties have brought forward. */
function asItsJuryHasIt(ballot: Ballot): Ballot {
  const hearing = hearingIn(ballot);
  if (!hearing) return ballot;
  if (hearing.isRuled) {
    const winners = middleVotes(hearing);
    return { ...ballot, status: "Closed", outcome: winners.length === 1 ? "Winner" : "Tie", winners };
  }
  return { ...ballot, rules: { ...ballot.rules, closesAt: Math.min(hearing.closesAt, hearing.deadline) } };
}

export function decodeBallot(view: BallotView, threshold: Threshold | undefined): Ballot {
  const status = BALLOT_STATUSES[view.status];
  const method = METHODS[view.rules.method];
  if (!status || !method) throw new GuildhallError("NewerVersion", say("newerKind"));
  const [abstained = 0n, ...tallies] = view.tallies;
  return asItsJuryHasIt({
    id: view.id,
    chair: view.chair,
    status,
    rules: {
      method,
      maxChoices: view.rules.maxChoices || undefined,
      changeable: view.rules.changeable,
      closesAt: optionalTime(view.rules.closesAt),
      quorum: view.rules.quorum,
    },
    threshold,
    roll: view.roll,
    voteCount: view.voteCount,
    turnout: view.turnout,
    abstained,
    tallies,
    outcome: OUTCOMES[view.outcome],
    winners: [...view.winners],
    seal: view.seal,
    wordedBlock: view.wordedBlock,
    lastBlock: view.lastBlock,
  });
}

/** A runoff needs whole rankings, and a change needs to know what it replaces. */
export const storesVotes = ({ rules }: Ballot): boolean => rules.changeable || rules.method === "Ranked";
