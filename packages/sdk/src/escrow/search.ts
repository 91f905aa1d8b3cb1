import { type Address, encodeEventTopics, type Hash, numberToHex } from "viem";
import { getBlock, readContract } from "viem/actions";
import { getHead, type Hall } from "../chain/hall.ts";
import { readPages } from "../chain/paging.ts";
import { explained } from "../errors/explainError.ts";
import { listJuries, sitsOn } from "../jury/jury.ts";
import { type Agreement, type AgreementStatus, roleIn } from "./agreement.ts";
import { escrowOf, STATUSES } from "./contract.ts";
import { getAgreements } from "./reads.ts";

const countAgreements = async (hall: Hall) =>
  Number(await explained(readContract(hall.client, { ...escrowOf(hall), functionName: "agreementCount" })));

/** How many ids one call can search for this many accounts within 12 million gas. */
const idsACall = (accounts: number) => Math.floor(12_000_000 / (7_500 + 1_000 * accounts));

/** A search's calls are heavy. More at once would take all of a browser's six connections, and hold up the page. */
const SCANS_AT_ONCE = 5;

/** The ids from `from` up to but not including `end` that match, in ascending order. */
function scan(hall: Hall, accounts: Address[], status: AgreementStatus | undefined, from: number, end: number) {
  const read = (fromId: number, count: number) => {
    const args = [accounts, STATUSES.indexOf(status), BigInt(fromId), BigInt(count)] as const;
    return explained(readContract(hall.client, { ...escrowOf(hall), functionName: "findAgreements", args }));
  };
  return readPages(from, end, idsACall(accounts.length), read, SCANS_AT_ONCE);
}

export interface AgreementQuery {
  status?: AgreementStatus | undefined;
  /** Lists only ids below this one. Pass the last id of a page to get the next. */
  before?: bigint | undefined;
  /** The default is 20. */
  limit?: number | undefined;
}

/** Everyone's agreements, newest first. It searches only as far back as the page needs. */
export async function listAgreements(
  hall: Hall,
  { status, before, limit = 20 }: AgreementQuery = {},
): Promise<{ agreements: Agreement[]; more: boolean }> {
  let end = Math.min((await countAgreements(hall)) + 1, Number(before ?? Number.POSITIVE_INFINITY));
  let ids: bigint[] = [];
  for (let width = status ? idsACall(0) : limit + 1; end > 1 && ids.length <= limit; width *= 4) {
    const from = Math.max(1, end - width);
    ids = ids.concat((await scan(hall, [], status, from, end)).reverse());
    end = from;
  }
  return { agreements: await getAgreements(hall, ids.slice(0, limit)), more: ids.length > limit };
}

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

/** Anyone can name an account in any number of agreements. */
const MOST_GUESSED = 100;

/** The newest agreements that have the account as a party, going by the logs. None if the node will not say. */
async function guessFromLogs(hall: Hall, account: Address): Promise<bigint[]> {
  const [{ address, abi }, fromBlock] = [escrowOf(hall), numberToHex(hall.config.deployBlock)];
  const idsWith = async (args: { first: Address } | { second: Address }) => {
    const topics = encodeEventTopics({ abi, eventName: "AgreementCreated", args });
    const filter = { address, topics, fromBlock, toBlock: "latest" } as const;
    const logs = await hall.client.request({ method: "eth_getLogs", params: [filter] }, { retryCount: 0 });
    return logs.slice(-MOST_GUESSED).map((log) => BigInt(log.topics[1] ?? 0));
  };
  const found = await Promise.all([idsWith({ first: account }), idsWith({ second: account })]).catch(() => []);
  return found.flat();
}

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

/**
 * The agreements in which an account is a party, the arbitrator or on the jury, newest first.
 * @param onProgress May be given some of them first: those of `earlier`, or else those that the logs name it a party to.
 * A long search waits briefly for the promise that it returns, so that reads of their titles are not queued behind it.
 */
export async function getAgreementsOf(
  hall: Hall,
  account: Address,
  earlier?: AgreementIndex,
  { onProgress }: { onProgress?: OnProgress } = {},
): Promise<{ agreements: Agreement[]; index: AgreementIndex }> {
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
