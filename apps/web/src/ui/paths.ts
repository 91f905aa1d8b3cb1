import type { Address } from "viem";

// People share these links, so they never change.
export const agreementPath = (id: bigint) => `/agreement/?id=${id}`;
export const ballotPath = (id: bigint) => `/ballot/?id=${id}`;
export const bankPath = (address: Address) => `/bank/?address=${address}`;
