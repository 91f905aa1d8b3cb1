import type { TransactionReceipt } from "viem";
import type { Hall } from "../chain/hall.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { confirm } from "./confirm.ts";
import { labelOf, type Plan, type Step } from "./plan.ts";
import { sendPlan } from "./sendPlan.ts";
import type { Wallet } from "./wallet.ts";
import { say } from "./words.ts";

/**
 * Simulates, sends and confirms each step of a plan. It waits as long as a step is pending. If the network stops
 * answering meanwhile it throws `Unconfirmed`, and the step may still be mined.
 *
 * @param signal Ends the wait, with `Unconfirmed`. No further step is sent.
 * @returns The last step's receipt.
 * @example
 * await execute(hall, wallet, await planRelease(hall, { account, agreement, amount }));
 */
export async function execute(
  hall: Hall,
  wallet: Wallet,
  plan: Plan,
  { signal }: { signal?: AbortSignal | undefined } = {},
): Promise<TransactionReceipt> {
  const outcome = await sendPlan(hall, wallet, plan, {
    isStopped: () => signal?.aborted ?? false,
    follow: (sent) => confirm(hall, sent, signal),
  });
  // `confirm` always gives a receipt, and no batch is sent here.
  if (outcome.state === "done") return outcome.receipt as TransactionReceipt;
  const unsent = plan.steps[outcome.position] as Step;
  throw new GuildhallError("Cancelled", say("stopped", { label: labelOf(unsent) }));
}
