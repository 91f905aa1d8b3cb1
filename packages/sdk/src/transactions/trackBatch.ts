import * as v from "valibot";
import type { Hash, TransactionReceipt } from "viem";
import { getCallsStatus } from "viem/actions";
import type { Hall, Head } from "../chain/hall.ts";
import { explainError, explained, isMarked } from "../errors/explainError.ts";
import type { GuildhallError } from "../errors/GuildhallError.ts";
import { checkArguments } from "../values/arguments.ts";
import { endingFor } from "./bundles.ts";
import { failedInWallet, unconfirmed } from "./failures.ts";
import { lookUp } from "./sent.ts";
import { aHead } from "./shapes.ts";
import { hasReached } from "./track.ts";
import type { Wallet } from "./wallet.ts";

/** EIP-5792's error for an id that the wallet does not know, as when it has been restarted. */
const UNKNOWN_BATCH = 5730;

type Status =
  | { state: "pending" }
  /** Not final, and no sign that it failed. */
  | { state: "unknown"; error: GuildhallError }
  | { state: "failed"; error: GuildhallError };

async function askWallet(wallet: Wallet, id: string): Promise<Status | { state: "done"; hash: Hash | undefined }> {
  try {
    const { status, receipts = [] } = await getCallsStatus(wallet, { id });
    const hasFailed = status === "failure" || (status === "success" && receipts.some((r) => r.status === "reverted"));
    if (hasFailed) return { state: "failed", error: failedInWallet() };
    return status === "success" ? { state: "done", hash: receipts.at(-1)?.transactionHash } : { state: "pending" };
  } catch (error) {
    if (isMarked(error, UNKNOWN_BATCH)) return { state: "unknown", error: unconfirmed(explainError(error)) };
    throw explainError(error);
  }
}

/**
 * The hash of the transaction that carried a batch, the reason it failed, or `undefined` until the wallet gives either.
 * @throws `Unconfirmed` if the wallet no longer knows the batch.
 */
export async function checkBatch(wallet: Wallet, id: string): Promise<Hash | GuildhallError | undefined> {
  const status = await askWallet(wallet, id);
  if (status.state === "unknown") throw status.error;
  if (status.state === "failed") return status.error;
  return status.state === "done" ? status.hash : undefined;
}

/** A wallet may say that a batch is done and give no receipt. */
export type BatchProgress = Status | { state: "done"; receipt: TransactionReceipt | undefined };

export interface CheckSentBatchInput {
  wallet: Wallet;
  /** What `sendBatch` returned. */
  id: string;
  head: Head;
}

/**
 * Looks once at what has become of a batch.
 *
 * @example
 * const { state } = await checkSentBatch(hall, { wallet, id, head: await getHead(hall) });
 */
export async function checkSentBatch(hall: Hall, input: CheckSentBatchInput): Promise<BatchProgress> {
  checkArguments(hall, input, { wallet: v.object({ request: v.function() }), id: v.string(), head: aHead });
  const { wallet, id, head } = input;
  const status = await askWallet(wallet, id);
  if (status.state !== "done") return status;
  if (!status.hash) return { state: "done", receipt: undefined };

  // The wallet's node may be ahead of ours. Until ours has the block, no read could show the result.
  const { receipt } = await explained(lookUp(hall, status.hash));
  return receipt && (await hasReached(hall, receipt.blockNumber, head))
    ? endingFor(receipt, wallet.account.address)
    : { state: "pending" };
}
