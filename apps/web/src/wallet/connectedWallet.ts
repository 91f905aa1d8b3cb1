import { GuildhallError, sameAddress, type Wallet } from "@guildhall/sdk";
import { useEffect } from "react";
import { type Address, createClient, custom, type EIP1193Provider } from "viem";
import { type Config, useAccount, useConfig } from "wagmi";
import { getAccount } from "wagmi/actions";

/** wagmi ignores a wallet's events while it reconnects, and some wallets send none. So the wallet is also asked. */
async function catchUp(wagmi: Config): Promise<void> {
  const { address, chainId: believed, connector, status } = getAccount(wagmi);
  if (status !== "connected") return;
  const [accounts, chainId] = await Promise.all([connector.getAccounts(), connector.getChainId()]);
  if (accounts.length === 0 || (sameAddress(accounts[0], address) && chainId === believed)) return;
  connector.emitter.emit("change", { accounts, chainId });
}

export function useFollowWallet(): void {
  const [wagmi, { status }] = [useConfig(), useAccount()];
  useEffect(() => {
    if (status !== "connected") return;
    const ask = () => void catchUp(wagmi).catch(() => {});
    ask();
    addEventListener("focus", ask);
    return () => removeEventListener("focus", ask);
  }, [wagmi, status]);
}

/** The connected wallet, provided that it is still on `account`. */
export async function connectedWallet(wagmi: Config, account: Address): Promise<Wallet> {
  await catchUp(wagmi);
  const { address, connector } = getAccount(wagmi);
  if (!connector?.getProvider || !sameAddress(address, account)) {
    throw new GuildhallError("WrongAccount", "The account that this was prepared for is not connected.");
  }
  const provider = (await connector.getProvider()) as EIP1193Provider;
  // Never retried: a repeated request would be a second prompt, and perhaps a second payment.
  return createClient({ account, transport: custom(provider, { retryCount: 0 }) });
}
