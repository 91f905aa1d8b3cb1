import type { TransactionReceipt } from "viem";
import { getHead, type Hall } from "../chain/hall.ts";
import type { GuildhallError } from "../errors/GuildhallError.ts";
import { dropped, unconfirmed } from "./failures.ts";
import type { Sent } from "./sent.ts";
import { checkSent } from "./track.ts";

/** Each of these is a look that the client has already retried. */
const MOST_FAILURES_IN_A_ROW = 5;

/**
 * Waits for a sent step to be mined. Not with viem's `waitForTransactionReceipt`, which polls a dead node without
 * a word, and cannot tell a dropped transaction from a slow one.
 */
export async function confirm(hall: Hall, first: Sent, signal?: AbortSignal): Promise<TransactionReceipt> {
  let sent = first;
  let failures = 0;
  for (;;) {
    const progress = await getHead(hall)
      .then((head) => checkSent(hall, { sent, head }))
      .catch((error: GuildhallError) => {
        if (++failures >= MOST_FAILURES_IN_A_ROW) throw unconfirmed(error, sent.hash);
      });
    if (progress?.state === "done") return progress.receipt;
    if (progress?.state === "failed") throw progress.error;
    if (progress?.state === "dropped") throw dropped(sent.hash);
    if (progress) {
      sent = progress.sent;
      failures = 0;
    }
    if (signal?.aborted) throw unconfirmed(undefined, sent.hash);
    await new Promise((resolve) => setTimeout(resolve, hall.client.pollingInterval));
  }
}
