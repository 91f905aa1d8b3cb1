import {
  type Address,
  type Hash,
  parseAbi,
  TransactionNotFoundError,
  type TransactionReceipt,
  TransactionReceiptNotFoundError,
  toEventSelector,
  zeroAddress,
} from "viem";
import { getBlock, getTransaction, getTransactionCount, getTransactionReceipt, readContract } from "viem/actions";
import { isSafe } from "../chain/accounts.ts";
import { isLocal } from "../chain/config.ts";
import { getHead, type Hall, type Head } from "../chain/hall.ts";
import { getLogs, getLogsAt } from "../chain/history.ts";
import { explainError, explained, isOutage } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { sameAddress } from "../values/address.ts";
import { cancelledInWallet, explainRevert } from "./failures.ts";
import type { Step } from "./plan.ts";

/** All that is needed to follow a step that was handed to a wallet. It holds no secrets, and can be stored. */
export interface Sent {
  account: Address;
  step: Step;
  /** What the wallet returned: a transaction's hash or, from a Safe, a proposal's. */
  hash: Hash;
  isSafe: boolean;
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

const safeAbi = parseAbi([
  "function nonce() view returns (uint256)",
  "function getTransactionHash(address, uint256, bytes, uint8, uint256, uint256, uint256, address, address, uint256) view returns (bytes32)",
]);
const SAFE_SUCCESS = toEventSelector("ExecutionSuccess(bytes32,uint256)");
const SAFE_FAILURE = toEventSelector("ExecutionFailure(bytes32,uint256)");

async function nonceAt(hall: Hall, sender: Pick<Sent, "account" | "isSafe">, block: number): Promise<number> {
  const at = { address: sender.account, blockNumber: BigInt(block) };
  if (!sender.isSafe) return getTransactionCount(hall.client, at);
  return Number(await readContract(hall.client, { ...at, abi: safeAbi, functionName: "nonce" }));
}

const getPendingNonce = (hall: Hall, address: Address) =>
  getTransactionCount(hall.client, { address, blockTag: "pending" });

/** Notes where an account stands. Call it before the wallet opens, and add the hash that the wallet returns. */
export async function prepareTracking(hall: Hall, account: Address, step: Step): Promise<Omit<Sent, "hash">> {
  const [head, safe] = await Promise.all([getHead(hall), isSafe(hall, account)]);
  // Counting what is already pending keeps an earlier, identical transaction from passing for this one.
  const nonce = await explained(
    safe ? nonceAt(hall, { account, isSafe: true }, head.number) : getPendingNonce(hall, account),
  );
  return { account, step, isSafe: safe, nonce, nonceKnown: false, since: head.number, seenAt: head.time };
}

/** Looks once at what has become of a sent step. Pass the returned `sent` to the next call. */
export function checkSent(hall: Hall, sent: Sent, head: Head): Promise<Progress> {
  return explained(sent.isSafe ? checkProposal(hall, sent, head) : checkTransaction(hall, sent, head));
}

const orMissing = (error: unknown) => {
  if (error instanceof TransactionNotFoundError || error instanceof TransactionReceiptNotFoundError) return undefined;
  throw error;
};

async function checkTransaction(hall: Hall, before: Sent, head: Head): Promise<Progress> {
  const [receipt, known] = await Promise.all([
    getTransactionReceipt(hall.client, { hash: before.hash }).catch(orMissing),
    getTransaction(hall.client, { hash: before.hash }).catch(orMissing),
  ]);
  const sent = known ? { ...before, nonce: known.nonce, nonceKnown: true, seenAt: head.time } : before;
  if (receipt?.status === "success") return { state: "done", sent, receipt };
  if (receipt) return { state: "failed", sent, error: await explainRevert(hall, sent.step, receipt) };
  // After a restart, Anvil queues for ever what Hardhat refuses.
  if (known && isLocal(hall.config) && known.nonce > (await getPendingNonce(hall, sent.account))) {
    return { state: "failed", sent, error: explainError(new Error("Nonce too high")) };
  }

  const usedIn = await findNonceUse(hall, sent, head);
  if (usedIn === "unknown") return { state: "failed", sent, error: lostTrack() };
  if (usedIn !== undefined) {
    const { transactions } = await getBlock(hall.client, { blockNumber: BigInt(usedIn), includeTransactions: true });
    const other = transactions.find(({ from, nonce }) => sameAddress(from, sent.account) && nonce === sent.nonce);
    if (other?.hash === sent.hash) return { state: "pending", sent };

    const { to, data, value = 0n } = sent.step;
    const spedUp = other && sameAddress(other.to ?? undefined, to) && other.input === data && other.value === value;
    if (spedUp) return checkTransaction(hall, { ...sent, hash: other.hash }, head);
    // A guessed nonce may have belonged to an earlier transaction, with this one still to come.
    if (sent.nonceKnown) return { state: "failed", sent, error: cancelledInWallet() };
  }
  const state = head.time - sent.seenAt >= DROPPED_AFTER ? "dropped" : "pending";
  return { state, sent: usedIn === undefined ? unusedAt(sent, head) : sent };
}

/** Follows a Safe's proposal on the chain alone, by looking at each transaction that the Safe executes. */
async function checkProposal(hall: Hall, sent: Sent, head: Head): Promise<Progress> {
  const { account: address, hash, step } = sent;
  // A Safe with one signer may be behind a wallet that executes at once and returns the real transaction.
  const direct = await getTransactionReceipt(hall.client, { hash }).catch(orMissing);
  if (direct) {
    const failed = direct.status !== "success" || direct.logs.some((log) => log.topics[0] === SAFE_FAILURE);
    return failed ? { state: "failed", sent, error: failedInSafe() } : { state: "done", sent, receipt: direct };
  }

  const usedIn = await findNonceUse(hall, sent, head);
  if (usedIn === undefined) return { state: "proposed", sent: unusedAt(sent, head) };

  const filters = [{ address, topics: [[SAFE_SUCCESS, SAFE_FAILURE]] }];
  // Signers can take days, and most nodes keep logs for far longer than they keep state.
  const logs = await (usedIn === "unknown"
    ? getLogs(hall, filters, sent.since, head.number).catch((error: unknown) => {
        if (isOutage(error)) throw error;
        return [];
      })
    : getLogsAt(hall, filters, usedIn));
  // Safe 1.4 indexes the hash; earlier versions put it first in the data.
  const executed = logs.find((log) => (log.topics[1] ?? log.data.slice(0, 66)) === hash);
  if (executed?.topics[0] === SAFE_FAILURE) return { state: "failed", sent, error: failedInSafe() };
  if (executed) {
    return {
      state: "done",
      sent,
      receipt: await getTransactionReceipt(hall.client, { hash: executed.transactionHash }),
    };
  }
  if (usedIn === "unknown") return { state: "failed", sent, error: lostTrack() };

  const args = [
    step.to,
    step.value ?? 0n,
    step.data,
    0,
    0n,
    0n,
    0n,
    zeroAddress,
    zeroAddress,
    BigInt(sent.nonce),
  ] as const;
  const ours = await readContract(hall.client, { address, abi: safeAbi, functionName: "getTransactionHash", args });
  // No logs at all means a node that is behind, and not a rejection.
  if (logs.length === 0) return { state: "proposed", sent };
  if (ours === hash) return { state: "failed", sent, error: cancelledInWallet() };
  return checkProposal(hall, { ...sent, nonce: sent.nonce + 1, since: usedIn - 1 }, head);
}

/** Deeper than reorgs go, and well within the 128 blocks of state that an ordinary node keeps. */
const SETTLED_DEPTH = 32;

const unusedAt = (sent: Sent, head: Head): Sent => ({
  ...sent,
  since: Math.max(sent.since, head.number - SETTLED_DEPTH),
});

/** The block that used the nonce, by bisection: `unknown` if the node no longer has the state to tell. */
async function findNonceUse(hall: Hall, sent: Sent, head: Head): Promise<number | "unknown" | undefined> {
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

const failedInSafe = () =>
  new GuildhallError("Reverted", "The Safe executed this, but it failed. Nothing was changed.");

const lostTrack = () =>
  new GuildhallError(
    "HistoryMissing",
    "This is no longer pending, but it is too long ago for the network to say how it ended. Look at the record before you try again.",
  );
