import {
  checkSent,
  checkSentBatch,
  type GuildhallError,
  type Hall,
  type Head,
  type Message,
  type Sent,
  type Wallet,
} from "@guildhall/sdk";
import type { TransactionReceipt } from "viem";
import type { Pending } from "./pending";

type Finding =
  | { state: "pending" | "proposed" | "dropped"; sent?: Sent; error?: GuildhallError; late?: Message }
  | { state: "done"; sent?: Sent; receipt: TransactionReceipt | undefined }
  | { state: "failed"; sent?: Sent; error: GuildhallError };

export async function checkPending(
  hall: Hall,
  entry: Pending,
  head: Head,
  wallet: () => Promise<Wallet>,
): Promise<Finding> {
  if (entry.sent) return checkSent(hall, { sent: entry.sent, head });
  if (entry.handed) {
    const progress = await (await import("./relayed")).checkHanded(hall, { handed: entry.handed, head });
    if (progress.state === "sent") return { state: "pending" };
    return progress.state === "late" ? { state: "pending", late: progress.reason } : progress;
  }

  const progress = await checkSentBatch(hall, { wallet: await wallet(), id: entry.id, head });
  if (progress.state === "unknown") return { state: "dropped", error: progress.error };
  if (progress.state === "pending") return { state: entry.state === "proposed" ? "proposed" : "pending" };
  return progress;
}
