import { estimateMaxPriorityFeePerGas, getGasPrice } from "viem/actions";
import type { View } from "./chainWatch.ts";

/** In wei for a unit of gas. A chain without EIP-1559 has no tip, and `maxFee` is its gas price. */
export interface Fees {
  maxFee: bigint;
  tip: bigint | undefined;
}

export interface Market {
  /** What a unit of gas costs now. */
  price: bigint;
  /** What to offer, so that a transaction outlasts a rise in the price. */
  fees: Fees;
}

export function getMarket({ hall, baseFee, once }: View): Promise<Market> {
  return once("market", async () => {
    if (baseFee === null) {
      const price = await getGasPrice(hall.client);
      return { price, fees: { maxFee: price, tip: undefined } };
    }
    const tip = await estimateMaxPriorityFeePerGas(hall.client);
    return { price: baseFee + tip, fees: { maxFee: 2n * baseFee + tip, tip } };
  });
}

/** The market's fees, or a quarter above those of the transaction to replace, and never above the ceiling. */
export function feesToOffer(market: Fees, replaced: Fees | undefined, ceiling: bigint): Fees {
  const offer = (asked: bigint, before: bigint | undefined) => {
    const raised = before === undefined ? 0n : (before * 5n) / 4n + 1n;
    const wanted = raised > asked ? raised : asked;
    return wanted > ceiling ? ceiling : wanted;
  };
  return {
    maxFee: offer(market.maxFee, replaced?.maxFee),
    tip: market.tip === undefined ? undefined : offer(market.tip, replaced?.tip),
  };
}
