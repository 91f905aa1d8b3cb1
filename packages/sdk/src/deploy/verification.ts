import type { Address } from "viem";
import type { Config } from "../chain/config.ts";
import { addressesOf } from "../registry/addresses.ts";
import { createdBy } from "../registry/created.ts";
import {
  type ContractPart,
  constructorArgumentsOf,
  contractOf,
  loadContractParts,
  loadParts,
  neededBy,
} from "./parts.ts";
import type { DeploymentRecord } from "./record.ts";

export interface VerifiableContract {
  address: Address;
  /** In hexadecimal without the 0x, as explorers want them. */
  constructorArguments: string;
}

function describeCreation(config: Config, part: ContractPart) {
  const contract = contractOf(part);
  const newest = addressesOf(config, contract).at(-1);
  if (!newest) return [];
  const { key, address } = newest;
  const place = { address, isAdded: key !== part.key, needed: neededBy(config, part, "newest") };
  return [
    { name: contract.name, address, constructorArguments: constructorArgumentsOf(part, place) },
    ...createdBy(address, contract).map((child) => ({
      ...child,
      constructorArguments: part.created?.[child.name]?.constructorArguments?.(place) ?? "0x",
    })),
  ];
}

/**
 * What an explorer's form asks about the newest of each contract in a deployment, by its name in Solidity.
 * @param record With it, the contracts that the deployment had a factory make are described too.
 * @example
 * (await describeContracts(config)).Ballots; // { address: "0xe7…", constructorArguments: "" }
 */
export async function describeContracts(
  config: Config,
  record?: DeploymentRecord,
): Promise<Record<string, VerifiableContract>> {
  const contracts = [
    ...(await loadContractParts()).flatMap((part) => describeCreation(config, part)),
    ...(await loadParts()).flatMap((part) => ("made" in part && record && part.made(record)) || []),
  ];
  return Object.fromEntries(
    contracts.map(({ name, address, constructorArguments }) => [
      name,
      { address, constructorArguments: constructorArguments.slice(2) },
    ]),
  );
}
