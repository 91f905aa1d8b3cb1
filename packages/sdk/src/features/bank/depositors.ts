import { bankAbi } from "@guildhall/abi";
import { type Address, formatLog, numberToHex, parseEventLogs } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { readContract } from "../../chain/read.ts";
import { explained } from "../../errors/explainError.ts";
import { aRecordOrAddress, checkArguments } from "../../values/arguments.ts";
import { type BankOrAddress, getBank, wasRead } from "./bank.ts";

/** What `findDepositors` takes. */
export interface DepositorsInput {
  bank: BankOrAddress;
}

/** Whose money a bank holds. Amounts are in wei. */
export interface Depositors {
  /** Largest balance first. */
  found: { account: Address; balance: bigint }[];
  /** What the bank holds beyond those balances. */
  unlisted: bigint;
}

const MOST_LISTED = 50;

/**
 * Who has money in a bank, as far as one query of its logs can tell: the contract keeps no list, and
 * many nodes refuse so wide a query, or never finish it. The balances themselves come from the contract.
 *
 * @example
 * const { found, unlisted } = await findDepositors(hall, { bank });
 */
export async function findDepositors(hall: Hall, input: DepositorsInput): Promise<Depositors> {
  checkArguments(hall, input, { bank: aRecordOrAddress });
  const bank = wasRead(input.bank) ? input.bank : await getBank(hall, input);
  const { address, holdings } = bank;
  if (holdings === 0n) return { found: [], unlisted: 0n };

  const filter = { address, fromBlock: numberToHex(bank.openedBlock), toBlock: "latest" } as const;
  const logs = await hall.client
    .request({ method: "eth_getLogs", params: [filter] }, { retryCount: 0 })
    .catch(() => []);
  const totals = new Map<Address, bigint>();
  const add = (account: Address, amount: bigint) => totals.set(account, (totals.get(account) ?? 0n) + amount);
  for (const { eventName, args } of parseEventLogs({ abi: bankAbi, logs: logs.map((log) => formatLog(log)) })) {
    if (eventName === "Deposited") add(args.account, args.amount);
    if (eventName === "Withdrawn") add(args.account, -args.amount);
    if (eventName === "Transferred") {
      add(args.from, -args.amount);
      add(args.to, args.amount);
    }
  }

  const largest = [...totals].filter(([, total]) => total > 0n).sort(([, a], [, b]) => Number(b - a));
  const balances = await inParallel(largest.slice(0, MOST_LISTED), async ([account]) => ({
    account,
    balance: await explained(
      readContract(hall.client, { address, abi: bankAbi, functionName: "balanceOf", args: [account] }),
    ),
  }));
  const found = balances.filter(({ balance }) => balance > 0n);
  const unlisted = found.reduce((rest, { balance }) => rest - balance, holdings);
  return { found, unlisted: unlisted > 0n ? unlisted : 0n };
}
