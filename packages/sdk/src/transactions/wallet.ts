import { type Account, type Address, type Chain, type Client, numberToHex, type Transport } from "viem";
import { getChainId } from "viem/actions";
import type { Hall } from "../chain/hall.ts";
import { explained } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { sameAddress } from "../values/address.ts";
import { asAccount, asText } from "../words/message.ts";
import { say } from "./words.ts";

/** Any viem wallet client that has an account. */
export type Wallet = Client<Transport, Chain | undefined, Account>;

/** Refuses a wallet that is on another chain, or has another account, than a plan was made for. */
export async function checkWallet(hall: Hall, wallet: Wallet, account: Address): Promise<void> {
  if (!sameAddress(wallet.account.address, account)) {
    throw new GuildhallError("WrongAccount", say("wrongAccount", { account: asAccount(account) }));
  }
  if ((await explained(getChainId(wallet))) !== hall.config.chain.id) {
    throw new GuildhallError("WrongChain", say("wrongChain", { chain: asText(hall.config.chain.name) }));
  }
}

interface Capabilities {
  atomic?: { status?: string };
  /** From a draft of EIP-5792, which Safe's provider follows. */
  atomicBatch?: { supported?: boolean };
  paymasterService?: { supported?: boolean };
  /** ERC-8132. */
  gasLimitOverride?: { supported?: boolean };
}

export interface Abilities {
  batches: boolean;
  sponsors: boolean;
  /** Whether a call in a batch can carry its own gas limit. */
  takesGas: boolean;
}

/** What a wallet says of itself on this chain (EIP-5792). One that does not answer can do none of it. */
export async function getAbilities(hall: Hall, wallet: Wallet): Promise<Abilities> {
  const chain = numberToHex(hall.config.chain.id);
  const byChain: Record<string, Capabilities | undefined> | undefined = await wallet
    .request({ method: "wallet_getCapabilities", params: [wallet.account.address, [chain]] }, { retryCount: 0 })
    .catch(() => undefined);
  // What holds on every chain is listed under chain zero.
  const { atomic, atomicBatch, paymasterService, gasLimitOverride } = { ...byChain?.["0x0"], ...byChain?.[chain] };
  return {
    // `ready` would first ask to turn the account into a contract, which is not ours to suggest.
    batches: atomic ? atomic.status === "supported" : atomicBatch?.supported === true,
    sponsors: paymasterService?.supported === true,
    takesGas: gasLimitOverride?.supported === true,
  };
}
