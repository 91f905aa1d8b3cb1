import {
  type Account,
  type Chain,
  type Client,
  formatTransactionRequest,
  type Hash,
  numberToHex,
  type TransactionReceipt,
  type Transport,
} from "viem";
import { getChainId, sendTransaction } from "viem/actions";
import { chainOf } from "../chain/config.ts";
import type { Hall } from "../chain/hall.ts";
import { explained } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { sameAddress } from "../values/address.ts";
import { confirm } from "./confirm.ts";
import { failedToSend, failedToSendSigned } from "./failures.ts";
import type { Plan, Step } from "./plan.ts";
import { simulate } from "./simulate.ts";
import { prepareTracking } from "./track.ts";

/** Any viem wallet client that has an account. */
export type Wallet = Client<Transport, Chain | undefined, Account>;

/** Refuses a wallet that is on another chain, or has another account, than a plan was made for. */
export async function checkWallet(hall: Hall, wallet: Wallet, account: string): Promise<void> {
  if (!sameAddress(wallet.account.address, account)) {
    throw new GuildhallError(
      "WrongAccount",
      `This was prepared for ${account}. Switch to that account, or start again.`,
    );
  }
  if ((await explained(getChainId(wallet))) !== hall.config.chain.id) {
    throw new GuildhallError(
      "WrongChain",
      `Your wallet is on another network. Switch it to ${hall.config.chain.name}.`,
    );
  }
}

/** Asks the wallet to sign and send one step. It does not wait for a block. */
export async function sendStep(
  hall: Hall,
  wallet: Wallet,
  { to, data, value }: Step,
  sending: { gas?: bigint; isSafe?: boolean } = {},
): Promise<Hash> {
  const { address: from, type } = wallet.account;
  // A Safe would take a gas limit as its `safeTxGas`, and then use up its nonce on a call that fails.
  const gas = sending.isSafe ? undefined : sending.gas;
  if (type !== "json-rpc")
    return sendTransaction(wallet, { chain: chainOf(hall.config), to, data, value, gas }).catch(failedToSendSigned);

  // Not through viem, which leaves the chain out, and answers some refusals with a second request that hides them.
  // Told the chain, a wallet that was switched at the last moment refuses.
  await checkWallet(hall, wallet, from);
  const request = {
    ...formatTransactionRequest({ from, to, data, value, gas }),
    chainId: numberToHex(hall.config.chain.id),
  };
  return wallet.request({ method: "eth_sendTransaction", params: [request] }, { retryCount: 0 }).catch(failedToSend);
}

/**
 * Simulates, sends and confirms each step of a plan. It waits as long as a step is pending. If the network stops
 * answering meanwhile it throws `Unconfirmed`, and the step may still be mined.
 *
 * @param signal Ends the wait, with `Unconfirmed`. No further step is sent.
 * @returns The last step's receipt.
 * @example
 * await execute(hall, wallet, await planRelease(hall, buyer, agreement, amount));
 */
export async function execute(
  hall: Hall,
  wallet: Wallet,
  plan: Plan,
  { signal }: { signal?: AbortSignal | undefined } = {},
): Promise<TransactionReceipt> {
  let receipt: TransactionReceipt | undefined;
  for (const step of plan.steps) {
    await checkWallet(hall, wallet, plan.account);
    const [{ gas }, tracking] = await Promise.all([
      simulate(hall, plan.account, step),
      prepareTracking(hall, plan.account, step),
    ]);
    if (signal?.aborted) throw new GuildhallError("Cancelled", `“${step.label}” was stopped before it was sent.`);
    const hash = await sendStep(hall, wallet, step, { gas, isSafe: tracking.isSafe });
    receipt = await confirm(hall, { ...tracking, hash }, signal);
  }
  if (!receipt) throw new GuildhallError("InvalidInput", "There is nothing to send.");
  return receipt;
}
