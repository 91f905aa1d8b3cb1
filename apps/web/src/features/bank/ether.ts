import { type Asset, etherOf, formatAmount } from "@guildhall/sdk";
import { useHall } from "@/chain/hall";

/** The one asset that banks hold. */
export const useEther = (): Asset => etherOf(useHall().config);

export function useInEther(): (amount: bigint) => string {
  const ether = useEther();
  return (amount) => formatAmount(amount, ether);
}
