import type { Address } from "viem";
import { getBlock } from "viem/actions";
import { isSafe } from "../chain/accounts.ts";
import { isLocal } from "../chain/config.ts";
import { getHead, getNewestHead, type Hall, type Head } from "../chain/hall.ts";
import { highestOf, noteWrite, whenCaughtUp } from "../chain/lag.ts";
import { explainError, explained } from "../errors/explainError.ts";
import { sameAddress } from "../values/address.ts";
import { anAddress, checkArguments } from "../values/arguments.ts";
import { endingFor } from "./bundles.ts";
import { cancelledInWallet, explainRevert, lostTrack } from "./failures.ts";
import type { Step } from "./plan.ts";
import {
  findNonceUse,
  getNextNonce,
  getPendingNonce,
  isUnknown,
  lookUpSent,
  nonceAt,
  type Progress,
  type Sent,
  unusedAt,
  whileUnseen,
} from "./sent.ts";
import { aHead, aSent, aStep } from "./shapes.ts";
import { checkProposal } from "./trackSafe.ts";

export interface PrepareTrackingInput {
  account: Address;
  step: Step;
}

/**
 * Notes where an account stands. Call it before the wallet opens, and add the hash that the wallet returns.
 *
 * @example
 * const tracking = await prepareTracking(hall, { account, step });
 * const sent = { ...tracking, hash: await sendStep(hall, wallet, step) };
 */
export async function prepareTracking(hall: Hall, input: PrepareTrackingInput): Promise<Omit<Sent, "hash">> {
  checkArguments(hall, input, { account: anAddress, step: aStep });
  const { account, step } = input;
  const [head, safe] = await Promise.all([getNewestHead(hall), isSafe(hall, account)]);
  // Counting what is already pending keeps an earlier, identical transaction from passing for this one.
  const nonce = await explained(
    safe ? nonceAt(hall, { account, isSafe: true }, head.number) : getNextNonce(hall.client, account),
  );
  return { account, step, isSafe: safe, nonce, nonceKnown: false, since: head.number, seenAt: head.time };
}

export interface CheckSentInput {
  sent: Sent;
  /** The latest block. */
  head: Head;
}

/**
 * Looks once at what has become of a sent step. Pass the returned `sent` to the next call.
 *
 * @example
 * const { state } = await checkSent(hall, { sent, head: await getHead(hall) });
 */
export async function checkSent(hall: Hall, input: CheckSentInput): Promise<Progress> {
  checkArguments(hall, input, { sent: aSent, head: aHead });
  const { sent, head } = input;
  const progress = await explained(sent.isSafe ? checkProposal(hall, sent, head) : checkTransaction(hall, sent, head));
  const isEarly = progress.state === "done" && !(await hasReached(hall, progress.receipt.blockNumber, head));
  const isMislaid = progress.state === "dropped" && !(await explained(isUnknown(hall, progress.sent.hash)));
  return isEarly || isMislaid ? { state: "pending", sent: progress.sent } : progress;
}

/** Base gives a receipt while its block is still being built. Until that is there, no read shows the result. */
export async function hasReached(hall: Hall, block: bigint, head: Head): Promise<boolean> {
  const reached = head.number >= block || (await getHead(hall)).number >= block;
  if (reached) noteWrite(hall.client, Number(block));
  return reached;
}

/** A step has failed only if its receipt says so, or another transaction is seen in a block with its nonce. */
async function checkTransaction(hall: Hall, before: Sent, head: Head): Promise<Progress> {
  const { receipt, known, isIndexing } = await lookUpSent(hall, before, head);
  // A smart wallet's step rides in a bundler's transaction, whose nonce says nothing about the account.
  const own = sameAddress(known?.from, before.account) ? known : undefined;
  const seenAt = known || isIndexing ? head.time : before.seenAt;
  const sent = { ...before, seenAt, ...(own && { nonce: own.nonce, nonceKnown: true }) };
  if (receipt?.status === "success") return { sent, ...endingFor(receipt, sent.account, sent.hash) };
  if (receipt) return { state: "failed", sent, error: await explainRevert(hall, sent.step, receipt) };
  if (known && known.blockNumber !== null) return { state: "pending", sent };

  // After a restart, Anvil queues for ever what Hardhat refuses.
  if (own && own.nonce > before.nonce && isLocal(hall.config)) {
    const next = await highestOf(() => getPendingNonce(hall.client, sent.account));
    if (own.nonce > next) return { state: "failed", sent, error: explainError(new Error("Nonce too high")) };
  }

  const usedIn = await findNonceUse(hall, sent, head);
  if (usedIn === undefined) return { state: whileUnseen(sent, head), sent: unusedAt(sent, head) };
  if (usedIn === "unknown") {
    return (await isUnknown(hall, sent.hash))
      ? { state: "failed", sent, error: lostTrack() }
      : { state: "pending", sent };
  }
  return checkNonceUse(hall, sent, head, usedIn);
}

async function checkNonceUse(hall: Hall, sent: Sent, head: Head, block: number): Promise<Progress> {
  const { transactions } = await whenCaughtUp(hall.client, () =>
    getBlock(hall.client, { blockNumber: BigInt(block), includeTransactions: true }),
  );
  const other = transactions.find(({ from, nonce }) => sameAddress(from, sent.account) && nonce === sent.nonce);
  if (!other) return { state: whileUnseen(sent, head), sent };
  // A guessed nonce may have belonged to an earlier transaction, with this one still to come.
  if (other.hash === sent.hash || !(sent.nonceKnown || (await isUnknown(hall, sent.hash)))) {
    return { state: "pending", sent };
  }

  const { to, data, value = 0n } = sent.step;
  const spedUp = sameAddress(other.to ?? undefined, to) && other.input === data && other.value === value;
  if (spedUp) return checkTransaction(hall, { ...sent, hash: other.hash }, head);
  return sent.nonceKnown
    ? { state: "failed", sent, error: cancelledInWallet() }
    : { state: whileUnseen(sent, head), sent };
}
