import {
  checkSent,
  checkSentBatch,
  type ErrorCode,
  type GuildhallError,
  type Hall,
  type Head,
  type Plan,
  type Sent,
  type Wallet,
} from "@guildhall/sdk";
import type { Address, Hash, TransactionReceipt } from "viem";
import { browserStore, deploymentKey } from "@/storage/browserStore";

/** A step or a batch that a wallet has taken. It is stored, so that it is still followed after a reload. */
export interface Pending {
  /** The first hash, or the wallet's id for a batch. */
  id: string;
  account: Address;
  label: string;
  /** What to say when it is mined. */
  done: string;
  /** The page it was sent from. */
  page: string;
  /** Marks the kept form that it came from, until that has been cleared. */
  form?: string | undefined;
  /** The transaction that carried it out, once there is one. */
  transaction?: Hash | undefined;
  /** Absent for a batch, which the wallet follows. */
  sent?: Sent | undefined;
  /** What was reviewed, if sending `sent.step` again would finish the job. */
  reviewed?: (Pick<Plan, "title" | "sentences" | "warnings"> & { confirmPhrase?: string | undefined }) | undefined;
  /** `dropped` is still followed, since another node may hold it. `failed` stays until it has been read. */
  state: "pending" | "proposed" | "dropped" | "failed" | "done";
  error?: { code: ErrorCode; message: string } | undefined;
  /** Its block, which is watched a little longer. With any state but `done`, a reorg has replaced that block. */
  minedIn?: { number: number; hash: Hash } | undefined;
}

export const pendingStore = (hall: Hall) =>
  browserStore<Pending[]>(deploymentKey(hall, "pending"), {
    what: "The list of pending transactions",
    version: 1,
    empty: [],
    isValid: (value) => Array.isArray(value) && value.every((item) => typeof item?.id === "string" && item.account),
  });

export function forgetPending(hall: Hall, id: string): void {
  const store = pendingStore(hall);
  store.set(store.get().filter((entry) => entry.id !== id));
}

export const isUnderWay = ({ state }: Pending) => state === "pending" || state === "proposed";

/** The steps that a new one must not repeat. */
export const stepsUnderWay = (hall: Hall): Sent[] =>
  pendingStore(hall)
    .get()
    .flatMap((entry) => (isUnderWay(entry) && entry.sent ? [entry.sent] : []));

/** Whether it may have been mined, although it carries an error. */
export const isInDoubt = ({ error }: Pending) => error?.code === "HistoryMissing" || error?.code === "Unconfirmed";

export type Finding =
  | { state: "pending" | "proposed" | "dropped"; sent?: Sent; error?: GuildhallError }
  | { state: "done"; sent?: Sent; receipt: TransactionReceipt | undefined }
  | { state: "failed"; sent?: Sent; error: GuildhallError };

export async function checkPending(
  hall: Hall,
  entry: Pending,
  head: Head,
  wallet: () => Promise<Wallet>,
): Promise<Finding> {
  if (entry.sent) return checkSent(hall, entry.sent, head);

  const progress = await checkSentBatch(hall, await wallet(), entry.id, head);
  if (progress.state === "unknown") return { state: "dropped", error: progress.error };
  if (progress.state === "pending") return { state: entry.state === "proposed" ? "proposed" : "pending" };
  return progress;
}
