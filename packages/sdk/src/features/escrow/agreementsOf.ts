import * as v from "valibot";
import type { Address, Hash } from "viem";
import { getBlock } from "viem/actions";
import { getHead, type Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { anAddress, checkArguments } from "../../values/arguments.ts";
import { listJuries, sitsOn } from "../jury/index.ts";
import { type Agreement, roleIn } from "./agreement.ts";
import { guessFromLogs } from "./contractEvents.ts";
import { getAppointments, getIdRanges, type IdRange, idsACall, scan } from "./contractViews.ts";
import { getAgreements } from "./reads.ts";

/** What a search for one account found. Given to the next search, it spares reading every agreement again. */
export interface AgreementIndex {
  /** The account, then its juries. */
  accounts: Address[];
  /** How many agreements the deployment's first escrow had. */
  searched: number;
  /** How many each escrow had that an upgrade added, by its address. */
  searchedLater?: Record<Address, number> | undefined;
  ids: bigint[];
  /** The index holds only on a chain that has this block. */
  block: { number: number; hash: Hash };
}

/** The count may come from a block or two after the one that is noted, so the newest ids are searched again. */
const SEARCHED_AGAIN = 200;

/** How long a search waits for its likely agreements, which a slow log query must not hold up for long. */
const HEAD_START_MS = 1_500;

function orNoneInTime<Item>(reading: Promise<Item[]>): Promise<Item[]> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, HEAD_START_MS, []);
    reading.then(resolve, () => resolve([])).finally(() => clearTimeout(timer));
  });
}

const newestFirst = (agreements: Agreement[]) => agreements.toSorted((a, b) => Number(b.id - a.id));

type OnProgress = ((agreements: Agreement[]) => unknown) | undefined;

/** What `getAgreementsOf` takes. */
export interface AgreementsOfQuery {
  account: Address;
  /** The `index` of an earlier search. */
  earlier?: AgreementIndex | undefined;
  /**
   * May be given some of them first: those of `earlier`, or else those that the logs name it a party to. A long search
   * waits briefly for the promise that it returns, so that reads of their titles are not queued behind it.
   */
  onProgress?: OnProgress;
}

/**
 * The agreements in which an account is a party, the arbitrator or on the jury, newest first.
 *
 * @example
 * const { agreements, index } = await getAgreementsOf(hall, { account: seller });
 */
export async function getAgreementsOf(
  hall: Hall,
  query: AgreementsOfQuery,
): Promise<{ agreements: Agreement[]; index: AgreementIndex }> {
  checkArguments(hall, query, {
    account: anAddress,
    earlier: v.nullish(v.object({ accounts: v.array(v.string()), ids: v.array(v.unknown()), block: v.object({}) })),
    onProgress: v.optional(v.function()),
  });
  const { account, earlier, onProgress } = query;
  const [{ number, hash }, { agreements, ...index }] = await Promise.all([
    getHead(hall),
    search(hall, account, earlier, onProgress),
  ]);
  return { agreements, index: { ...index, block: { number, hash } } };
}

/** The ids of an escrow that an index leaves to be searched, from `from` up to but not including `end`. */
function unsearched({ address, firstId, count }: IdRange, index: AgreementIndex | undefined) {
  const searched = (firstId === 1 ? index?.searched : index?.searchedLater?.[address]) ?? 0;
  const from = firstId + Math.max(0, Math.min(searched, count) - SEARCHED_AGAIN - 1);
  return { firstId, from, end: firstId + count };
}

function searchedIn([first, ...later]: IdRange[]): Pick<AgreementIndex, "searched" | "searchedLater"> {
  const searchedLater = Object.fromEntries(later.map(({ address, count }) => [address, count]));
  return { searched: first?.count ?? 0, ...(later.length > 0 && { searchedLater }) };
}

async function search(hall: Hall, account: Address, earlier: AgreementIndex | undefined, onProgress: OnProgress) {
  const listing = listJuries(hall);
  const isOwn = (agreement: Agreement) => roleIn(agreement, account) || sitsOn(agreement.jury, account);
  const readLikely = async () => {
    const ids = earlier?.ids ?? (onProgress ? await guessFromLogs(hall, account) : []);
    const own = (await getAgreements(hall, ids, listing)).filter(isOwn);
    return { own, told: onProgress?.(newestFirst(own)) };
  };
  const reading = readLikely();
  const likely = orNoneInTime(reading.then(({ own }) => own));

  const [ranges, juries, sameChain] = await Promise.all([
    getIdRanges(hall),
    listing,
    earlier && hasBlock(hall, earlier.block),
  ]);
  const accounts = [account, ...juries.filter((jury) => sitsOn(jury, account)).map((jury) => jury.address)];
  const usable = earlier && sameChain && earlier.accounts.join() === accounts.join() ? earlier : undefined;
  const spans = ranges.map((range) => unsearched(range, usable));
  const isSkipped = (id: bigint) => spans.some(({ firstId, from }) => id >= firstId && id < from);

  const isLong = spans.some(({ from, end }) => end - 1 - from > idsACall(accounts.length));
  if (isLong) await orNoneInTime(reading.then(({ told }) => told).then(() => []));
  // An agreement that an earlier search passed over may have changed its arbitrator since.
  const mayBeAppointed = spans.slice(-1).some(({ firstId, from }) => from > firstId) ? accounts : [];
  const [found, appointed] = await Promise.all([
    inParallel(spans, ({ from, end }) => scan(hall, accounts, undefined, from, end), 1),
    inParallel(mayBeAppointed, (arbitrator) => getAppointments(hall, arbitrator)),
  ]);

  // What was likely only saves reading: the index, the appointments and the scan name the candidates.
  const older = [...(usable?.ids ?? []), ...appointed.flat()].filter(isSkipped);
  const candidates = [...new Set([...older, ...found.flat()])];
  const read = new Map((await likely).map((agreement) => [agreement.id, agreement]));
  const rest = await getAgreements(
    hall,
    candidates.filter((id) => !read.has(id)),
    juries,
  );
  const agreements = newestFirst([...candidates.flatMap((id) => read.get(id) ?? []), ...rest.filter(isOwn)]);
  return { agreements, accounts, ...searchedIn(ranges), ids: agreements.map(({ id }) => id).reverse() };
}

const hasBlock = (hall: Hall, { number, hash }: AgreementIndex["block"]) =>
  getBlock(hall.client, { blockNumber: BigInt(number) }).then(
    (block) => block.hash === hash,
    () => false,
  );
