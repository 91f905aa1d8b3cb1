import {
  type Address,
  type Hash,
  parseAbi,
  TransactionNotFoundError,
  type TransactionReceipt,
  TransactionReceiptNotFoundError,
} from "viem";
import { getTransaction, getTransactionCount, getTransactionReceipt, readContract } from "viem/actions";
import type { Hall, Head } from "../chain/hall.ts";
import { isOutage } from "../errors/explainError.ts";
import type { GuildhallError } from "../errors/GuildhallError.ts";
import type { Step } from "./plan.ts";

/** All that is needed to follow a step that was handed to a wallet. It holds no secrets, and can be stored. */
export interface Sent {
  account: Address;
  step: Step;
  /** What the wallet returned: a transaction's hash or, from a Safe, a proposal's. */
  hash: Hash;
  isSafe: boolean;
  /** Set once a Safe's `hash` has been seen as a transaction, from a wallet that executes at once. */
  executing?: boolean;
  /** The sender's nonce, or the Safe's. A guess until `nonceKnown`. */
  nonce: number;
  nonceKnown: boolean;
  /** A block at which `nonce` was still unused. */
  since: number;
  /** The chain's time when the node last knew of the transaction. */
  seenAt: number;
}

export type Progress =
  /** `dropped` is not final: another node may still hold the transaction. */
  | { state: "pending" | "proposed" | "dropped"; sent: Sent }
  | { state: "done"; sent: Sent; receipt: TransactionReceipt }
  | { state: "failed"; sent: Sent; error: GuildhallError };

/** How long a node may not know a transaction before it is called dropped. Private relays hide one for a while. */
const DROPPED_AFTER = 180;

export const whileUnseen = (sent: Sent, head: Head) =>
  head.time - sent.seenAt >= DROPPED_AFTER ? "dropped" : "pending";

const orMissing = (error: unknown) => {
  if (error instanceof TransactionNotFoundError || error instanceof TransactionReceiptNotFoundError) return undefined;
  throw error;
};

/** What the node has under a hash: a receipt once it is mined, and the transaction from when it is pending. */
export const lookUp = (hall: Hall, hash: Hash) =>
  Promise.all([
    getTransactionReceipt(hall.client, { hash }).catch(orMissing),
    getTransaction(hall.client, { hash }).catch(orMissing),
  ]);

const nonceAbi = parseAbi(["function nonce() view returns (uint256)"]);

export async function nonceAt(hall: Hall, sender: Pick<Sent, "account" | "isSafe">, block: number): Promise<number> {
  const at = { address: sender.account, blockNumber: BigInt(block) };
  if (!sender.isSafe) return getTransactionCount(hall.client, at);
  return Number(await readContract(hall.client, { ...at, abi: nonceAbi, functionName: "nonce" }));
}

/** Deeper than reorgs go, and well within the 128 blocks of state that an ordinary node keeps. */
const SETTLED_DEPTH = 32;

export const unusedAt = (sent: Sent, head: Head): Sent => ({
  ...sent,
  since: Math.max(sent.since, head.number - SETTLED_DEPTH),
});

/** The block that used the nonce, by bisection: `unknown` if the node no longer has the state to tell. */
export async function findNonceUse(hall: Hall, sent: Sent, head: Head): Promise<number | "unknown" | undefined> {
  if ((await nonceAt(hall, sent, head.number)) <= sent.nonce) return undefined;

  let [unused, used] = [Math.min(sent.since, head.number - 1), head.number];
  try {
    while (used - unused > 1) {
      const middle = Math.floor((unused + used) / 2);
      if ((await nonceAt(hall, sent, middle)) > sent.nonce) used = middle;
      else unused = middle;
    }
  } catch (error) {
    if (isOutage(error)) throw error;
    return "unknown";
  }
  return used;
}
