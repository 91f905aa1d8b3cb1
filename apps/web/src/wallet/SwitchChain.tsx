import { asText, explainError } from "@guildhall/sdk";
import { useAccount, useSwitchChain } from "wagmi";
import { useHall } from "@/chain/hall";
import { Button } from "@/ui/Button";
import { toast } from "@/ui/toast";
import { t } from "./words";

export function useOnWrongChain(): boolean {
  const { chainId, isConnected } = useAccount();
  const hall = useHall();
  return isConnected && chainId !== hall.config.chain.id;
}

/** Switches the wallet to the configured chain. wagmi adds the chain first if the wallet does not know it. */
export function SwitchChain() {
  const { chain } = useHall().config;
  const { switchChain, isPending } = useSwitchChain();
  const onError = (error: Error) =>
    toast.message(
      explainError(error).code === "Rejected"
        ? t("switch.declined")
        : t("switch.failed", { chain: asText(chain.name) }),
    );
  return (
    <Button busy={isPending} onClick={() => switchChain({ chainId: chain.id }, { onError })}>
      {t("switch", { chain: asText(chain.name) })}
    </Button>
  );
}
