import type { Address, Hex } from "viem";
import { call, estimateGas, getBalance, getGasPrice } from "viem/actions";
import { isSafe } from "../chain/accounts.ts";
import { etherOf } from "../chain/asset.ts";
import type { Hall } from "../chain/hall.ts";
import { explained } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { formatAmount, roughly } from "../values/amount.ts";
import { outdated } from "./failures.ts";
import type { Step } from "./plan.ts";

/** EIP-7825: no transaction may ask for more. */
const GAS_CAP = 16_777_216n;

export interface Estimate {
  /** The gas limit to send with. */
  gas: bigint;
  /** The network fee at today's price if all the estimated gas is used, in wei. */
  fee: bigint;
}

export const answerTo = async (hall: Hall, to: Address, data: Hex): Promise<Hex> =>
  (await explained(call(hall.client, { to, data }))).data ?? "0x";

/** Runs a step against the chain's present state, and throws the reason if it would fail. */
export async function simulate(hall: Hall, account: Address, step: Step): Promise<Estimate> {
  const { to, data, value = 0n, minGas = 0n, unchanged } = step;
  const [balance, price, estimate, answer] = [
    explained(getBalance(hall.client, { address: account })),
    explained(getGasPrice(hall.client)),
    explained(estimateGas(hall.client, { account, to, data, value, prepare: false })),
    unchanged && answerTo(hall, to, unchanged.data),
  ];
  await Promise.allSettled([balance, price, estimate, answer]);
  if ((await answer) !== unchanged?.answer) throw outdated();

  const held = await balance;
  const ether = (amount: bigint) => formatAmount(amount, etherOf(hall.config));
  const lacks = (what: string) =>
    new GuildhallError("InsufficientFunds", `This account holds ${ether(held)} and needs ${what}. Add funds to it.`);
  if (held < value) throw lacks(`${ether(value)} for this payment`);
  const needed = await estimate;
  const fee = needed * (await price);
  // A Safe's signers pay the fee, and not the Safe.
  if (held < value + fee && !(await isSafe(hall, account))) {
    const purpose = value > 0n ? "the payment and the network fee" : "the network fee";
    throw lacks(`about ${ether(value + roughly(fee))} for ${purpose}`);
  }

  // The margin is for state that changes before the block, such as a slot that is no longer zero.
  const padded = (needed * 12n) / 10n + 25_000n;
  const gas = padded > minGas ? padded : minGas;
  return { gas: gas < GAS_CAP ? gas : GAS_CAP, fee };
}
