import {
  type Address,
  type Client,
  type Hash,
  parseAbi,
  TransactionNotFoundError,
  type TransactionReceipt,
  TransactionReceiptNotFoundError,
} from "viem";
import { getTransaction, getTransactionCount, getTransactionReceipt } from "viem/actions";
import type { Hall, Head } from "../chain/hall.ts";
import { atNewest, OPINIONS, whenCaughtUp } from "../chain/lag.ts";
import { readContract } from "../chain/read.ts";
import { explained, isBehind, isContractsAnswer, isOutage, isPruned } from "../errors/explainError.ts";
import type { GuildhallError } from "../errors/GuildhallError.ts";
import { findBundle } from "./bundles.ts";
import type { Step } from "./plan.ts";

/** All that is needed to follow a step that was handed to a wallet. It holds no secrets, and can be stored. */
export interface Sent {
  account: Address;
  step: Step;
  /** What the wallet returned: a transaction's hash, a Safe's proposal's, or a smart wallet's operation's. */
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

/** What has become of a sent step. Only `done` and `failed` are proven. */
export type Progress =
  /** `dropped` is not final: another node may still hold the transaction. */
  | { state: "pending" | "proposed" | "dropped"; sent: Sent }
  | { state: "done"; sent: Sent; receipt: TransactionReceipt }
  | { state: "failed"; sent: Sent; error: GuildhallError };

/** How long a node may not know a transaction before it is called dropped. Private relays hide one for a while. */
const DROPPED_AFTER = 180;

export const whileUnseen = (sent: Sent, head: Head) =>
  head.time - sent.seenAt >= DROPPED_AFTER ? "dropped" : "pending";

/**
 * What the node has under a hash: a receipt once it is mined, and the transaction from when it is pending.
 * `isIndexing` means that it could not say.
 */
export async function lookUp(hall: Hall, hash: Hash) {
  let isIndexing = false;
  const orMissing = (error: unknown) => {
    if (error instanceof TransactionNotFoundError || error instanceof TransactionReceiptNotFoundError) return undefined;
    if (!isBehind(error)) throw error;
    isIndexing = true;
  };
  const [receipt, known] = await Promise.all([
    getTransactionReceipt(hall.client, { hash }).catch(orMissing),
    getTransaction(hall.client, { hash }).catch(orMissing),
  ]);
  return { receipt, known, isIndexing };
}

/** As `lookUp`, for a hash that a wallet returned. A smart wallet's may be that of its operation. */
export async function lookUpSent(hall: Hall, sent: Sent, head: Head) {
  const found = await lookUp(hall, sent.hash);
  const bundle = found.receipt || found.known || sent.nonceKnown ? undefined : await findBundle(hall, sent, head);
  return bundle ? lookUp(hall, bundle) : found;
}

/** One node's not knowing a transaction says little, so several are asked before anything is made of it. */
export async function isUnknown(hall: Hall, hash: Hash): Promise<boolean> {
  for (let asked = 0; asked < OPINIONS; asked++) {
    const { receipt, known } = await lookUp(hall, hash);
    if (receipt || known) return false;
  }
  return true;
}

export const getPendingNonce = (client: Client, address: Address) =>
  getTransactionCount(client, { address, blockTag: "pending" });

/**
 * The account's first nonce that is neither mined nor pending.
 * @param pool The client whose node holds the account's pending transactions.
 */
export async function getNextNonce(client: Client, address: Address, pool = client): Promise<number> {
  const mined = atNewest(client, (blockNumber) => getTransactionCount(client, { address, blockNumber }));
  return Math.max(...(await explained(Promise.all([mined, getPendingNonce(pool, address)]))));
}

const nonceAbi = parseAbi(["function nonce() view returns (uint256)"]);

export function nonceAt(hall: Hall, sender: Pick<Sent, "account" | "isSafe">, block: number): Promise<number> {
  const at = { address: sender.account, blockNumber: BigInt(block) };
  return whenCaughtUp(hall.client, async () => {
    if (!sender.isSafe) return getTransactionCount(hall.client, at);
    return Number(await readContract(hall.client, { ...at, abi: nonceAbi, functionName: "nonce" }));
  });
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

  let unused = Math.min(sent.since, head.number - 1);
  let used = head.number;
  const recent = head.number - SETTLED_DEPTH;
  while (used - unused > 1) {
    // The recent blocks are ruled in or out first, since every node has their state.
    const middle = unused < recent && recent < used ? recent : Math.floor((unused + used) / 2);
    try {
      if ((await nonceAt(hall, sent, middle)) > sent.nonce) used = middle;
      else unused = middle;
    } catch (error) {
      // Hardhat has no state for blocks that it mined in bulk, and answers as if the Safe were not there.
      const lacksState = middle < recent || isPruned(error) || isContractsAnswer(error);
      if (isOutage(error) || !lacksState) throw error;
      return "unknown";
    }
  }
  return used;
}
