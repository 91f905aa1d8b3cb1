import { type Address, formatUnits, type Hex } from "viem";
import { readContract } from "viem/actions";
import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { explained } from "../../errors/explainError.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { compareAddresses, sameAddress } from "../../values/address.ts";
import { getJury } from "../jury/jury.ts";
import { type Ballot, ballotsOf } from "./ballot.ts";
import { getEventsAt } from "./events.ts";
import { getBallot } from "./reads.ts";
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
  const { chair, threshold } = await getBallot(hall, id);
  if (threshold?.chair !== "jury") return undefined;
  const members = (await getJury(hall, chair))?.members ?? [];
  const jurors = members.filter((member) => !threshold.parties.includes(member));
  return encodeEntries(jurors.map((address) => ({ address, weight: 1n })));
}

async function fetchPage(hall: Hall, id: bigint, page: number, header: PageHeader): Promise<Page> {
  const events = await getEventsAt(hall, id, "RollPagePublished", header.publishedBlock);
  const entries =
    events.findLast(({ args }) => args.page === BigInt(page))?.args.entries ?? (await getJuryEntries(hall, id));
  if (!entries) {
    throw new GuildhallError(
      "HistoryMissing",
      "This ballot's roll is missing, because the network connection no longer keeps records that old. A connection to a node with full history can read it.",
    );
  }
  const tree = buildTree(page, entries);
  if (rootOf(tree) !== header.root) {
    throw new GuildhallError(
      "HistoryMissing",
      "The roll that the network connection sent is not the one that the ballot records. Try again, or use another connection.",
    );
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

/** One page of the published roll, from 0, checked against its root. Addresses are in lower case. */
export async function getRollPage(hall: Hall, id: bigint, page: number): Promise<readonly Voter[]> {
  const header = (await getPageHeaders(hall, id))[page];
  return header ? (await getPage(hall, id, page, header)).voters : [];
}

/** The whole published roll in its order, each page checked against its root. Addresses are in lower case. */
export async function getRoll(
  hall: Hall,
  { id }: Pick<Ballot, "id">,
  { onProgress }: { onProgress?: ((voters: number) => void) | undefined } = {},
): Promise<Voter[]> {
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

/** Looks an address up on a roll. It reads only the one page that could hold it. */
export async function getMembership(hall: Hall, id: bigint, address: Address): Promise<Membership | undefined> {
  const headers = await getPageHeaders(hall, id);
  const page = headers.findIndex(({ lastVoter }) => compareAddresses(address, lastVoter) <= 0);
  const header = headers[page];
  if (!header) return undefined;

  const { voters, tree } = await getPage(hall, id, page, header);
  const position = voters.findIndex((voter) => sameAddress(voter.address, address));
  const voter = voters[position];
  return voter && { index: page * ROLL_PAGE_SIZE + position, weight: voter.weight, proof: proofOf(tree, position) };
}
