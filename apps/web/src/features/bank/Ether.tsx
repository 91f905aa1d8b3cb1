import { asEther } from "@guildhall/sdk/bank";
import { useHall } from "@/chain/hall";
import { Amount } from "@/ui/Amount";

/** An amount of the one asset that banks hold, rounded for a glance. Forms and reviews give it exactly. */
export const Ether = ({ wei }: { wei: bigint }) => <Amount value={asEther(useHall(), wei)} rounded />;
