import type { Address } from "viem";
import { estimateGas, getBalance, getGasPrice } from "viem/actions";
import { isSafe } from "../chain/accounts.ts";
import { etherOf } from "../chain/asset.ts";
import type { Hall } from "../chain/hall.ts";
import { explained } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { formatAmount } from "../values/amount.ts";
import type { Step } from "./plan.ts";

/** EIP-7825: no transaction may ask for more. */
const GAS_CAP = 16_777_216n;

export interface Estimate {
  /** The gas limit to send with. */
  gas: bigint;
  /** The network fee at today's price if all the estimated gas is used, in wei. */
  fee: bigint;
}

/** Runs a step against the chain's present state, and throws the reason if it would fail. */
export async function simulate(hall: Hall, account: Address, step: Step): Promise<Estimate> {
  const { to, data, value = 0n, minGas = 0n } = step;
  const [balance, price, estimate] = [
    explained(getBalance(hall.client, { address: account })),
    explained(getGasPrice(hall.client)),
    explained(estimateGas(hall.client, { account, to, data, value, prepare: false })),
  ];
  await Promise.allSettled([balance, price, estimate]);

  const requireFunds = async (needed: bigint, purpose: string) => {
    if ((await balance) >= needed) return;
    const [has, needs] = [await balance, needed].map((amount) => formatAmount(amount, etherOf(hall.config)));
    throw new GuildhallError(
      "InsufficientFunds",
      `This account holds ${has} and needs ${needs} ${purpose}. Add funds to it.`,
    );
  };
  await requireFunds(value, "for this payment");
  const needed = await estimate;
  const fee = needed * (await price);
  // A Safe's signers pay the fee, and not the Safe.
  if ((await balance) < value + fee && !(await isSafe(hall, account))) {
    await requireFunds(value + fee, value > 0n ? "for the payment and the network fee" : "for the network fee");
  }

  // The margin is for state that changes before the block, such as a slot that is no longer zero.
  const padded = (needed * 12n) / 10n + 25_000n;
  const gas = padded > minGas ? padded : minGas;
  return { gas: gas < GAS_CAP ? gas : GAS_CAP, fee };
}
