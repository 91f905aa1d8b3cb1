import { type Address, getContractAddress } from "viem";
import type { Contract } from "./manifest.ts";

/** Where the contracts are that the constructor of the one at `from` created. A contract's nonces start at 1. */
export const createdBy = (from: Address, { creates = [] }: Contract): { name: string; address: Address }[] =>
  creates.map((name, position) => ({ name, address: getContractAddress({ from, nonce: BigInt(position + 1) }) }));
