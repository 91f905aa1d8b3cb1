import { sameAddress } from "@guildhall/sdk";
import { useEffect } from "react";
import { type Config, useAccount, useConfig } from "wagmi";
import { getAccount } from "wagmi/actions";

/** wagmi ignores a wallet's events while it reconnects, and some wallets send none. So the wallet is also asked. */
export async function catchUp(wagmi: Config): Promise<void> {
  const { address, chainId: believed, connector, status } = getAccount(wagmi);
  if (status !== "connected") return;
  const [accounts, chainId] = await Promise.all([connector.getAccounts(), connector.getChainId()]);
  if (accounts.length === 0 || (sameAddress(accounts[0], address) && chainId === believed)) return;
  connector.emitter.emit("change", { accounts, chainId });
}

export function useFollowWallet(): void {
  const wagmi = useConfig();
  const { status } = useAccount();
  useEffect(() => {
    if (status !== "connected") return;
    const ask = () => void catchUp(wagmi).catch(() => {});
    ask();
    addEventListener("focus", ask);
    return () => removeEventListener("focus", ask);
  }, [wagmi, status]);
}
