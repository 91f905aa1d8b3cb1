import type { Address } from "viem";
import { readContract } from "viem/actions";
import type { Hall } from "../../chain/hall.ts";
import { readPages } from "../../chain/paging.ts";
import { explained } from "../../errors/explainError.ts";
import type { Agreement, AgreementStatus } from "./agreement.ts";
import { escrowOf, STATUSES } from "./contract.ts";
import { getAgreements } from "./reads.ts";

export const countAgreements = async (hall: Hall) =>
  Number(await explained(readContract(hall.client, { ...escrowOf(hall), functionName: "agreementCount" })));

/** How many ids one call can search for this many accounts within 12 million gas. */
export const idsACall = (accounts: number) => Math.floor(12_000_000 / (7_500 + 1_000 * accounts));

/** A search's calls are heavy. More at once would take all of a browser's six connections, and hold up the page. */
const SCANS_AT_ONCE = 5;

/** The ids from `from` up to but not including `end` that match, in ascending order. */
export function scan(hall: Hall, accounts: Address[], status: AgreementStatus | undefined, from: number, end: number) {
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
