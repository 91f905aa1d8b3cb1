import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { type Config, DAY, sameAddress, voteFromJson, voteToJson } from "@guildhall/sdk";
import type { SignedVote } from "@guildhall/sdk/ballots";
import type { Address } from "viem";
import { lockFolder } from "../lock.ts";
import { Journal } from "./journal.ts";
import { type Accepted, headingFor, type QueueRecord, readRecords, type Sent } from "./records.ts";
import { Turns } from "./turns.ts";

/** How long after a ballot closes its votes stay in the file. */
const KEPT_FOR = 7 * DAY;

export interface Entry extends Omit<Accepted, "type" | "vote"> {
  vote: SignedVote;
  /** "counted" or an error code. A vote that is waiting has none. */
  outcome?: string | undefined;
}

const voterKey = (ballotId: bigint, voter: Address) => `${ballotId} ${voter.toLowerCase()}`;

/** Leaves out the votes of ballots that closed long ago, and the transactions that carried only those. */
function withoutOld(records: QueueRecord[], now: number): QueueRecord[] {
  const kept = new Set<number>();
  return records.filter((record) => {
    if (record.type === "accepted") return record.closesAt + KEPT_FOR > now && kept.add(record.number);
    if (record.type === "sent") return record.votes.some((vote) => kept.has(vote));
    return record.type === "settled" ? record.outcomes.some(([vote]) => kept.has(vote)) : kept.size > 0;
  });
}

/** Every vote that the relay has accepted, and what became of it. Its state is the replay of its file. */
export class Queue {
  /** The votes with no outcome yet. */
  readonly waiting = new Set<Entry>();
  /** This account's transactions by nonce: more than one where a slow one was replaced. */
  readonly sent = new Map<number, Sent[]>();
  /** The votes that each mined nonce settled. */
  readonly mined = new Map<number, Entry[]>();

  readonly #entries = new Map<number, Entry>();
  readonly #byVoter = new Map<string, Entry[]>();
  readonly #writes = new Turns(1);
  readonly #account: Address;
  readonly #journal: Journal;
  readonly #unlock: () => Promise<void>;
  #lastNumber = 0;

  private constructor(account: Address, journal: Journal, unlock: () => Promise<void>) {
    this.#account = account;
    this.#journal = journal;
    this.#unlock = unlock;
  }

  /** @param now The chain's time. */
  static async open(folder: string, config: Config, account: Address, now: number): Promise<Queue> {
    await mkdir(folder, { recursive: true });
    const unlock = await lockFolder(folder, "relay");
    try {
      const path = join(folder, "queue.jsonl");
      const records = withoutOld(await readRecords(path, config), now);
      const queue = new Queue(account, await Journal.write(path, [headingFor(config), ...records]), unlock);
      for (const record of records) queue.#apply(record);
      return queue;
    } catch (error) {
      await unlock();
      throw error;
    }
  }

  #apply(record: QueueRecord): void {
    if (record.type === "accepted") {
      const { type: _, vote, ...rest } = record;
      const entry = { ...rest, vote: voteFromJson(vote) };
      const key = voterKey(entry.vote.ballotId, entry.vote.voter);
      this.#byVoter.set(key, [...(this.#byVoter.get(key) ?? []), entry]);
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

  /** A voter's votes on a ballot, oldest first. */
  votesOf(ballotId: bigint, voter: Address): readonly Entry[] {
    return this.#byVoter.get(voterKey(ballotId, voter)) ?? [];
  }

  /**
   * Puts a vote on disk.
   * @param isNew Runs with no other write under way. It throws to refuse, and says no for a vote already held.
   */
  accept({ vote, ...rest }: Omit<Entry, "number">, isNew: () => boolean): Promise<void> {
    return this.#writes.take(async () => {
      if (!isNew()) return;
      const record: Accepted = { type: "accepted", number: this.#lastNumber + 1, ...rest, vote: voteToJson(vote) };
      await this.#journal.append(record);
      this.#apply(record);
    });
  }

  /**
   * Records the sender's progress. It holds in memory even if the disk fails, since accepted votes must
   * still go out, and the chain refuses one that is sent twice.
   */
  note(record: Exclude<QueueRecord, Accepted>): Promise<void> {
    return this.#writes.take(() => this.#journal.append(record).finally(() => this.#apply(record)));
  }

  async close(): Promise<void> {
    await this.#writes.take(() => this.#journal.close());
    await this.#unlock();
  }
}
