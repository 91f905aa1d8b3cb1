import type { Hash } from "viem";
import { getCallsStatus } from "viem/actions";
import { explained } from "../errors/explainError.ts";
import type { GuildhallError } from "../errors/GuildhallError.ts";
import type { Wallet } from "./execute.ts";
import { failedInWallet } from "./failures.ts";

/** The hash of the transaction that carried a batch, the reason it failed, or `undefined` while it is pending. */
export async function checkBatch(wallet: Wallet, id: string): Promise<Hash | GuildhallError | undefined> {
  const { status, receipts } = await explained(getCallsStatus(wallet, { id }));
  if (status === "pending") return undefined;

  const last = receipts?.at(-1);
  if (status === "success" && last?.status === "success") return last.transactionHash;
  return failedInWallet();
}
