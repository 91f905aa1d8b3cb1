import * as v from "valibot";
import type { Address, Hex } from "viem";
import { call, estimateGas, getBalance, getCode, getGasPrice } from "viem/actions";
import { etherOf } from "../chain/asset.ts";
import type { Hall } from "../chain/hall.ts";
import { atNewest, getHighestBlock, getNewestBlock, whenCaughtUp } from "../chain/lag.ts";
import { explained } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { anAddress, checkArguments } from "../values/arguments.ts";
import { roughly } from "../words/figures.ts";
import { asAmount } from "../words/message.ts";
import { getDataFee } from "./dataFee.ts";
import { outdated } from "./failures.ts";
import { withinGasCap } from "./gasCap.ts";
import type { Step } from "./plan.ts";
import { refuseRepeat } from "./repeats.ts";
import type { Sent } from "./sent.ts";
import { aSent, aStep } from "./shapes.ts";
import { getAbilities, type Wallet } from "./wallet.ts";
import { say } from "./words.ts";

/** What a step will take. */
export interface Estimate {
  /** The gas limit to send with. */
  gas: bigint;
  /** The network fee at today's price if all the estimated gas is used, with a rollup's fee for data, in wei. */
  fee: bigint;
}

export const answerTo = async (hall: Hall, to: Address, data: Hex): Promise<Hex> =>
  (await explained(atNewest(hall.client, (blockNumber) => call(hall.client, { to, data, blockNumber })))).data ?? "0x";

type WalletSource = () => Promise<Wallet>;

export interface SimulateInput {
  account: Address;
  step: Step;
  /** Asked only if the account cannot pay the fee, in case someone else will. */
  wallet?: WalletSource | undefined;
  /** Steps that are known to be pending, which this one must not repeat. */
  underWay?: Sent[] | undefined;
}

/**
 * Runs a step against the chain's present state, and throws the reason if it would fail.
 *
 * @example
 * const { fee } = await simulate(hall, { account: plan.account, step: plan.steps[0] });
 */
export async function simulate(hall: Hall, input: SimulateInput): Promise<Estimate> {
  checkArguments(hall, input, {
    account: anAddress,
    step: aStep,
    wallet: v.optional(v.function()),
    underWay: v.optional(v.array(aSent)),
  });
  await refuseRepeat(hall, input.account, input.step, input.underWay);
  const block = await getNewestBlock(hall.client);
  try {
    return await simulateAt(hall, input, BigInt(block));
  } catch (refusal) {
    // The block may have come from a node that has yet to see what makes the step possible.
    const later = await getHighestBlock(hall.client).catch(() => block);
    if (later <= block) throw refusal;
    return simulateAt(hall, input, BigInt(later));
  }
}

async function simulateAt(
  hall: Hall,
  { account, step, wallet }: SimulateInput,
  blockNumber: bigint,
): Promise<Estimate> {
  const { client, config } = hall;
  const { to, data, value = 0n, minGas = 0n, unchanged } = step;
  const read = <T>(request: () => Promise<T>) => explained(whenCaughtUp(client, request));
  const balance = read(() => getBalance(client, { address: account, blockNumber }));
  const price = read(() => getGasPrice(client));
  const estimate = read(() => estimateGas(client, { account, to, data, value, blockNumber, prepare: false }));
  const answer = unchanged && read(() => call(client, { to, data: unchanged.data, blockNumber }));
  await Promise.allSettled([balance, price, estimate, answer]);
  if (unchanged && ((await answer)?.data ?? "0x") !== unchanged.answer) throw outdated();

  const held = await balance;
  const ether = (amount: bigint) => asAmount(amount, etherOf(config));
  const lacks = (purpose: "payment" | "fee" | "both", needed: bigint) =>
    new GuildhallError("InsufficientFunds", say(`lacks.${purpose}`, { held: ether(held), needed: ether(needed) }));
  if (held < value) throw lacks("payment", value);
  const needed = await estimate;
  const fee =
    needed * (await price) + (await getDataFee(client, { chainId: config.chain.id, to, data, value, gas: needed }));
  if (held < value + fee && (await paysOwnFee(hall, account, wallet))) {
    throw lacks(value > 0n ? "both" : "fee", value + roughly(fee));
  }

  // The margin is for state that changes before the block, such as a slot that is no longer zero.
  const padded = (needed * 12n) / 10n + 25_000n;
  const gas = padded > minGas ? padded : minGas;
  return { gas: withinGasCap(gas, needed), fee };
}

/** A Safe's signers pay its fee, and a sponsor may pay a smart wallet's. One that is not yet deployed has no code. */
async function paysOwnFee(hall: Hall, address: Address, wallet?: WalletSource): Promise<boolean> {
  if (await explained(getCode(hall.client, { address }))) return false;
  const connected = await wallet?.().catch(() => undefined);
  if (!connected) return true;
  if (connected.account.type === "smart") return false;
  const { batches, sponsors } = await getAbilities(hall, connected);
  return !batches && !sponsors;
}
