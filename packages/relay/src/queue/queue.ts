import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { DAY, sameAddress } from "@guildhall/sdk";
import pLimit from "p-limit";
import type { Address } from "viem";
import type { Entry, Kind, Parcel } from "../kind.ts";
import { lockFolder } from "../lock.ts";
import type { RelaySettings } from "../settings.ts";
import { RecordFile } from "./recordFile.ts";
import { headingFor, type Progress, type QueueRecord, readRecords, type Sent, toLine } from "./records.ts";

/** How long after its closing time a message stays in the file. */
const KEPT_FOR = 7 * DAY;

const threadKey = ({ name }: Kind, thread: string) => `${name} ${thread}`;

/** Leaves out the messages that closed long ago, and the transactions that carried only those. */
function withoutOld(records: QueueRecord[], now: number): QueueRecord[] {
  const kept = new Set<number>();
  return records.filter((record) => {
    if (record.type === "accepted")
      return record.entry.parcel.closesAt + KEPT_FOR > now && kept.add(record.entry.number);
    if (record.type === "sent") return record.votes.some((number) => kept.has(number));
    return record.type === "settled" ? record.outcomes.some(([number]) => kept.has(number)) : kept.size > 0;
  });
}

/** Every message that the relay has accepted, and what became of it. Its state is the replay of its file. */
export class Queue {
  /** The messages with no outcome yet. */
  readonly waiting = new Set<Entry>();
  /** This account's transactions by nonce: more than one where a slow one was replaced. */
  readonly sent = new Map<number, Sent[]>();
  /** The messages that each mined nonce settled. */
  readonly mined = new Map<number, Entry[]>();

  readonly #entries = new Map<number, Entry>();
  readonly #threads = new Map<string, Entry[]>();
  readonly #charged = new Map<string, Entry[]>();
  readonly #inTurn = pLimit(1);
  readonly #account: Address;
  readonly #file: RecordFile;
  readonly #unlock: () => Promise<void>;
  #lastNumber = 0;

  private constructor(account: Address, file: RecordFile, unlock: () => Promise<void>) {
    this.#account = account;
    this.#file = file;
    this.#unlock = unlock;
  }

  /** @param now The chain's time. */
  static async open({ folder, config, account, kinds }: RelaySettings, now: number): Promise<Queue> {
    await mkdir(folder, { recursive: true });
    const unlock = await lockFolder(folder, "relay");
    try {
      const path = join(folder, "queue.jsonl");
      const records = withoutOld(await readRecords(path, config, kinds), now);
      const file = await RecordFile.write(path, [headingFor(config), ...records.map(toLine)]);
      const queue = new Queue(account.address, file, unlock);
      for (const record of records) queue.#apply(record);
      return queue;
    } catch (error) {
      await unlock();
      throw error;
    }
  }

  #apply(record: QueueRecord): void {
    if (record.type === "accepted") {
      const { entry } = record;
      const key = threadKey(entry.kind, entry.parcel.thread);
      this.#threads.set(key, [...(this.#threads.get(key) ?? []), entry]);
      const allowance = entry.parcel.charge?.allowance;
      if (allowance) this.#charged.set(allowance, [...this.chargedTo(allowance), entry]);
      this.#entries.set(entry.number, entry);
      this.#lastNumber = Math.max(this.#lastNumber, entry.number);
      this.waiting.add(entry);
      return;
    }

    // The operator may have changed keys, and another account's nonces say nothing of this one's.
    const isOurs = sameAddress(record.from, this.#account);
    if (record.type === "sent") {
      if (isOurs) this.sent.set(record.nonce, [...(this.sent.get(record.nonce) ?? []), record]);
    } else if (record.type === "settled") {
      const entries = record.outcomes.flatMap(([number, outcome]) => {
        const entry = this.#entries.get(number);
        return entry && this.waiting.delete(entry) ? [Object.assign(entry, { outcome })] : [];
      });
      if (isOurs && record.nonce !== undefined) this.mined.set(record.nonce, entries);
    } else if (isOurs) {
      for (const entry of this.mined.get(record.nonce) ?? [])
        this.waiting.add(Object.assign(entry, { outcome: undefined }));
      this.mined.delete(record.nonce);
    }
  }

  /** The messages of a thread, oldest first. */
  thread(kind: Kind, thread: string): readonly Entry[] {
    return this.#threads.get(threadKey(kind, thread)) ?? [];
  }

  /** The messages of any kind that an allowance has paid for. */
  chargedTo(allowance: string): readonly Entry[] {
    return this.#charged.get(allowance) ?? [];
  }

  /**
   * Puts a message on disk.
   * @param findSame Runs with no other write under way. It throws to refuse, or gives the entry that says the same.
   */
  accept(kind: Kind, parcel: Parcel, findSame: () => Entry | undefined): Promise<Entry> {
    return this.#inTurn(async () => {
      const same = findSame();
      if (same) return same;
      const record = { type: "accepted", entry: { number: this.#lastNumber + 1, kind, parcel } } as const;
      await this.#file.append(toLine(record));
      this.#apply(record);
      return record.entry;
    });
  }

  /**
   * Records the sender's progress. It holds in memory even if the disk fails, since accepted messages must
   * still go out, and the chain refuses one that is sent twice.
   */
  note(record: Progress): Promise<void> {
    return this.#inTurn(() => this.#file.append(record).finally(() => this.#apply(record)));
  }

  async close(): Promise<void> {
    await this.#inTurn(() => this.#file.close());
    await this.#unlock();
  }
}
