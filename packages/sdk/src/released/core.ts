// The core's reads as 0.1.0 took them. Sending and the local chain are apart, so that a page that reads loads neither.
import type { Address } from "viem";
import { type Asset, getAsset as currentAsset, getHoldings as currentHoldings } from "../chain/asset.ts";
import { resolveAccount as currentAccount } from "../chain/resolveAccount.ts";
import { alsoPositional } from "./alsoPositional.ts";

/** An asset's symbol and decimals, as in `getAsset(hall, { address })`. */
export const getAsset = /* @__PURE__ */ alsoPositional(currentAsset, (address: Address) => ({ address }));

/** What an account holds in its own wallet, as in `getHoldings(hall, { asset, account })`. */
export const getHoldings = /* @__PURE__ */ alsoPositional(currentHoldings, (asset: Asset, account: Address) => ({
  asset,
  account,
}));

/** Reads a typed address or ENS name, as in `resolveAccount(hall, { text })`. */
export const resolveAccount = /* @__PURE__ */ alsoPositional(currentAccount, (text: string) => ({ text }));
