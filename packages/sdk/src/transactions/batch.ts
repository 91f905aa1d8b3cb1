import { sendCalls } from "viem/actions";
import { chainOf } from "../chain/config.ts";
import type { Hall } from "../chain/hall.ts";
import { failedToSend } from "./failures.ts";
import type { Plan } from "./plan.ts";
import { checkWallet, getAbilities, type Wallet } from "./wallet.ts";

/** Well under what one transaction may carry. The pages of a large roll do not fit, and go one by one. */
const MOST_BATCH_BYTES = 40_000;

/** Whether the wallet can send all of a plan's steps as one transaction, after one prompt (EIP-5792). */
export async function canBatch(hall: Hall, wallet: Wallet, plan: Plan): Promise<boolean> {
  const bytes = plan.steps.reduce((sum, step) => sum + step.data.length / 2, 0);
  if (plan.steps.length < 2 || bytes > MOST_BATCH_BYTES) return false;
  return (await getAbilities(hall, wallet)).batches;
}

/** Asks the wallet to send all of a plan's steps as one transaction. @returns The wallet's id for the batch. */
export async function sendBatch(hall: Hall, wallet: Wallet, plan: Plan): Promise<string> {
  await checkWallet(hall, wallet, plan.account);
  const calls = plan.steps.map(({ to, data, value }) => ({ to, data, value }));
  const { id } = await sendCalls(wallet, { chain: chainOf(hall.config), calls, forceAtomic: true }).catch(failedToSend);
  return id;
}
