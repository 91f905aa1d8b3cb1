import { bankFactoryAbi } from "@guildhall/abi";
import * as v from "valibot";
import { type Address, type ContractFunctionReturnType, encodeEventTopics, parseEventLogs, zeroAddress } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { getLogsAt } from "../../chain/history.ts";
import { readPages } from "../../chain/paging.ts";
import { readContract } from "../../chain/read.ts";
import { explainError, explained } from "../../errors/explainError.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { parseAddress, sameAddress } from "../../values/address.ts";
import { addressOf, anAddress, aRecordOrAddress, checkArguments } from "../../values/arguments.ts";
import { optionalTime } from "../../values/time.ts";
import { cleanLine } from "../../words/clean.ts";
import { say } from "./bank.words.ts";
import { bankFactories } from "./factories.ts";

/** `Destroyed` lasts until the owner sweeps, which may be later than the end of the claim period. */
export type BankStatus = "Open" | "Destroyed" | "Swept";

/** A bank, as one account sees it. Amounts are in wei. */
export interface Bank {
  address: Address;
  status: BankStatus;
  owner: Address;
  /** Who has been offered the bank and has not yet accepted. */
  nextOwner: Address | undefined;
  claimDays: number;
  destroyedAt: number | undefined;
  /** From when the owner may sweep. */
  claimsEndAt: number | undefined;
  sweptAt: number | undefined;
  /** All the ether that the bank holds. */
  holdings: bigint;
  openedBlock: number;
  /** The account that it was read for, if any. */
  account: Address | undefined;
  /** That account's balance. */
  balance: bigint;
  /** The block of that account's latest entry, or zero if it has none. */
  lastBlock: number;
}

/** Wherever a bank is asked for, its address will do. */
export type BankOrAddress = Pick<Bank, "address"> | Address;

type BankView = ContractFunctionReturnType<typeof bankFactoryAbi, "view", "getBank">;

const BANKS_PER_CALL = 100;

const factoriesOf = (hall: Hall) => bankFactories(hall.config).map((address) => ({ address, abi: bankFactoryAbi }));

function toBank(view: BankView, account: Address | undefined): Bank {
  const destroyedAt = optionalTime(view.destroyedAt);
  const sweptAt = optionalTime(view.sweptAt);
  return {
    address: view.bank,
    status: sweptAt ? "Swept" : destroyedAt ? "Destroyed" : "Open",
    owner: view.owner,
    nextOwner: view.pendingOwner === zeroAddress ? undefined : view.pendingOwner,
    claimDays: view.claimDays,
    destroyedAt,
    claimsEndAt: optionalTime(view.claimsEndAt),
    sweptAt,
    holdings: view.holdings,
    openedBlock: view.openedBlock,
    account,
    balance: view.accountBalance,
    lastBlock: view.accountLastBlock,
  };
}

/** Reads a bank's address, as from a link. */
export function parseBankAddress(input: string | null | undefined): Address {
  try {
    return parseAddress(input ?? "");
  } catch (error) {
    const cause = input?.trim() ? [say("invalid"), ...explainError(error).messages] : [say("missing")];
    throw new GuildhallError("InvalidId", [...cause, say("check")]);
  }
}

/** Whether the account that `bank` was read for owns it, has been offered it, or has ever had a balance in it. */
export const isInvolvedIn = (bank: Bank): boolean =>
  bank.lastBlock > 0 || sameAddress(bank.account, bank.owner) || sameAddress(bank.account, bank.nextOwner);

/** Which bank to read, and for whom. */
export interface BankInput {
  bank: BankOrAddress;
  /** Whose balance to read with it. */
  account?: Address | undefined;
}

export const BANK_INPUT = { bank: aRecordOrAddress, account: v.nullish(anAddress) };

/**
 * Reads a bank afresh. It asks the factories and never the address itself, which could answer anything.
 *
 * @throws `UnknownBank` for a look-alike.
 * @example
 * const { status, balance } = await getBank(hall, { bank: "0x…", account });
 */
export async function getBank(hall: Hall, input: BankInput): Promise<Bank> {
  checkArguments(hall, input, BANK_INPUT);
  const args = [addressOf(input.bank), input.account ?? zeroAddress] as const;
  const asking = factoriesOf(hall).map((factory) =>
    explained(readContract(hall.client, { ...factory, functionName: "getBank", args })),
  );
  // A bank is called a look-alike only if every factory has said so.
  const view = await Promise.any(asking).catch(({ errors }: { errors: GuildhallError[] }) => {
    throw errors.find(({ code }) => code !== "UnknownBank") ?? errors[0];
  });
  return toBank(view, input.account);
}

/** Whether a caller gave a bank that was read, and not just its address. */
export const wasRead = (bank: BankOrAddress): bank is Bank => typeof bank === "object" && "openedBlock" in bank;

/** What `listBanks` takes. */
export interface ListBanksInput {
  /** Whose balances to read with them. */
  account?: Address | undefined;
}

/**
 * Every bank, oldest first. The first came with the deployment.
 *
 * @example
 * const mine = (await listBanks(hall, { account })).filter(isInvolvedIn);
 */
export async function listBanks(hall: Hall, input: ListBanksInput = {}): Promise<Bank[]> {
  checkArguments(hall, input, { account: v.nullish(anAddress) });
  const { account } = input;
  const reading = factoriesOf(hall).map(async (factory) => {
    const total = await explained(readContract(hall.client, { ...factory, functionName: "bankCount" }));
    return readPages(0, Number(total), BANKS_PER_CALL, (start, count) => {
      const args = [BigInt(start), BigInt(count), account ?? zeroAddress] as const;
      return explained(readContract(hall.client, { ...factory, functionName: "getBanks", args }));
    });
  });
  // Older programs go on opening banks in the older factory.
  const views = (await Promise.all(reading)).flat().sort((a, b) => a.openedBlock - b.openedBlock);
  return views.map((view) => toBank(view, account));
}

/** What `getBankName` takes. */
export interface BankNameInput {
  bank: BankOrAddress;
}

/**
 * The name that a bank was opened with, or `undefined` if the node has pruned it. Anyone can open a bank of any name.
 *
 * @example
 * await getBankName(hall, { bank }); // "Members' bank"
 */
export async function getBankName(hall: Hall, input: BankNameInput): Promise<string | undefined> {
  checkArguments(hall, input, { bank: aRecordOrAddress });
  const bank = wasRead(input.bank) ? input.bank : await getBank(hall, input);
  const event = { abi: bankFactoryAbi, eventName: "BankOpened" } as const;
  const topics = encodeEventTopics({ ...event, args: { bank: bank.address } }).slice(0, 2);
  const filters = bankFactories(hall.config).map((address) => ({ address, topics }));
  const logs = await getLogsAt(hall, filters, bank.openedBlock);
  const [opened] = parseEventLogs({ ...event, logs });
  return opened && cleanLine(opened.args.name);
}
