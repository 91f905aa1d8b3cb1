import { numberToHex } from "viem";
import { sendCalls } from "viem/actions";
import { chainOf } from "../chain/config.ts";
import type { Hall } from "../chain/hall.ts";
import { failedToSend } from "./failures.ts";
import type { Plan, Step } from "./plan.ts";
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

/** Sends one step as a batch with its gas limit (ERC-8132), which viem would leave out. @returns The batch's id. */
export async function sendWithGas(hall: Hall, wallet: Wallet, { to, data, value = 0n }: Step, gas: bigint) {
  const from = wallet.account.address;
  await checkWallet(hall, wallet, from);
  const capabilities = { gasLimitOverride: { value: numberToHex(gas) } };
  const calls = [{ to, data, value: numberToHex(value), capabilities }];
  const batch = { version: "2.0.0", from, chainId: numberToHex(hall.config.chain.id), atomicRequired: false, calls };
  const sending = wallet.request({ method: "wallet_sendCalls", params: [batch] }, { retryCount: 0 });
  return (await sending.catch(failedToSend)).id;
}
