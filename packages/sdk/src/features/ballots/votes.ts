import {
  type Address,
  encodeFunctionData,
  type Hash,
  type Hex,
  hexToBigInt,
  hexToNumber,
  numberToHex,
  padHex,
  sliceHex,
} from "viem";
import type { Hall } from "../../chain/hall.ts";
import { followHistory, type History, type MinedLog } from "../../chain/history.ts";
import { readPages } from "../../chain/paging.ts";
import { askContract, readContract } from "../../chain/read.ts";
import { explained } from "../../errors/explainError.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import type { Membership } from "../../roll/published.ts";
import { aCallback, checkArguments } from "../../values/arguments.ts";
import { type Ballot, ballotsOf, storesVotes } from "./ballot.ts";
import { unpackChoices } from "./choices.ts";
import { ballotFilter, selectorOf } from "./events.ts";
import { type BallotAccountInput, type BallotInput, ballotAccountInput, ballotInput } from "./inputs.ts";
import { getMembership } from "./publishedRoll.ts";
import { ballotOf } from "./reads.ts";
import { say } from "./reads.words.ts";

/** Places on the roll to a call: about 6 million gas when all have voted. */
const PLACES_PER_CALL = 1_000;
/** The narrowest range of logs that RPC plans allow. */
const RECENT_BLOCKS = 5;

/** A vote as the contract keeps it. */
export interface StoredVote {
  /** The voter's place on the roll. */
  index: number;
  weight: bigint;
  /** When it was signed, or for a direct vote its block's time. */
  time: number;
  /** Proposal numbers, in order of preference where that counts. None is an abstention. */
  choices: number[];
}

/** The 32-byte word at a position. Votes are decoded this way because the general decoder is several times slower. */
const wordOf = (data: Hex, position: number): Hex => `0x${data.slice(2 + position * 64, 2 + (position + 1) * 64)}`;

async function readStoredVotes(hall: Hall, id: bigint, from: number, count: number): Promise<StoredVote[]> {
  const { address: to, abi } = ballotsOf(hall);
  const request = { to, data: encodeFunctionData({ abi, functionName: "getStoredVotes", args: [id, from, count] }) };
  const data = await explained(askContract(hall.client, request));
  if (data === "0x") throw new GuildhallError("NotDeployed", say("noContract"));

  // After the list's offset and length come four words for each vote.
  return Array.from({ length: Number(wordOf(data, 1)) }, (_, place) => {
    const field = (position: number) => BigInt(wordOf(data, 2 + 4 * place + position));
    return { index: Number(field(0)), weight: field(1), time: Number(field(2)), choices: unpackChoices(field(3)) };
  });
}

/** The votes that stand, from state alone. Only ranked and changeable ballots store them. */
export const getStoredVotes = (hall: Hall, ballot: Ballot): Promise<StoredVote[]> =>
  readPages(0, ballot.roll.published, PLACES_PER_CALL, (from, count) => readStoredVotes(hall, ballot.id, from, count));

/** A member of a roll, and whether they have voted. */
export interface VoterState extends Membership {
  voted: boolean;
  /** Their latest vote, if the ballot stores votes. */
  vote: StoredVote | undefined;
}

/**
 * An account's place on a roll and its vote, or `undefined` if it is not on the roll.
 *
 * @example
 * const hasVoted = (await getVoter(hall, { ballot: 7n, account }))?.voted;
 */
export async function getVoter(hall: Hall, input: BallotAccountInput): Promise<VoterState | undefined> {
  checkArguments(hall, input, ballotAccountInput);
  const [ballot, membership] = await Promise.all([ballotOf(hall, input.ballot), getMembership(hall, input)]);
  if (!membership) return undefined;
  if (storesVotes(ballot)) {
    const [vote] = await readStoredVotes(hall, ballot.id, membership.index, 1);
    return { ...membership, voted: vote !== undefined, vote };
  }
  const args = [ballot.id, membership.index] as const;
  const voted = await explained(readContract(hall.client, { ...ballotsOf(hall), functionName: "hasVoted", args }));
  return { ...membership, voted, vote: undefined };
}

/** A vote as its event tells it. */
export interface CastVote {
  /** In lower case. */
  voter: Address;
  weight: bigint;
  /** Proposal numbers, in order of preference where that counts. None is an abstention. */
  choices: number[];
  block: number;
  transaction: Hash;
}

/** Names the ballot whose votes to read. */
export interface VoteHistoryInput extends BallotInput {
  /** Told how many events have been read. */
  onProgress?: ((events: number) => void) | undefined;
}

/**
 * Every vote from the events, oldest first, with those that were later replaced.
 *
 * @example
 * const { events, complete } = await getVoteHistory(hall, { ballot: 7n });
 */
export async function getVoteHistory(hall: Hall, input: VoteHistoryInput): Promise<History<CastVote>> {
  checkArguments(hall, input, { ...ballotInput, onProgress: aCallback });
  const { onProgress } = input;
  const ballot = await ballotOf(hall, input.ballot);
  if (ballot.voteCount === 0) return { events: [], complete: true };

  const opened = selectorOf("BallotOpened");
  const cast = selectorOf("VoteCast");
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
      choices: unpackChoices(hexToBigInt(wordOf(log.data, 0))),
      weight: hexToBigInt(wordOf(log.data, 1)),
      block: Number(log.blockNumber),
      transaction: log.transactionHash,
    }));
  return { events: votes, complete };
}

/**
 * What one voter chose, from the events, for a ballot that does not store its votes.
 * @returns `undefined` if they have not voted, or if the node will not say.
 *
 * @example
 * const choices = await findChoices(hall, { ballot: 7n, account });
 */
export async function findChoices(hall: Hall, input: BallotAccountInput): Promise<number[] | undefined> {
  checkArguments(hall, input, ballotAccountInput);
  const ballot = await ballotOf(hall, input.ballot);
  const { address, topics } = ballotFilter(hall, ballot.id, ["VoteCast"]);
  const filter = { address, topics: [...topics, padHex(input.account)], toBlock: numberToHex(ballot.lastBlock) };
  // A node that refuses a wide query can still show a vote that has just been cast.
  for (const from of [ballot.wordedBlock, Math.max(0, ballot.lastBlock - RECENT_BLOCKS + 1)]) {
    const logs = await hall.client
      .request({ method: "eth_getLogs", params: [{ ...filter, fromBlock: numberToHex(from) }] }, { retryCount: 0 })
      .catch(() => []);
    const latest = logs.at(-1);
    if (latest) return unpackChoices(hexToBigInt(wordOf(latest.data, 0)));
  }
  return undefined;
}

/** Each voter's latest vote, in the order that those were cast. */
export function latestVotes(history: readonly CastVote[]): CastVote[] {
  const latest = new Map(history.map((vote) => [vote.voter, vote]));
  return history.filter((vote) => latest.get(vote.voter) === vote);
}
