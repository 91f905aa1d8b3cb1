import { juryFactoryAbi } from "@guildhall/abi";
import type { Address } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { readContract } from "../../chain/read.ts";
import { explained } from "../../errors/explainError.ts";
import { newestEscrow } from "./editions.ts";

/** The contract that a new agreement goes to. */
export interface Venue {
  escrow: Address;
  /** It is not the deployment's newest, and lacks review periods, requests and changes. */
  isEarlier: boolean;
}

/** The newest escrow, unless the arbitrator is a jury from before an upgrade, which can rule only in the old one. */
export async function getVenue(hall: Hall, arbitrator: Address): Promise<Venue> {
  const { escrow, escrow2, juryFactory } = hall.config.contracts;
  const question = { address: juryFactory, abi: juryFactoryAbi, functionName: "isJury", args: [arbitrator] } as const;
  const isEarlier = escrow2 !== undefined && (await explained(readContract(hall.client, question)));
  return { escrow: isEarlier ? escrow : newestEscrow(hall.config), isEarlier };
}
