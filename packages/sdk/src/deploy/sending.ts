// What a deployment and an upgrade share: each transaction has a nonce that was noted before it was sent.
import type { Address, Client, Hash, Hex } from "viem";
import { estimateGas, getBalance, getGasPrice, getTransactionCount } from "viem/actions";
import { atNewest } from "../chain/lag.ts";
import { explainError, explained } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { getDataFee } from "../transactions/dataFee.ts";
import type { Wallet } from "../transactions/wallet.ts";
import type { Message } from "../words/message.ts";
import { say } from "./words.ts";

/** A nonce can be spent only once and fixes a contract's address, so sending again under it never deploys twice. */
export interface Slot {
  from: Address;
  nonce: number;
}

/**
 * `waiting`: its nonce is unspent, so it is pending or was never sent.
 * `missing`: it has no nonce, or something else has spent it.
 */
export type Finding = { state: "waiting" | "missing" } | { state: "done"; address: Address };

/**
 * Reads everything at one block, since behind one URL there may be nodes at different heights.
 * @param find The address of what the transaction was to make, if it is there.
 */
export function surveySlot(
  client: Client,
  { from, nonce }: Slot,
  find: (blockNumber: bigint) => Promise<Address | undefined>,
): Promise<Finding> {
  return atNewest(client, async (blockNumber): Promise<Finding> => {
    const spent = await getTransactionCount(client, { address: from, blockNumber });
    if (spent <= nonce) return { state: "waiting" };
    const address = await find(blockNumber);
    return address ? { state: "done", address } : { state: "missing" };
  });
}

export interface Transaction {
  to?: Address;
  data: Hex;
}

/** A node that lacks the part before would price a call to it as a plain payment, which then runs out of gas. */
export function getGas(wallet: Wallet, transaction: Transaction): Promise<bigint> {
  const request = { account: wallet.account.address, ...transaction, prepare: false };
  return explained(atNewest(wallet, (blockNumber) => estimateGas(wallet, { ...request, blockNumber })));
}

/** What transactions cost at today's prices, with a rollup's fee for data, and what the sender holds. In wei. */
export async function getCost(wallet: Wallet, chainId: number, transactions: (Transaction & { gas: bigint })[]) {
  const price = await explained(getGasPrice(wallet));
  let fee = 0n;
  for (const transaction of transactions) {
    fee += transaction.gas * price + (await getDataFee(wallet, { chainId, ...transaction }));
  }
  const { address } = wallet.account;
  const balance = await explained(atNewest(wallet, (blockNumber) => getBalance(wallet, { address, blockNumber })));
  return { fee, balance };
}

/** How nodes refuse a transaction whose nonce is taken by one that they hold, or have just mined. */
const NONCE_TAKEN = /replacement|already (known|imported|exists)|known transaction|nonce (is )?too low|same nonce/i;

const LONGEST_WAIT = 10 * 60_000;
const MOST_FAILURES_IN_A_ROW = 5;

/**
 * Repeats a send that got no answer, which its fixed nonce makes safe.
 * @returns Nothing if the node already has a transaction with that nonce.
 */
export async function sendOnce(send: () => Promise<Hash>): Promise<Hash | undefined> {
  for (let failures = 1; ; failures++) {
    try {
      return await send();
    } catch (error) {
      const failure = explainError(error);
      if (NONCE_TAKEN.test(failure.details ?? "")) return undefined;
      if (failure.code !== "RpcUnavailable" || failures >= MOST_FAILURES_IN_A_ROW) throw failure;
    }
  }
}

/** Watches the nonce and not a hash, since an earlier attempt's transaction may be the one that is mined. */
export async function untilMined(client: Client, label: Message, survey: () => Promise<Finding>): Promise<Address> {
  const giveUpAt = Date.now() + LONGEST_WAIT;
  for (let failures = 0; Date.now() < giveUpAt; ) {
    const found = await survey().catch((error: unknown) => {
      const isVerdict =
        error instanceof GuildhallError && error.code !== "RpcUnavailable" && error.code !== "Unexpected";
      if (isVerdict || ++failures >= MOST_FAILURES_IN_A_ROW) throw explainError(error);
    });
    if (found) failures = 0;
    if (found?.state === "done") return found.address;
    if (found?.state === "missing") {
      throw new GuildhallError("Reverted", say("failed", { label }));
    }
    await new Promise((resolve) => setTimeout(resolve, client.pollingInterval));
  }
  throw new GuildhallError("Dropped", say("slow", { label }));
}
