import type { Address } from "viem";
import { getBlock, getTransactionCount } from "viem/actions";
import { isSafe } from "../chain/accounts.ts";
import { isLocal } from "../chain/config.ts";
import { getHead, type Hall, type Head } from "../chain/hall.ts";
import { explainError, explained } from "../errors/explainError.ts";
import { sameAddress } from "../values/address.ts";
import { cancelledInWallet, explainRevert, failureInBundle, lostTrack } from "./failures.ts";
import type { Step } from "./plan.ts";
import { findNonceUse, lookUp, nonceAt, type Progress, type Sent, unusedAt, whileUnseen } from "./sent.ts";
import { checkProposal } from "./trackSafe.ts";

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

async function checkTransaction(hall: Hall, before: Sent, head: Head): Promise<Progress> {
  const [receipt, known] = await lookUp(hall, before.hash);
  // A smart wallet's step rides in a bundler's transaction, whose nonce says nothing about the account.
  const own = sameAddress(known?.from, before.account) ? known : undefined;
  const sent = { ...before, ...(known && { seenAt: head.time }), ...(own && { nonce: own.nonce, nonceKnown: true }) };
  if (receipt?.status === "success") {
    const error = failureInBundle(receipt, sent.account);
    return error ? { state: "failed", sent, error } : { state: "done", sent, receipt };
  }
  if (receipt) return { state: "failed", sent, error: await explainRevert(hall, sent.step, receipt) };
  // After a restart, Anvil queues for ever what Hardhat refuses.
  if (own && isLocal(hall.config) && own.nonce > (await getPendingNonce(hall, sent.account))) {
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
  return { state: whileUnseen(sent, head), sent: usedIn === undefined ? unusedAt(sent, head) : sent };
}
