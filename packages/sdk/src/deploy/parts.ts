import { bankFactoryAbi, juryFactoryAbi } from "@guildhall/abi";
import {
  ballotsCode,
  bankFactoryCode,
  type Code,
  escrowCode,
  juryFactoryCode,
  testDollarCode,
} from "@guildhall/abi/bytecode";
import { type Address, encodeDeployData, encodeFunctionData, getContractAddress, type Hex } from "viem";
import type { DeploymentPart, DeploymentRecord } from "./record.ts";

export type ContractPart = Exclude<DeploymentPart, "firstBank">;

export const LABELS: Record<DeploymentPart, string> = {
  escrow: "Escrow",
  ballots: "Ballots",
  juryFactory: "JuryFactory",
  bankFactory: "BankFactory",
  firstBank: "The first bank",
  testDollar: "TestDollar",
};

const CODE: Record<ContractPart, Code> = {
  escrow: escrowCode,
  ballots: ballotsCode,
  juryFactory: juryFactoryCode,
  bankFactory: bankFactoryCode,
  testDollar: testDollarCode,
};

/** A part is of use only with the very contracts that it was made for. */
export const NEEDS: Partial<Record<DeploymentPart, ContractPart[]>> = {
  juryFactory: ["escrow", "ballots"],
  firstBank: ["bankFactory"],
};

const FIRST_BANK_NAME = "Members' bank";

/** Before a part has a nonce, this is a stand-in that serves for an estimate. */
export function addressOf({ deployer, nonces }: DeploymentRecord, part: ContractPart): Address {
  return getContractAddress({ from: deployer, nonce: BigInt(nonces[part] ?? 0) });
}

export function transactionOf(record: DeploymentRecord, part: DeploymentPart): { to?: Address; data: Hex } {
  if (part === "firstBank") {
    const args = [FIRST_BANK_NAME, record.bankOwner, record.claimDays] as const;
    const data = encodeFunctionData({ abi: bankFactoryAbi, functionName: "newBank", args });
    return { to: addressOf(record, "bankFactory"), data };
  }
  if (part !== "juryFactory") return { data: CODE[part].creation };

  const args = [addressOf(record, "escrow"), addressOf(record, "ballots")] as const;
  return { data: encodeDeployData({ abi: juryFactoryAbi, bytecode: juryFactoryCode.creation, args }) };
}

/** Whether code on a chain is this release's, apart from the words that its constructor fills in. */
export function isCodeOf(part: ContractPart, deployed: Hex): boolean {
  const { runtime, immutables } = CODE[part];
  const blanked = immutables.reduce<string>(
    (code, offset) => code.slice(0, 2 + offset * 2) + "0".repeat(64) + code.slice(66 + offset * 2),
    deployed.toLowerCase(),
  );
  return blanked === runtime;
}
