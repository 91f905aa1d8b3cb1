import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Address } from "viem";
import type { RecordName } from "../registry/registered.ts";
import type { Message } from "../words/message.ts";

/** Something to tell one account. */
export interface Notice {
  /** A task's reminder has the task's id, and an `undone` notice that of the news which it takes back. */
  id: string;
  kind: "task" | "reminder" | "news" | "undone";
  account: Address;
  /** The record's page, from the root of the site. */
  path: string;
  /** The record by its number or address, such as "Agreement 7". */
  label: string;
  /** Anyone's text. For a private record it is the label. */
  title: string;
  /** What to do, or what has come about. */
  heading: Message;
  happened: Message[];
  ifIgnored: Message[];
  due: number | undefined;
  /** The chain's time. */
  time: number;
  /** Set if the record comes from someone who is not watched, and the account has taken no part in it yet. */
  stranger: Address | undefined;
}

/** Takes a round's notices. Neither function may throw. */
export interface Listener {
  tell(notice: Notice): void;
  /** The notice with this id is no longer true. @returns Whether it was held back, so that nobody has heard it. */
  withdraw(id: string): boolean;
}

export const digestOf = (...parts: unknown[]): string => bytesToHex(sha256(utf8ToBytes(parts.join("\n")))).slice(0, 24);

export const pathOf = (record: RecordName): string =>
  `/${record.kind}/?${"id" in record ? `id=${record.id}` : `address=${record.address}`}`;
