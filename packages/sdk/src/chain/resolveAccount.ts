import * as v from "valibot";
import type { Address } from "viem";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { parseAddress, unwrapAccount } from "../values/address.ts";
import { checkArguments } from "../values/arguments.ts";
import { say } from "./ens.words.ts";
import type { Hall } from "./hall.ts";

export interface ResolveAccountInput {
  /** What a person typed or pasted. */
  text: string;
}

/**
 * Reads an address as `parseAddress` does, or resolves an ENS name where the configuration has a way to. A name gives
 * its address for the configured chain.
 *
 * @example
 * await resolveAccount(hall, { text: "baker.eth" });
 */
export async function resolveAccount(hall: Hall, input: ResolveAccountInput): Promise<Address> {
  checkArguments(hall, input, { text: v.string() });
  const typed = input.text;
  // Joiners are invisible marks too, but a name's emoji are spelt with them.
  const text = /[:/]/.test(typed) ? unwrapAccount(typed).account : typed.trim();
  if (!/^[^\s.]+(\.[^\s.]+)*\.[^\s.\d]+$/.test(text)) return parseAddress(typed);

  const { ens, chain } = hall.config;
  if (!ens) throw new GuildhallError("InvalidAccount", say("notSetUp"));
  // The name tables are large, so they load only for someone who types a name.
  const { resolveName } = await import("./ens.ts");
  return parseAddress(await resolveName(text, ens, chain));
}
