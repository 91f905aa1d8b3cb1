// All that is particular to the deployed contracts is here and in editions, contractCalls, contractViews and contractEvents.

import { escrowAbi } from "@guildhall/abi";
import { type Address, type EncodeFunctionDataParameters, encodeFunctionData } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { escrowAt } from "./editions.ts";
import { say } from "./reads.words.ts";

// In the order of the contract's enums.
export const STATUSES = [undefined, "Open", "Active", "Disputed", "Closed"] as const;
export const ROLES = [undefined, "first", "second", "arbitrator"] as const;
export const ANSWERS = [undefined, "accepted", "declined"] as const;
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

export const escrowOf = (hall: Hall, id: bigint) => ({ address: escrowAt(hall.config, id), abi: escrowAbi }) as const;

type Call<Parameters> = Parameters extends unknown ? Omit<Parameters, "abi"> : never;

export const escrowCall = (to: Address, call: Call<EncodeFunctionDataParameters<typeof escrowAbi>>) => ({
  to,
  data: encodeFunctionData({ abi: escrowAbi, ...call } as EncodeFunctionDataParameters),
});
