import type { Address } from "viem";
import type { Config } from "../../chain/config.ts";
import { answersProbe, type Hall } from "../../chain/hall.ts";
import { jury } from "./feature.ts";

/** A jury factory, and the one escrow in which its juries can rule. */
export interface Factory {
  address: Address;
  escrow: Address;
}

export const newestFactory = ({ contracts }: Config): Factory =>
  contracts.juryFactory2 && contracts.escrow2
    ? { address: contracts.juryFactory2, escrow: contracts.escrow2 }
    : { address: contracts.juryFactory, escrow: contracts.escrow };

/** A deployment's jury factories, oldest first. */
export function factoriesOf(config: Config): Factory[] {
  const { juryFactory, escrow } = config.contracts;
  const newest = newestFactory(config);
  return newest.address === juryFactory ? [newest] : [{ address: juryFactory, escrow }, newest];
}

const loneEditions = new WeakMap<Hall, 1 | 2>();

/** A lone factory is of the first edition on a site that was never upgraded, and of the second on a new one. */
export async function getEdition(hall: Hall, { address }: Factory): Promise<1 | 2> {
  const { juryFactory2 } = hall.config.contracts;
  if (juryFactory2) return address === juryFactory2 ? 2 : 1;
  const { probe } = jury.contracts[0].editions[1];
  const edition = loneEditions.get(hall) ?? ((await answersProbe(hall, { address, probe })) ? 2 : 1);
  loneEditions.set(hall, edition);
  return edition;
}
