// All that is particular to the deployed contract is here and in contractCalls, contractViews and contractEvents.

import { escrowAbi } from "@guildhall/abi";
import { type EncodeFunctionDataParameters, encodeFunctionData } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { say } from "./reads.words.ts";

// In the order of the contract's enums.
export const STATUSES = [undefined, "Open", "Active", "Disputed", "Closed"] as const;
export const ROLES = [undefined, "first", "second", "arbitrator"] as const;
export const PARTY_ROLES = [undefined, "first", "second"] as const;
export const REASONS = [
  undefined,
  "Cancelled",
  "Refunded",
  "Released",
  "Settled",
  "Completed",
  "Ruled",
  "Expired",
] as const;

export function known<Member>(members: readonly (Member | undefined)[], position: number): Member {
  const member = members[position];
  if (member !== undefined) return member;
  throw new GuildhallError("NewerVersion", say("newer"));
}

export const escrowOf = (hall: Hall) => ({ address: hall.config.contracts.escrow, abi: escrowAbi }) as const;

type Call<Parameters> = Parameters extends unknown ? Omit<Parameters, "abi"> : never;

export const escrowCall = (hall: Hall, call: Call<EncodeFunctionDataParameters<typeof escrowAbi>>) => ({
  to: hall.config.contracts.escrow,
  data: encodeFunctionData({ abi: escrowAbi, ...call } as EncodeFunctionDataParameters),
});
