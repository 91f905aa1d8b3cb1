import type { Address } from "viem";

// People share these links, so they never change.
export const BANKS_PATH = "/banks/";
export const NEW_BANK_PATH = "/banks/new/";
export const BANK_PATH = "/bank/";
export const bankPath = (address: Address) => `${BANK_PATH}?address=${address}`;
