import type { Address } from "viem";
import type { Contract, Edition } from "./manifest.ts";

interface Deployment {
  contracts: Readonly<Record<string, Address | undefined>>;
}

/** Where a deployment has a contract, oldest first. New records belong in the last. */
export const addressesOf = ({ contracts }: Deployment, { editions }: Contract): (Edition & { address: Address })[] =>
  editions.flatMap((edition) => {
    const address = contracts[edition.key];
    return address ? { ...edition, address } : [];
  });

/** False for a feature that is newer than the deployment. */
export const isDeployed = (deployment: Deployment, { contracts }: { contracts: readonly Contract[] }): boolean =>
  contracts.every((contract) => addressesOf(deployment, contract).length > 0);
