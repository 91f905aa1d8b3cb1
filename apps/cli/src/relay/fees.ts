import type { Hall } from "@guildhall/sdk";
import { estimateMaxPriorityFeePerGas, getBlock, getGasPrice } from "viem/actions";

/** In wei for a unit of gas. A chain without EIP-1559 has no tip, and `maxFee` is its gas price. */
export interface Fees {
  maxFee: bigint;
  tip: bigint | undefined;
}

export interface Market {
  /** The chain's time. */
  time: number;
  /** What a unit of gas costs now. */
  price: bigint;
  /** What to offer, so that a transaction outlasts a rise in the price. */
  fees: Fees;
}

export async function getMarket({ client }: Hall): Promise<Market> {
  const { baseFeePerGas, timestamp } = await getBlock(client);
  const time = Number(timestamp);
  if (baseFeePerGas === null) {
    const price = await getGasPrice(client);
    return { time, price, fees: { maxFee: price, tip: undefined } };
  }
  const tip = await estimateMaxPriorityFeePerGas(client);
  return { time, price: baseFeePerGas + tip, fees: { maxFee: 2n * baseFeePerGas + tip, tip } };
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
