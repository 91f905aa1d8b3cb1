import type { Address, Hash } from "viem";
import { getBlock, readContract } from "viem/actions";
import { getHead, type Hall } from "../chain/hall.ts";
import { readPages } from "../chain/paging.ts";
import { explained } from "../errors/explainError.ts";
import { listJuries, sitsOn } from "../jury/jury.ts";
import type { Agreement, AgreementStatus } from "./agreement.ts";
import { escrowOf, STATUSES } from "./contract.ts";
import { getAgreements } from "./reads.ts";

const countAgreements = async (hall: Hall) =>
  Number(await explained(readContract(hall.client, { ...escrowOf(hall), functionName: "agreementCount" })));

/** How many ids one call can search for this many accounts within 12 million gas. */
const idsACall = (accounts: number) => Math.floor(12_000_000 / (7_500 + 1_000 * accounts));

/** The ids from `from` up to but not including `end` that match, in ascending order. */
function scan(hall: Hall, accounts: Address[], status: AgreementStatus | undefined, from: number, end: number) {
  return readPages(from, end, idsACall(accounts.length), (fromId, count) => {
    const args = [accounts, STATUSES.indexOf(status), BigInt(fromId), BigInt(count)] as const;
    return explained(readContract(hall.client, { ...escrowOf(hall), functionName: "findAgreements", args }));
  });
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

/** The agreements in which an account is a party, the arbitrator or on the jury, newest first. */
export async function getAgreementsOf(
  hall: Hall,
  account: Address,
  earlier?: AgreementIndex,
): Promise<{ agreements: Agreement[]; index: AgreementIndex }> {
  const [head, searched, juries, sameChain] = await Promise.all([
    getHead(hall),
    countAgreements(hall),
    listJuries(hall),
    earlier && hasBlock(hall, earlier.block),
  ]);
  const accounts = [account, ...juries.filter((jury) => sitsOn(jury, account)).map((jury) => jury.address)];

  const usable = earlier && sameChain && earlier.accounts.join() === accounts.join() ? earlier : undefined;
  const from = Math.max(1, Math.min(usable?.searched ?? 0, searched) - SEARCHED_AGAIN);
  const kept = usable?.ids.filter((id) => id < from) ?? [];
  const [older, newer] = await Promise.all([
    getAgreements(hall, kept, juries),
    scan(hall, accounts, undefined, from, searched + 1).then((ids) => getAgreements(hall, ids, juries)),
  ]);

  const agreements = older.concat(newer);
  const ids = agreements.map(({ id }) => id);
  return {
    agreements: agreements.reverse(),
    index: { accounts, searched, ids, block: { number: head.number, hash: head.hash } },
  };
}

const hasBlock = (hall: Hall, { number, hash }: AgreementIndex["block"]) =>
  getBlock(hall.client, { blockNumber: BigInt(number) }).then(
    (block) => block.hash === hash,
    () => false,
  );
