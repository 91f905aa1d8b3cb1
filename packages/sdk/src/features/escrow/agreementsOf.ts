import * as v from "valibot";
import type { Address, Hash } from "viem";
import { getBlock } from "viem/actions";
import { getHead, type Hall } from "../../chain/hall.ts";
import { anAddress, checkArguments } from "../../values/arguments.ts";
import { listJuries, sitsOn } from "../jury/index.ts";
import { type Agreement, roleIn } from "./agreement.ts";
import { guessFromLogs } from "./contractEvents.ts";
import { countAgreements, idsACall, scan } from "./contractViews.ts";
import { getAgreements } from "./reads.ts";

/** What a search for one account found. Given to the next search, it spares reading every agreement again. */
export interface AgreementIndex {
  /** The account, then its juries. */
  accounts: Address[];
  /** How many agreements there were. */
  searched: number;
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

async function search(hall: Hall, account: Address, earlier: AgreementIndex | undefined, onProgress: OnProgress) {
  const listing = listJuries(hall);
  const readLikely = async () => {
    const ids = earlier?.ids ?? (onProgress ? await guessFromLogs(hall, account) : []);
    const read = await getAgreements(hall, ids, listing);
    const own = read.filter((agreement) => roleIn(agreement, account) || sitsOn(agreement.jury, account));
    return { own, told: onProgress?.(newestFirst(own)) };
  };
  const reading = readLikely();
  const likely = orNoneInTime(reading.then(({ own }) => own));

  const [searched, juries, sameChain] = await Promise.all([
    countAgreements(hall),
    listing,
    earlier && hasBlock(hall, earlier.block),
  ]);
  const accounts = [account, ...juries.filter((jury) => sitsOn(jury, account)).map((jury) => jury.address)];
  const usable = earlier && sameChain && earlier.accounts.join() === accounts.join() ? earlier : undefined;
  const from = Math.max(1, Math.min(usable?.searched ?? 0, searched) - SEARCHED_AGAIN);

  if (searched - from > idsACall(accounts.length)) await orNoneInTime(reading.then(({ told }) => told).then(() => []));
  const found = await scan(hall, accounts, undefined, from, searched + 1);

  // What was likely only saves reading: the index and the scan decide which belong.
  const ids = [...(usable?.ids.filter((id) => id < from) ?? []), ...found];
  const read = new Map((await likely).map((agreement) => [agreement.id, agreement]));
  const rest = await getAgreements(
    hall,
    ids.filter((id) => !read.has(id)),
    juries,
  );
  return { agreements: newestFirst([...ids.flatMap((id) => read.get(id) ?? []), ...rest]), accounts, searched, ids };
}

const hasBlock = (hall: Hall, { number, hash }: AgreementIndex["block"]) =>
  getBlock(hall.client, { blockNumber: BigInt(number) }).then(
    (block) => block.hash === hash,
    () => false,
  );
