import { type Address, type Hash, hexToBigInt, hexToNumber, sliceHex } from "viem";
import { readContract } from "viem/actions";
import type { Hall } from "../chain/hall.ts";
import { followHistory, type History, type MinedLog } from "../chain/history.ts";
import { readPages } from "../chain/paging.ts";
import { explained } from "../errors/explainError.ts";
import { type Ballot, ballotsOf, storesVotes } from "./ballot.ts";
import { unpackChoices } from "./choices.ts";
import { ballotFilter, selectorOf } from "./events.ts";
import { getMembership, type Membership } from "./publishedRoll.ts";

/** Places on the roll to a call: about 6 million gas when all have voted. */
const PLACES_PER_CALL = 1_000;

export interface StoredVote {
  /** The voter's place on the roll. */
  index: number;
  weight: bigint;
  /** When it was signed, or for a direct vote its block's time. */
  time: number;
  /** Proposal numbers, in order of preference where that counts. None is an abstention. */
  choices: number[];
}

async function readStoredVotes(hall: Hall, id: bigint, from: number, count: number): Promise<StoredVote[]> {
  const request = readContract(hall.client, {
    ...ballotsOf(hall),
    functionName: "getStoredVotes",
    args: [id, from, count],
  });
  return (await explained(request)).map((vote) => ({ ...vote, choices: unpackChoices(vote.choices) }));
}

/** The votes that stand, from state alone. Only ranked and changeable ballots store them. */
export const getStoredVotes = (hall: Hall, ballot: Ballot): Promise<StoredVote[]> =>
  readPages(0, ballot.roll.published, PLACES_PER_CALL, (from, count) => readStoredVotes(hall, ballot.id, from, count));

/** Where one member of a roll stands. */
export interface VoterStanding extends Membership {
  voted: boolean;
  /** Their standing vote, if the ballot stores votes. */
  vote: StoredVote | undefined;
}

/** @returns `undefined` if the address is not on the roll. */
export async function getVoter(hall: Hall, ballot: Ballot, address: Address): Promise<VoterStanding | undefined> {
  const membership = await getMembership(hall, ballot.id, address);
  if (!membership) return undefined;
  if (storesVotes(ballot)) {
    const [vote] = await readStoredVotes(hall, ballot.id, membership.index, 1);
    return { ...membership, voted: vote !== undefined, vote };
  }
  const args = [ballot.id, membership.index] as const;
  const voted = await explained(readContract(hall.client, { ...ballotsOf(hall), functionName: "hasVoted", args }));
  return { ...membership, voted, vote: undefined };
}

export interface CastVote {
  /** In lower case. */
  voter: Address;
  weight: bigint;
  /** Proposal numbers, in order of preference where that counts. None is an abstention. */
  choices: number[];
  block: number;
  transaction: Hash;
}

// Decoded by position, since the general decoder is several times slower and there can be 100,000 votes.
const wordOf = (log: MinedLog, position: number) => sliceHex(log.data, position * 32, (position + 1) * 32);

/** Every vote from the events, oldest first, with those that were later replaced. */
export async function getVoteHistory(
  hall: Hall,
  ballot: Ballot,
  { onProgress }: { onProgress?: ((events: number) => void) | undefined } = {},
): Promise<History<CastVote>> {
  if (ballot.voteCount === 0) return { events: [], complete: true };

  const [opened, cast] = [selectorOf("BallotOpened"), selectorOf("VoteCast")];
  const { events, complete } = await followHistory<MinedLog>(hall, {
    filters: [ballotFilter(hall, ballot.id, ["BallotOpened", "VoteCast", "BallotClosed"])],
    lastBlock: ballot.lastBlock,
    decode: (logs) => logs,
    // No vote is older than the opening, so the trail stops there and never fetches the roll.
    previousBlock: (log) => (log.topics[0] === opened ? 0 : hexToNumber(sliceHex(log.data, -32))),
    onProgress: onProgress && ((logs) => onProgress(logs.length)),
  });
  const votes = events
    .filter((log) => log.topics[0] === cast)
    .map((log) => ({
      voter: sliceHex(log.topics[2] ?? "0x", -20),
      choices: unpackChoices(hexToBigInt(wordOf(log, 0))),
      weight: hexToBigInt(wordOf(log, 1)),
      block: Number(log.blockNumber),
      transaction: log.transactionHash,
    }));
  return { events: votes, complete };
}

/** Each voter's latest vote, in the order that those were cast. */
export function standingVotes(history: readonly CastVote[]): CastVote[] {
  const latest = new Map(history.map((vote) => [vote.voter, vote]));
  return history.filter((vote) => latest.get(vote.voter) === vote);
}
