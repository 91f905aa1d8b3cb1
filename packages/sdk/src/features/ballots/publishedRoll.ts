import * as v from "valibot";
import { type Address, formatUnits, type Hex } from "viem";
import { readContract } from "viem/actions";
import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { explained } from "../../errors/explainError.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { compareAddresses, sameAddress } from "../../values/address.ts";
import { checkArguments, idOf } from "../../values/arguments.ts";
import { getJury } from "../jury/index.ts";
import { type Ballot, ballotsOf } from "./ballot.ts";
import { getEventsAt } from "./events.ts";
import { aCallback, type BallotAccountInput, type BallotInput, ballotAccountInput, ballotInput } from "./inputs.ts";
import { getBallot } from "./reads.ts";
import { say } from "./reads.words.ts";
import {
  buildTree,
  decodeEntries,
  encodeEntries,
  type PageTree,
  proofOf,
  ROLL_PAGE_SIZE,
  rootOf,
  type Voter,
} from "./rollPage.ts";

interface PageHeader {
  root: Hex;
  lastVoter: Address;
  publishedBlock: number;
}

interface Page {
  voters: Voter[];
  tree: PageTree;
}

export const getPageHeaders = (hall: Hall, id: bigint): Promise<readonly PageHeader[]> =>
  explained(readContract(hall.client, { ...ballotsOf(hall), functionName: "getRollPages", args: [id] }));

/** Enough for the largest roll: about 25 MB. */
const PAGES_KEPT = 64;
/** By root, which fixes a page's contents, so that nothing kept can go stale. */
const keptPages = new WeakMap<Hall, Map<Hex, Promise<Page>>>();

/** A jury's roll follows from state alone, so a verdict can be reached on a node that has pruned its logs. */
async function getJuryEntries(hall: Hall, id: bigint): Promise<Hex | undefined> {
  const { chair, threshold } = await getBallot(hall, { id });
  if (threshold?.chair !== "jury") return undefined;
  const members = (await getJury(hall, { address: chair }))?.members ?? [];
  const jurors = members.filter((member) => !threshold.parties.includes(member));
  return encodeEntries(jurors.map((address) => ({ address, weight: 1n })));
}

async function fetchPage(hall: Hall, id: bigint, page: number, header: PageHeader): Promise<Page> {
  const events = await getEventsAt(hall, id, "RollPagePublished", header.publishedBlock);
  const entries =
    events.findLast(({ args }) => args.page === BigInt(page))?.args.entries ?? (await getJuryEntries(hall, id));
  if (!entries) {
    throw new GuildhallError("HistoryMissing", say("rollPruned"));
  }
  const tree = buildTree(page, entries);
  if (rootOf(tree) !== header.root) {
    throw new GuildhallError("HistoryMissing", say("rollDiffers"));
  }
  return { voters: decodeEntries(entries), tree };
}

function getPage(hall: Hall, id: bigint, page: number, header: PageHeader): Promise<Page> {
  const kept = keptPages.get(hall) ?? new Map<Hex, Promise<Page>>();
  keptPages.set(hall, kept);

  const request = kept.get(header.root) ?? fetchPage(hall, id, page, header);
  kept.delete(header.root);
  kept.set(header.root, request);
  request.catch(() => kept.delete(header.root));
  const [oldest] = kept.keys();
  if (oldest && kept.size > PAGES_KEPT) kept.delete(oldest);
  return request;
}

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
  const id = idOf(input.ballot);
  const header = (await getPageHeaders(hall, id))[page];
  return header ? (await getPage(hall, id, page, header)).voters : [];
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
  const { onProgress } = input;
  const id = idOf(input.ballot);
  let read = 0;
  const pages = await inParallel([...(await getPageHeaders(hall, id)).entries()], async ([page, header]) => {
    const { voters } = await getPage(hall, id, page, header);
    read += voters.length;
    onProgress?.(read);
    return voters;
  });
  return pages.flat();
}

/** A roll as a file that `readRoll` reads back, given that its decimal mark is a point. */
export function writeRollCsv(voters: readonly Voter[], weightDecimals: number): string {
  const rows = voters.map(({ address, weight }) => `${address},${formatUnits(weight, weightDecimals)}\n`);
  return `Address,Weight\n${rows.join("")}`;
}

/** A voter's place on a roll, and its proof. */
export interface Membership {
  index: number;
  weight: bigint;
  proof: Hex[];
}

/**
 * Looks an address up on a roll. It reads only the one page that could hold it.
 *
 * @example
 * const isOnRoll = (await getMembership(hall, { ballot: 7n, account })) !== undefined;
 */
export async function getMembership(hall: Hall, input: BallotAccountInput): Promise<Membership | undefined> {
  checkArguments(hall, input, ballotAccountInput);
  const address = input.account;
  const id = idOf(input.ballot);
  const headers = await getPageHeaders(hall, id);
  const page = headers.findIndex(({ lastVoter }) => compareAddresses(address, lastVoter) <= 0);
  const header = headers[page];
  if (!header) return undefined;

  const { voters, tree } = await getPage(hall, id, page, header);
  const position = voters.findIndex((voter) => sameAddress(voter.address, address));
  const voter = voters[position];
  return voter && { index: page * ROLL_PAGE_SIZE + position, weight: voter.weight, proof: proofOf(tree, position) };
}
