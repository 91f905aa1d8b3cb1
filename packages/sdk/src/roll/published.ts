// A roll as ballots and meetings both publish it: pages in events, and a Merkle root for each in state.
import { type Address, formatUnits, type Hex } from "viem";
import type { Hall } from "../chain/hall.ts";
import { inParallel } from "../chain/paging.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { compareAddresses, sameAddress } from "../values/address.ts";
import type { Message } from "../words/message.ts";
import type { CheckedRoll } from "./checkRoll.ts";
import {
  buildTree,
  decodeEntries,
  type PageTree,
  pagesOf,
  proofOf,
  ROLL_PAGE_SIZE,
  type RollTotals,
  rootOf,
  type Voter,
} from "./pages.ts";

export interface PageHeader {
  root: Hex;
  lastVoter: Address;
  publishedBlock: number;
}

/** Where one record's roll is. */
export interface PublishedRoll {
  hall: Hall;
  getHeaders(): Promise<readonly PageHeader[]>;
  /** `undefined` if the node has pruned them. */
  getEntries(page: number, block: number): Promise<Hex | undefined>;
  pruned: Message;
  differs: Message;
}

interface Page {
  voters: Voter[];
  tree: PageTree;
}

/** A voter's place on a roll, and its proof. */
export interface Membership {
  index: number;
  weight: bigint;
  proof: Hex[];
}

/** Enough for the largest roll: about 25 MB. */
const PAGES_KEPT = 64;
/** By root, which fixes a page's contents, so that nothing kept can go stale. */
const keptPages = new WeakMap<Hall, Map<Hex, Promise<Page>>>();

async function fetchPage(roll: PublishedRoll, page: number, header: PageHeader): Promise<Page> {
  const entries = await roll.getEntries(page, header.publishedBlock);
  if (!entries) throw new GuildhallError("HistoryMissing", roll.pruned);
  const tree = buildTree(page, entries);
  if (rootOf(tree) !== header.root) throw new GuildhallError("HistoryMissing", roll.differs);
  return { voters: decodeEntries(entries), tree };
}

export function readPage(roll: PublishedRoll, page: number, header: PageHeader): Promise<Page> {
  const kept = keptPages.get(roll.hall) ?? new Map<Hex, Promise<Page>>();
  keptPages.set(roll.hall, kept);

  const request = kept.get(header.root) ?? fetchPage(roll, page, header);
  kept.delete(header.root);
  kept.set(header.root, request);
  request.catch(() => kept.delete(header.root));
  const [oldest] = kept.keys();
  if (oldest && kept.size > PAGES_KEPT) kept.delete(oldest);
  return request;
}

export async function readVoters(roll: PublishedRoll, onProgress?: (voters: number) => void): Promise<Voter[]> {
  let read = 0;
  const pages = await inParallel([...(await roll.getHeaders()).entries()], async ([page, header]) => {
    const { voters } = await readPage(roll, page, header);
    read += voters.length;
    onProgress?.(read);
    return voters;
  });
  return pages.flat();
}

/** It reads only the one page that could hold the address. */
export async function findMembership(roll: PublishedRoll, address: Address): Promise<Membership | undefined> {
  const headers = await roll.getHeaders();
  const page = headers.findIndex(({ lastVoter }) => compareAddresses(address, lastVoter) <= 0);
  const header = headers[page];
  if (!header) return undefined;

  const { voters, tree } = await readPage(roll, page, header);
  const position = voters.findIndex((voter) => sameAddress(voter.address, address));
  const voter = voters[position];
  return voter && { index: page * ROLL_PAGE_SIZE + position, weight: voter.weight, proof: proofOf(tree, position) };
}

/** How many of these pages are already published. Any difference means starting again from the first. */
async function countPublished(roll: PublishedRoll, pages: Hex[]): Promise<number> {
  const headers = await roll.getHeaders();
  for (const [page, { root }] of headers.entries()) {
    if (rootOf(buildTree(page, pages[page] ?? "0x")) !== root) return 0;
    // Hashing a long roll takes seconds, and a browser must be able to paint meanwhile.
    await new Promise((resume) => setTimeout(resume));
  }
  return headers.length;
}

/** The pages of `wanted`, of which the first `kept` need not be published again. */
export async function pagesToPublish(
  roll: PublishedRoll,
  { size, weightDecimals }: RollTotals,
  wanted: CheckedRoll,
): Promise<{ pages: Hex[]; kept: number }> {
  const pages = pagesOf(wanted.voters);
  const isAlike = size === wanted.voters.length && weightDecimals === wanted.weightDecimals;
  return { pages, kept: isAlike ? await countPublished(roll, pages) : 0 };
}

/** A roll as a file that `readRoll` reads back, given that its decimal mark is a point. */
export function writeRollCsv(voters: readonly Voter[], weightDecimals: number): string {
  const rows = voters.map(({ address, weight }) => `${address},${formatUnits(weight, weightDecimals)}\n`);
  return `Address,Weight\n${rows.join("")}`;
}
