// The format of queue.jsonl: a heading, then one record a line. Changing it means a new version.
import { type Config, refuseNewerVersion, sameAddress } from "@guildhall/sdk";
import * as v from "valibot";
import { isHash } from "viem";
import type { Entry, Kind } from "../kind.ts";
import { readLines } from "./recordFile.ts";

const VERSION = 1;
/** A line that names no kind holds a vote. */
const UNNAMED = "votes";

const Whole = v.pipe(v.number(), v.integer());
const Wei = v.pipe(v.string(), v.digits());

const Heading = v.object({
  guildhallRelay: v.pipe(v.number(), v.minValue(1)),
  chainId: v.optional(v.unknown()),
  contract: v.optional(v.unknown()),
});

/** Later records call the message by its number. The other fields are its kind's. */
const Accepted = v.object({ type: v.literal("accepted"), number: Whole, kind: v.optional(v.string()) });

/** A transaction, recorded before it is broadcast. `votes` are messages of any kind. Without EIP-1559 there is no tip. */
const Sent = v.object({
  type: v.literal("sent"),
  from: v.string(),
  nonce: Whole,
  hash: v.pipe(v.string(), v.guard(isHash)),
  maxFee: Wei,
  tip: v.optional(Wei),
  votes: v.array(Whole),
});

/** What became of messages: "counted", or an error code. `nonce` is that of the mined transaction that decided it. */
const Settled = v.object({
  type: v.literal("settled"),
  from: v.string(),
  nonce: v.optional(Whole),
  outcomes: v.array(v.tuple([Whole, v.string()])),
});

/** The chain dropped the block with this transaction, so its messages wait again. */
const Undone = v.object({ type: v.literal("undone"), from: v.string(), nonce: Whole });

const Line = v.variant("type", [Accepted, Sent, Settled, Undone]);

export type Sent = v.InferOutput<typeof Sent>;
export type Outcomes = v.InferOutput<typeof Settled>["outcomes"];
export type Progress = v.InferOutput<typeof Sent | typeof Settled | typeof Undone>;
export type QueueRecord = Progress | { type: "accepted"; entry: Entry };

export const headingFor = ({ chain, contracts }: Config) => ({
  guildhallRelay: VERSION,
  chainId: chain.id,
  contract: contracts.ballots,
});

export function toLine(record: QueueRecord): object {
  if (record.type !== "accepted") return record;
  const { number, kind, parcel } = record.entry;
  return { type: record.type, number, ...(kind.name !== UNNAMED && { kind: kind.name }), ...kind.toRecord(parcel) };
}

/** The records of a queue's file, or none if there is no such file yet. */
export async function readRecords(path: string, config: Config, kinds: readonly Kind[]): Promise<QueueRecord[]> {
  let lineNumber = 0;
  function unlessDamaged<Value>(read: () => Value): Value {
    try {
      return read();
    } catch (cause) {
      const advice = "Restore the file, or remove that line and start again.";
      throw new Error(`Line ${lineNumber} of ${path} is damaged. ${advice}`, { cause });
    }
  }

  function checkHeading(json: unknown): void {
    const { guildhallRelay, chainId, contract } = unlessDamaged(() => v.parse(Heading, json));
    refuseNewerVersion(path, guildhallRelay, VERSION);
    if (chainId === config.chain.id && sameAddress(`${contract}`, config.contracts.ballots)) return;
    throw new Error(
      `${path} holds votes for ${contract} on chain ${chainId}. Give this deployment a folder of its own.`,
    );
  }

  function recordIn(json: unknown): QueueRecord {
    const line = unlessDamaged(() => v.parse(Line, json));
    if (line.type !== "accepted") return line;
    const { type, number, kind: name = UNNAMED } = line;
    const kind = kinds.find((known) => known.name === name);
    if (!kind) throw new Error(`${path} holds ${name}, which this relay does not carry. Update Guildhall to open it.`);
    return { type, entry: { number, kind, parcel: unlessDamaged(() => kind.fromRecord(json)) } };
  }

  const records: QueueRecord[] = [];
  for await (const text of readLines(path)) {
    lineNumber++;
    const json: unknown = unlessDamaged(() => JSON.parse(text));
    if (lineNumber === 1) checkHeading(json);
    else records.push(recordIn(json));
  }
  return records;
}
