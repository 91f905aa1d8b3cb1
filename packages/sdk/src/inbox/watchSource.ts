// An inbox answers for one account. A watcher of thousands asks by record instead, and only about those that changed.
import type { Address, Hash } from "viem";
import type { Hall } from "../chain/hall.ts";
import type { MinedLog } from "../chain/history.ts";
import type { RecordName } from "../registry/registered.ts";
import type { Message } from "../words/message.ts";
import type { InboxEntry, PendingTitle } from "./source.ts";

/** A task of the inbox, and what a message about it must add. */
export interface WatchedTask {
  account: Address;
  entry: InboxEntry;
  happened?: Message | undefined;
  /** Who set the record up, unless the account has shown that it knows of it. */
  from?: Address | undefined;
}

/** Something that an account should hear of and need not act on, such as a payment. */
export interface News {
  account: Address;
  record: RecordName;
  title: PendingTitle;
  transaction: Hash;
  block: number;
  heading: Message;
  happened: Message[];
  ifIgnored: Message[];
}

/** Logs of other records or contracts that can change a record's tasks. */
export interface Followed {
  address: Address;
  /** The logs' first indexed value. Left out, every log of the contract counts. */
  id?: bigint;
}

export interface WatchedRecord {
  name: string;
  tasks: WatchedTask[];
  /** The only accounts whose tasks were read, if the others' cannot have changed. */
  only?: Address[] | undefined;
  /** Only of the logs that it was asked about. */
  news?: News[];
  /** Every time at which its tasks can change with no log. Past ones do no harm. */
  moments: (number | undefined)[];
  follows?: Followed[];
}

export interface StaleRecord {
  /** Its id, or its address if it is a contract. */
  name: string;
  /** Its own logs since it was last read. */
  logs: MinedLog[];
  /** Whether those are all that has changed. Otherwise time has passed, or it is new to the watcher. */
  byLogsAlone: boolean;
  /** The tasks that it had. */
  waiting: { account: Address; kind: string }[];
}

export interface WatchRequest {
  records: StaleRecord[];
  /** With their checksums. */
  accounts: ReadonlySet<Address>;
  now: number;
}

/** What a feature's `watch.ts` gives. It must give the same tasks as its inbox. */
export interface WatchSource {
  /** The names of all records that can hold a task, now or by time alone. */
  survey(hall: Hall): Promise<string[]>;
  /** The record that a log of the feature's contracts is about. If that is an address, its logs are heard too. */
  recordIn(log: MinedLog): string | undefined;
  /** A record that concerns nobody, or that a reorg has removed, is left out. */
  read(hall: Hall, request: WatchRequest): Promise<WatchedRecord[]>;
}

/** For a contract whose events all begin with a record's id. */
export const idIn = ({ topics: [, id] }: MinedLog): string | undefined => id && `${BigInt(id)}`;

/** Those of these accounts that are watched, once each. */
export const watchedAmong = (accounts: ReadonlySet<Address>, some: readonly (Address | undefined)[]): Address[] => [
  ...new Set(some.filter((account): account is Address => account !== undefined && accounts.has(account))),
];

const lowerCased = new WeakMap<ReadonlySet<Address>, Map<string, Address>>();

/** As `watchedAmong`, for a roll or a journal, whose addresses have no checksums. */
export function watchedOnRoll(accounts: ReadonlySet<Address>, some: readonly Address[]): Address[] {
  const known = lowerCased.get(accounts) ?? new Map([...accounts].map((account) => [account.toLowerCase(), account]));
  lowerCased.set(accounts, known);
  return [...new Set(some.flatMap((address) => known.get(address.toLowerCase()) ?? []))];
}
