import { explainError } from "@guildhall/sdk";
import { useAccount, useSwitchChain } from "wagmi";
import { useHall } from "@/chain/hall";
import { Button } from "@/ui/Button";
import { toast } from "@/ui/toast";

export function useOnWrongChain(): boolean {
  const [{ chainId, isConnected }, hall] = [useAccount(), useHall()];
  return isConnected && chainId !== hall.config.chain.id;
}

/** Switches the wallet to the configured chain. wagmi adds the chain first if the wallet does not know it. */
export function SwitchChain() {
  const { chain } = useHall().config;
  const { switchChain, isPending } = useSwitchChain();
  const onError = (error: Error) =>
    toast.message(
      explainError(error).code === "Rejected"
        ? "You declined in your wallet, so it stays on the other network."
        : `Your wallet could not switch. Choose ${chain.name} in the wallet itself.`,
    );
  return (
    <Button busy={isPending} onClick={() => switchChain({ chainId: chain.id }, { onError })}>
      Switch to {chain.name}
    </Button>
  );
}
