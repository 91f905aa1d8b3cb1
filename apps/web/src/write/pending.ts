import {
  checkBatch,
  checkSent,
  GuildhallError,
  getHead,
  type Hall,
  type Progress,
  type Sent,
  type Wallet,
} from "@guildhall/sdk";
import type { Address, TransactionReceipt } from "viem";
import { getTransactionReceipt } from "viem/actions";
import { browserStore, deploymentKey } from "@/storage/browserStore";

/** A step or a batch that a wallet has taken. It is stored, so that it is still followed after a reload. */
export interface Pending {
  /** The first hash, or the wallet's id for a batch. */
  id: string;
  account: Address;
  label: string;
  /** What to say when it is mined. */
  done: string;
  /** The page it was sent from, where it can be tried again. */
  page: string;
  /** Absent for a batch, which the wallet follows. */
  sent?: Sent;
  state: "pending" | "proposed" | "dropped" | "done";
  /** Once done, its block. It is watched a little longer, in case a reorg undoes it. */
  minedIn?: number | undefined;
}

export const pendingStore = (hall: Hall) =>
  browserStore<Pending[]>(deploymentKey(hall, "pending"), {
    what: "The list of pending transactions",
    version: 1,
    empty: [],
    isValid: (value) => Array.isArray(value) && value.every((item) => typeof item?.id === "string" && item.account),
  });

export function savePending(hall: Hall, id: string, entry: Pending | undefined): void {
  const store = pendingStore(hall);
  store.set([...store.get().filter((other) => other.id !== id), ...(entry ? [entry] : [])]);
}

export type Finding =
  | { state: "pending" | "proposed" | "dropped"; sent?: Sent }
  | { state: "done"; sent?: Sent; receipt: TransactionReceipt }
  | Omit<Extract<Progress, { state: "failed" }>, "sent">;

export async function checkPending(hall: Hall, entry: Pending, wallet: () => Promise<Wallet>): Promise<Finding> {
  if (entry.sent) return checkSent(hall, entry.sent, await getHead(hall));

  const hash = await checkBatch(await wallet(), entry.id);
  if (hash instanceof GuildhallError) return { state: "failed", error: hash };
  if (!hash) return { state: "pending" };
  // The wallet's node may be ahead of ours. Until ours has the receipt, the page could not show the result.
  return { state: "done", receipt: await getTransactionReceipt(hall.client, { hash }) };
}

export const droppedError = () =>
  new GuildhallError(
    "Dropped",
    "The network no longer has this transaction, so it has not happened. If your wallet still shows it as pending, speed it up or cancel it there. Otherwise try again.",
  );
