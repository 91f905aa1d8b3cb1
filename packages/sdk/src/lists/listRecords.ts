import * as v from "valibot";
import type { Address } from "viem";
import type { Hall } from "../chain/hall.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { isDeployed } from "../registry/addresses.ts";
import { FEATURES } from "../registry/registered.ts";
import { anAddress, checkArguments } from "../values/arguments.ts";
import { asList, asText, type Message } from "../words/message.ts";
import { say } from "./words.ts";

/** One record in a list. */
export interface ListedRecord {
  /** `guildhall list --json` prints these, so a released one is never renamed or removed. */
  facts: ({ id: bigint } | { address: Address }) & { title: string; status: string } & Record<string, unknown>;
  /** What matters most about it, in a few words. */
  summary: Message;
}

interface RecordFilter<Status extends string = string> {
  /** Only the records in which this account has a part. */
  account?: Address | undefined;
  status?: Status | undefined;
}

/** What a feature's `lists.ts` gives. */
export interface RecordLister<Status extends string = string> {
  /** Every match, newest first. */
  list(hall: Hall, filter: RecordFilter<Status>): Promise<ListedRecord[]>;
}

export interface RecordQuery extends RecordFilter {
  /** In the plural, such as "agreements". */
  kind: string;
}

const anyOf = (names: readonly string[]) => asList(names.map(asText), "or");

/**
 * Every record of one kind, newest first. A kind or a status may be in any case; a refusal names those that there are.
 *
 * @example
 * const disputes = await listRecords(hall, { kind: "agreements", status: "Disputed" });
 */
export async function listRecords(hall: Hall, input: RecordQuery): Promise<ListedRecord[]> {
  checkArguments(hall, input, { kind: v.string(), account: v.optional(anAddress), status: v.optional(v.string()) });
  const listed = FEATURES.filter((feature) => "records" in feature);
  const feature = listed.find(({ records }) => records.plural === input.kind.toLowerCase());
  if (!feature) {
    const kinds = anyOf(listed.map(({ records }) => records.plural));
    throw new GuildhallError("InvalidInput", say("unknownKind", { kinds }), { field: "kind" });
  }

  const { plural, statuses, load } = feature.records;
  const status = statuses.find((known) => known.toLowerCase() === input.status?.toLowerCase());
  if (input.status !== undefined && !status) {
    const message = say("unknownStatus", { kind: asText(plural), statuses: anyOf(statuses) });
    throw new GuildhallError("InvalidInput", message, { field: "status" });
  }
  if (!isDeployed(hall.config, feature)) return [];
  const lister: RecordLister = await load();
  return lister.list(hall, { account: input.account, status });
}
