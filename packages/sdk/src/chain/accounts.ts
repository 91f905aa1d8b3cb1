import { type Address, parseAbi } from "viem";
import { getCode } from "viem/actions";
import { explained, unlessRefused } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { addressesOf } from "../registry/addresses.ts";
import { createdBy } from "../registry/created.ts";
import { CONTRACTS, type MadeKind } from "../registry/registered.ts";
import { sameAddress } from "../values/address.ts";
import { asAccount, type Message } from "../words/message.ts";
import type { Hall } from "./hall.ts";
import { say } from "./payee.words.ts";
import { readContract } from "./read.ts";

/** `wallet` covers plain accounts, EIP-7702 accounts and Safes. `guildhall` is one of the deployment's own contracts. */
type AccountKind = "wallet" | MadeKind | "guildhall" | "token" | "contract";

const DELEGATION_PREFIX = "0xef0100";
const vouchAbi = parseAbi(["function vouch(address) view returns (bool)"]);
const safeAbi = parseAbi(["function getThreshold() view returns (uint256)"]);

const ownAddresses = ({ config }: Hall): Address[] =>
  CONTRACTS.flatMap((contract) =>
    addressesOf(config, contract).flatMap((own) => [own, ...createdBy(own.address, contract)]),
  ).map(({ address }) => address);

async function getAccountKind(hall: Hall, address: Address): Promise<AccountKind> {
  if (ownAddresses(hall).some((own) => sameAddress(own, address))) return "guildhall";
  if (hall.config.tokens.some((token) => sameAddress(token.address, address))) return "token";

  if (!(await isContract(hall, address))) return "wallet";

  const [made, safe] = await explained(Promise.all([madeAs(hall, address), isSafe(hall, address)]));
  return made ?? (safe ? "wallet" : "contract");
}

/** Asks every edition of every factory whether it made the contract. */
async function madeAs(hall: Hall, account: Address): Promise<MadeKind | undefined> {
  const asking = CONTRACTS.flatMap((contract) => {
    if (!contract.makes) return [];
    const { kind, vouch } = contract.makes;
    const abi = [{ ...vouchAbi[0], name: vouch }] as const;
    return addressesOf(hall.config, contract).map(async ({ address }) => {
      const isOwn = await readContract(hall.client, { address, abi, functionName: vouch, args: [account] });
      return isOwn ? (kind as MadeKind) : undefined;
    });
  });
  return (await Promise.all(asking)).find((kind) => kind !== undefined);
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
