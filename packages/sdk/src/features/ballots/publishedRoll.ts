import * as v from "valibot";
import type { Hex } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { readContract } from "../../chain/read.ts";
import { explained } from "../../errors/explainError.ts";
import { encodeEntries, type Voter } from "../../roll/pages.ts";
import {
  findMembership,
  type Membership,
  type PageHeader,
  type PublishedRoll,
  readPage,
  readVoters,
} from "../../roll/published.ts";
import { aCallback, checkArguments, idOf } from "../../values/arguments.ts";
import { getJury } from "../jury/index.ts";
import { type Ballot, ballotsOf } from "./ballot.ts";
import { getEventsAt } from "./events.ts";
import { type BallotAccountInput, type BallotInput, ballotAccountInput, ballotInput } from "./inputs.ts";
import { getBallot } from "./reads.ts";
import { say } from "./reads.words.ts";

const getPageHeaders = (hall: Hall, id: bigint): Promise<readonly PageHeader[]> =>
  explained(readContract(hall.client, { ...ballotsOf(hall), functionName: "getRollPages", args: [id] }));

/** A jury's roll follows from state alone, so a verdict can be reached on a node that has pruned its logs. */
async function getJuryEntries(hall: Hall, id: bigint): Promise<Hex | undefined> {
  const { chair, threshold } = await getBallot(hall, { id });
  if (threshold?.chair !== "jury") return undefined;
  const members = (await getJury(hall, { address: chair }))?.members ?? [];
  const jurors = members.filter((member) => !threshold.parties.includes(member));
  return encodeEntries(jurors.map((address) => ({ address, weight: 1n })));
}

export const publishedRollOf = (hall: Hall, id: bigint): PublishedRoll => ({
  hall,
  getHeaders: () => getPageHeaders(hall, id),
  async getEntries(page, block) {
    const events = await getEventsAt(hall, id, "RollPagePublished", block);
    return events.findLast(({ args }) => args.page === BigInt(page))?.args.entries ?? getJuryEntries(hall, id);
  },
  pruned: say("rollPruned"),
  differs: say("rollDiffers"),
});

/** Names a page of a roll. */
export interface RollPageInput extends BallotInput {
  /** From 0. */
  page: number;
}

/**
 * One page of the published roll, checked against its root. Addresses are in lower case.
 *
 * @example
 * const voters = await getRollPage(hall, { ballot: 7n, page: 0 });
 */
export async function getRollPage(hall: Hall, input: RollPageInput): Promise<readonly Voter[]> {
  checkArguments(hall, input, { ...ballotInput, page: v.number() });
  const { page } = input;
  const roll = publishedRollOf(hall, idOf(input.ballot));
  const header = (await roll.getHeaders())[page];
  return header ? (await readPage(roll, page, header)).voters : [];
}

/** Names a roll. */
export interface RollInput {
  ballot: Pick<Ballot, "id"> | bigint;
  /** Told how many voters have been read. */
  onProgress?: ((voters: number) => void) | undefined;
}

/**
 * The whole published roll in its order, each page checked against its root. Addresses are in lower case.
 *
 * @example
 * const voters = await getRoll(hall, { ballot: 7n });
 */
export async function getRoll(hall: Hall, input: RollInput): Promise<Voter[]> {
  checkArguments(hall, input, { ...ballotInput, onProgress: aCallback });
  return readVoters(publishedRollOf(hall, idOf(input.ballot)), input.onProgress);
}

/**
 * Looks an address up on a roll. It reads only the one page that could hold it.
 *
 * @example
 * const isOnRoll = (await getMembership(hall, { ballot: 7n, account })) !== undefined;
 */
export async function getMembership(hall: Hall, input: BallotAccountInput): Promise<Membership | undefined> {
  checkArguments(hall, input, ballotAccountInput);
  return findMembership(publishedRollOf(hall, idOf(input.ballot)), input.account);
}
