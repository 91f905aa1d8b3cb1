import { bankFactoryAbi, juryFactoryAbi } from "@guildhall/abi";
import { type Address, parseAbi } from "viem";
import { getCode, readContract } from "viem/actions";
import { explained, unlessRefused } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { sameAddress } from "../values/address.ts";
import { asAccount, type Message } from "../words/message.ts";
import type { Hall } from "./hall.ts";
import { say } from "./payee.words.ts";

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
  const threshold = readContract(hall.client, { address, abi: safeAbi, functionName: "getThreshold" });
  return ((await unlessRefused(threshold)) ?? 0n) > 0n;
}

async function isContract(hall: Hall, address: Address): Promise<boolean> {
  const code = await explained(getCode(hall.client, { address }));
  return code !== undefined && !code.startsWith(DELEGATION_PREFIX);
}

/**
 * Refuses an address that could never spend what it is sent.
 * @param field Named in the refusal.
 * @returns Warnings to show before signing.
 */
export async function checkPayee(hall: Hall, address: Address, field: string): Promise<Message[]> {
  const kind = await getAccountKind(hall, address);
  if (kind === "wallet") return [];
  if (kind === "contract") return [say("unknownContract", { payee: asAccount(address) })];
  throw new GuildhallError("InvalidAccount", say(`cannotSpend.${kind}`), { field });
}
