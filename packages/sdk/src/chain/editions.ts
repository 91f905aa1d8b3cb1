import type { Address } from "viem";
import { addressesOf } from "../registry/addresses.ts";
import type { Contract } from "../registry/manifest.ts";
import { CONTRACTS } from "../registry/registered.ts";
import { checkHall } from "../values/arguments.ts";
import { answersProbe, type Hall } from "./hall.ts";

export interface DeployedContract {
  /** As in Solidity, such as "Escrow". */
  name: string;
  /** Its key in `guildhall.json`. */
  key: string;
  address: Address;
  /** Counted from 1. */
  edition: number;
}

/**
 * Each address that a deployment has for a contract, oldest first, with its edition. A key gives only the least
 * that the edition can be, so the contract is asked about later ones. With a single edition nothing is asked.
 * @public For a feature, to tell what its contract can do.
 */
export function getEditions(hall: Hall, contract: Contract): Promise<DeployedContract[]> {
  const { name, editions } = contract;
  return Promise.all(
    addressesOf(hall.config, contract).map(async ({ key, address }) => {
      const least = editions.findIndex((edition) => edition.key === key) + 1;
      const later = await Promise.all(editions.slice(least).map(({ probe }) => answersProbe(hall, { address, probe })));
      return { name, key, address, edition: least + later.lastIndexOf(true) + 1 };
    }),
  );
}

/**
 * Every contract of a deployment, with its edition.
 *
 * @example
 * await getContracts(hall); // [{ name: "Escrow", key: "escrow", address: "0x5F…", edition: 1 }, …]
 */
export async function getContracts(hall: Hall): Promise<DeployedContract[]> {
  checkHall(hall);
  return (await Promise.all(CONTRACTS.map((contract) => getEditions(hall, contract)))).flat();
}
