import { GuildhallError, sameAddress, type Wallet } from "@guildhall/sdk";
import { type Address, createClient, custom, type EIP1193Provider } from "viem";
import type { Config } from "wagmi";
import { getAccount } from "wagmi/actions";
import { t } from "./dialog.words";
import { catchUp } from "./followWallet";

/** The connected wallet, provided that it is still on `account`. */
export async function connectedWallet(wagmi: Config, account: Address): Promise<Wallet> {
  await catchUp(wagmi);
  const { address, connector } = getAccount(wagmi);
  if (!connector?.getProvider || !sameAddress(address, account)) {
    throw new GuildhallError("WrongAccount", t.message("notConnected"));
  }
  const provider = (await connector.getProvider()) as EIP1193Provider;
  // Never retried: a repeated request would be a second prompt, and perhaps a second payment.
  return createClient({ account, transport: custom(provider, { retryCount: 0 }) });
}
