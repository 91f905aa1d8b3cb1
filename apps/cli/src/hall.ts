import { checkAddresses, checkChain, connect, type Hall, parseAddress } from "@guildhall/sdk";
import type { Address } from "viem";
import { readConfig } from "./files.ts";

/** The deployment that a `guildhall.json` names. A wrong chain or address is refused, and never read as empty. */
export async function openHall(configPath: string): Promise<Hall> {
  const hall = connect(await readConfig(configPath));
  await checkChain(hall);
  await checkAddresses(hall);
  return hall;
}

/** @param name The option or argument that gave it. */
export function readAddress(name: string, text: string): Address {
  try {
    return parseAddress(text);
  } catch (error) {
    throw new Error(`${name}: ${(error as Error).message}`);
  }
}
