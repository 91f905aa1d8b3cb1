import { type Address, createClient, http } from "viem";
import { explainError, isOutage } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { parseAddress } from "../values/address.ts";
import type { Hall } from "./hall.ts";

/** The same address on Ethereum and its test networks. */
const UNIVERSAL_RESOLVER = "0xeEeEEEeE14D718C2B47D9923Deab1335E144EeEe";

/** Reads an address, or resolves an ENS name where the configuration has a way to. */
export async function resolveAccount(hall: Hall, input: string): Promise<Address> {
  const text = input.trim();
  if (!/^[^\s.]+(\.[^\s.]+)*\.[^\s.\d]+$/.test(text)) return parseAddress(text);

  const { ens } = hall.config;
  const invalid = (message: string) => new GuildhallError("InvalidAccount", message);
  if (!ens) throw invalid("This site is not set up to look up ENS names. Enter the address, which starts with 0x.");

  // The name tables are large, so they load only for someone who types a name.
  const { getEnsAddress, normalize } = await import("./ens.ts");
  let name: string;
  try {
    name = normalize(text);
  } catch {
    throw invalid("This is not a valid ENS name. Check its spelling.");
  }
  const client = createClient({ transport: http(ens.rpcUrl), ccipRead: false });
  const universalResolverAddress = ens.resolver ?? UNIVERSAL_RESOLVER;
  const address = await getEnsAddress(client, { name, universalResolverAddress }).catch((error: unknown) => {
    if (isOutage(error)) throw explainError(error);
    return null;
  });
  if (!address) throw invalid(`No address was found for ${name}. Check its spelling, or enter the address.`);
  return parseAddress(address);
}
