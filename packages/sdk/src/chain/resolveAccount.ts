import type { Address } from "viem";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { parseAddress, unwrapAccount } from "../values/address.ts";
import type { Hall } from "./hall.ts";

/**
 * Reads an address as `parseAddress` does, or resolves an ENS name where the configuration has a way to. A name gives
 * its address for the configured chain.
 */
export async function resolveAccount(hall: Hall, input: string): Promise<Address> {
  // Joiners are invisible marks too, but a name's emoji are spelt with them.
  const text = /[:/]/.test(input) ? unwrapAccount(input).account : input.trim();
  if (!/^[^\s.]+(\.[^\s.]+)*\.[^\s.\d]+$/.test(text)) return parseAddress(input);

  const { ens, chain } = hall.config;
  if (!ens) {
    const message = "This site is not set up to look up ENS names. Enter the address, which starts with 0x.";
    throw new GuildhallError("InvalidAccount", message);
  }
  // The name tables are large, so they load only for someone who types a name.
  const { resolveName } = await import("./ens.ts");
  return parseAddress(await resolveName(text, ens, chain));
}
