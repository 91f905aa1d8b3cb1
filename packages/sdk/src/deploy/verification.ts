import type { Address } from "viem";
import type { Config } from "../chain/config.ts";
import { inEnglish } from "../words/english.ts";
import { encodeAddresses, loadParts, newestAddresses } from "./parts.ts";
import type { DeploymentRecord } from "./record.ts";

export interface VerifiableContract {
  address: Address;
  /** In hexadecimal without the 0x, as explorers want them. */
  constructorArguments: string;
}

/**
 * What an explorer's form asks about each of this release's contracts in a deployment, by its name in Solidity.
 * @param record With it, the contracts that the deployment had a factory make are described too.
 * @example
 * (await describeContracts(config)).Escrow; // { address: "0x5F…", constructorArguments: "" }
 */
export async function describeContracts(
  config: Config,
  record?: DeploymentRecord,
): Promise<Record<string, VerifiableContract>> {
  const addresses = newestAddresses(config);
  const contracts = (await loadParts()).flatMap((part) => {
    if ("made" in part) return (record && part.made(record)) ?? [];
    const address = addresses.get(part.key);
    const needed = (part.needs ?? []).flatMap((key) => addresses.get(key) ?? []);
    return address ? { name: inEnglish(part.label), address, constructorArguments: encodeAddresses(needed) } : [];
  });
  return Object.fromEntries(
    contracts.map(({ name, address, constructorArguments }) => [
      name,
      { address, constructorArguments: constructorArguments.slice(2) },
    ]),
  );
}
