import { parseEther } from "viem";
import {
  type NewPayLink,
  type PayLink,
  payLinkFragment,
  planNewPayLink,
  signPayLink,
} from "../src/features/escrow/index.ts";
import { DAY, DEMO_ACCOUNTS, localWallet, type Wallet } from "../src/index.ts";
import type { LocalChain } from "./localChain.ts";

/** The demo Seller's request for 1 ether, with 30 days to run. */
export async function linkInput(chain: LocalChain, changes: Partial<NewPayLink> = {}): Promise<NewPayLink> {
  const people = { account: DEMO_ACCOUNTS.Seller, arbitrator: DEMO_ACCOUNTS.Arbitrator };
  return { ...people, title: "A logo", price: parseEther("1"), deadline: (await chain.now()) + 30 * DAY, ...changes };
}

/** Signs a `linkInput`, with the node's own key unless a wallet is given. */
export async function signLink(
  chain: LocalChain,
  changes: Partial<NewPayLink> = {},
  wallet?: Wallet,
): Promise<PayLink> {
  const input = await linkInput(chain, wallet ? { account: wallet.account.address, ...changes } : changes);
  const { link } = await planNewPayLink(chain.hall, input);
  return signPayLink(chain.hall, { wallet: wallet ?? localWallet(chain.config, input.account), link });
}

export const pathOf = (link: PayLink): string => `/pay/#${payLinkFragment(link)}`;
