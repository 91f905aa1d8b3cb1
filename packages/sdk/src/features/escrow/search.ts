import * as v from "valibot";
import type { Hall } from "../../chain/hall.ts";
import { aRecordOrId, checkArguments, idOf } from "../../values/arguments.ts";
import type { Agreement, AgreementStatus } from "./agreement.ts";
import { getIdRanges, idsACall, scan } from "./contractViews.ts";
import { getAgreements } from "./reads.ts";

/** Above every id. */
const NO_END = BigInt(Number.MAX_SAFE_INTEGER);

/** What `listAgreements` takes. */
export interface AgreementQuery {
  status?: AgreementStatus | undefined;
  /** Lists only ids below this one. Pass the last id of a page to get the next. */
  before?: bigint | undefined;
  /** The default is 20. */
  limit?: number | undefined;
}

/** What `listAgreements` gives. */
export interface AgreementPage {
  agreements: Agreement[];
  more: boolean;
}

/**
 * Everyone's agreements, newest first. It searches only as far back as the page needs.
 *
 * @example
 * const { agreements, more } = await listAgreements(hall, { status: "Disputed", limit: 50 });
 */
export async function listAgreements(hall: Hall, query: AgreementQuery = {}): Promise<AgreementPage> {
  checkArguments(hall, query, {
    status: v.optional(v.picklist(["Open", "Active", "Disputed", "Closed"])),
    before: v.nullish(aRecordOrId),
    limit: v.optional(v.number()),
  });
  const { status, before, limit = 20 } = query;
  let ids: bigint[] = [];
  for (const { firstId, count } of (await getIdRanges(hall)).reverse()) {
    let end = Math.min(firstId + count, Number(idOf(before ?? NO_END)));
    for (let width = status ? idsACall(0) : limit + 1; end > firstId && ids.length <= limit; width *= 4) {
      const from = Math.max(firstId, end - width);
      ids = ids.concat((await scan(hall, [], status, from, end)).reverse());
      end = from;
    }
  }
  return { agreements: await getAgreements(hall, ids.slice(0, limit)), more: ids.length > limit };
}
