import type { Address } from "viem";
import type { Asset } from "../chain/asset.ts";
import type { Hall } from "../chain/hall.ts";
import type { RecordName } from "../registry/registered.ts";
import type { Message } from "../words/message.ts";
import type { WordedTask } from "./task.ts";

/** A record's title, which costs a request and so is read only for what is shown. */
export interface PendingTitle {
  /** Names the record by its number or address. It serves until the title is read, and if the node has pruned it. */
  standIn: Message;
  /** `read` gives the same for as long as this does not change. */
  key: readonly unknown[];
  /** A message where the title is private to others, and `undefined` where the node has pruned it. */
  read(): Promise<string | Message | undefined>;
}

export type InboxEntry = WordedTask<RecordName> & { title: PendingTitle };

/** Some of an account's money. */
export interface Sum {
  /**
   * `held` is its own to take out. `locked` it has paid in, for an outcome that is still open.
   * `owed` waits to be collected, or has been paid in for it by someone else.
   */
  place: "held" | "locked" | "owed";
  asset: Asset;
  amount: bigint;
}

/** What one feature has for an account. */
export interface Inbox<Bookmark = unknown> {
  entries: InboxEntry[];
  money: Sum[];
  /** How far the search got. */
  bookmark?: Bookmark;
}

export interface InboxRequest<Bookmark = unknown> {
  account: Address;
  /** The chain's time. It is asked for when it is needed, so that no read waits for it. */
  now(): Promise<number>;
  /** Reads what cannot change while `key` stays the same. The caller may answer from a cache. */
  once<Value>(key: readonly unknown[], read: () => Promise<Value>): Promise<Value>;
  /** From an earlier `Inbox`, to search only what is new. */
  bookmark?: Bookmark | undefined;
  /** May be given some of the entries early. Each call replaces the one before. */
  onProgress?: ((entries: InboxEntry[]) => void) | undefined;
}

/** What a feature's `inbox.ts` gives. `getTasks` reads them all; an app can read each apart, and show it as it comes. */
export interface InboxSource<Bookmark = unknown> {
  read(hall: Hall, request: InboxRequest<Bookmark>): Promise<Inbox<Bookmark>>;
}
