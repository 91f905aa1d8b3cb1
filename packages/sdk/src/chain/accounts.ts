import { bankFactoryAbi, juryFactoryAbi } from "@guildhall/abi";
import { type Address, createClient, http, parseAbi } from "viem";
import { getCode, readContract } from "viem/actions";
import { explainError, explained, isOutage } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { parseAddress, sameAddress } from "../values/address.ts";
import type { Hall } from "./hall.ts";

/** `wallet` covers plain accounts, EIP-7702 accounts and Safes. `guildhall` is one of the deployment's own contracts. */
export type AccountKind = "wallet" | "jury" | "bank" | "guildhall" | "token" | "contract";

const DELEGATION_PREFIX = "0xef0100";
const safeAbi = parseAbi(["function getThreshold() view returns (uint256)"]);

export async function getAccountKind(hall: Hall, address: Address): Promise<AccountKind> {
  const { contracts, tokens } = hall.config;
  if (Object.values(contracts).some((own) => sameAddress(own, address))) return "guildhall";
  if (tokens.some((token) => sameAddress(token.address, address))) return "token";

  if (!(await isContract(hall, address))) return "wallet";

  const args = [address] as const;
  const [isJury, isBank, safe] = await explained(
    Promise.all([
      readContract(hall.client, { address: contracts.juryFactory, abi: juryFactoryAbi, functionName: "isJury", args }),
      readContract(hall.client, { address: contracts.bankFactory, abi: bankFactoryAbi, functionName: "isBank", args }),
      isSafe(hall, address),
    ]),
  );
  if (isJury) return "jury";
  if (isBank) return "bank";
  return safe ? "wallet" : "contract";
}

/** Whether the address answers as a Safe does. An EIP-7702 account is not one: it sends its own transactions. */
export async function isSafe(hall: Hall, address: Address): Promise<boolean> {
  if (!(await isContract(hall, address))) return false;
  return readContract(hall.client, { address, abi: safeAbi, functionName: "getThreshold" }).then(
    (threshold) => threshold > 0n,
    (error: unknown) => {
      if (isOutage(error)) throw explainError(error);
      return false;
    },
  );
}

async function isContract(hall: Hall, address: Address): Promise<boolean> {
  const code = await explained(getCode(hall.client, { address }));
  return code !== undefined && !code.startsWith(DELEGATION_PREFIX);
}

const CANNOT_SPEND: Partial<Record<AccountKind, string>> = {
  guildhall: "one of Guildhall's own contracts",
  jury: "a jury",
  bank: "a bank",
  token: "a token's contract",
};

/**
 * Refuses an address that could never spend what it is sent.
 * @param field Named in the refusal.
 * @returns Warnings to show before signing.
 */
export async function checkPayee(hall: Hall, address: Address, field: string): Promise<string[]> {
  const kind = await getAccountKind(hall, address);
  const what = CANNOT_SPEND[kind];
  if (what) {
    const message = `This address is ${what}, which could never spend the money. Use a person's or a wallet's address.`;
    throw new GuildhallError("InvalidAccount", message, { field });
  }
  if (kind === "wallet") return [];
  return [
    `${address} is a contract, and not a wallet that Guildhall knows. Make sure that it can spend what it receives.`,
  ];
}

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
