import { bankAbi } from "@guildhall/abi";
import { type Address, getAbiItem, type Hash, parseEventLogs, toEventSelector } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { followHistory, type MinedLog, topicOf, withTimes } from "../../chain/history.ts";
import { sameAddress } from "../../values/address.ts";
import { checkArguments } from "../../values/arguments.ts";
import { cleanLine } from "../../words/clean.ts";
import { asAccount, type Message } from "../../words/message.ts";
import { BANK_INPUT, type Bank, type BankInput, getBank, wasRead } from "./bank.ts";
import { say } from "./statement.words.ts";

/** One change to an account's balance. Amounts are in wei. */
export interface StatementEntry {
  /** `swept` is a balance that was still in the bank when its owner swept it. */
  kind: "deposit" | "withdrawal" | "sent" | "received" | "swept";
  time: number;
  /** Negative for money out. */
  amount: bigint;
  /** After this entry. Unknown only in a swept bank whose earlier entries are missing. */
  balance: bigint | undefined;
  /** The other side of a transfer, or where a withdrawal went if not to the account itself. */
  counterparty: Address | undefined;
  note: string;
  /** A sweep is no event of the account's own, so it has none. */
  transaction: Hash | undefined;
}

/** One account's history in one bank. */
export interface Statement {
  /** Oldest first. */
  entries: StatementEntry[];
  /** False if the node no longer has the earlier entries. */
  complete: boolean;
}

const MOVES = ["Deposited", "Withdrawn", "Transferred"] as const;

const selectorOf = (name: (typeof MOVES)[number]) => toEventSelector(getAbiItem({ abi: bankAbi, name }));

const decode = (logs: MinedLog[]) => parseEventLogs({ abi: bankAbi, eventName: [...MOVES], logs });

/** An event, from the side of one account. */
function sideOf({ eventName, args }: ReturnType<typeof decode>[number], account: Address) {
  const { amount } = args;
  if (eventName === "Deposited") {
    return { kind: "deposit", amount, counterparty: undefined, note: "", previous: args.previousBlock } as const;
  }
  if (eventName === "Withdrawn") {
    const counterparty = sameAddress(args.to, account) ? undefined : args.to;
    return { kind: "withdrawal", amount: -amount, counterparty, note: "", previous: args.previousBlock } as const;
  }
  const note = cleanLine(args.note);
  return sameAddress(args.from, account)
    ? ({ kind: "sent", amount: -amount, counterparty: args.to, note, previous: args.fromPreviousBlock } as const)
    : ({ kind: "received", amount, counterparty: args.from, note, previous: args.toPreviousBlock } as const);
}

/** The bank as it was given if that answers the question, so that a statement agrees with the balance beside it. */
async function viewFor(hall: Hall, { bank, account }: BankInput): Promise<Bank> {
  return wasRead(bank) && (!account || sameAddress(account, bank.account)) ? bank : getBank(hall, { bank, account });
}

/**
 * An account's entries, with a running balance. Given a bank that was read for an account, it is that account's
 * statement up to the moment of that read.
 *
 * @example
 * const { entries, complete } = await getStatement(hall, { bank: "0x…", account });
 */
export async function getStatement(hall: Hall, input: BankInput): Promise<Statement> {
  checkArguments(hall, input, BANK_INPUT);
  const bank = await viewFor(hall, input);
  const { address, account } = bank;
  if (!account) return { entries: [], complete: true };

  const { events, complete } = await followHistory(hall, {
    filters: [
      { address, topics: [MOVES.map(selectorOf), topicOf(account)] },
      { address, topics: [selectorOf("Transferred"), null, topicOf(account)] },
    ],
    lastBlock: bank.lastBlock,
    decode,
    previousBlock: (event) => sideOf(event, account).previous,
  });
  const moves = (await withTimes(hall, events)).map(([event, { time, transaction }]) => {
    const { previous: _, ...move } = sideOf(event, account);
    return { ...move, time, transaction };
  });

  // Where early entries are missing, the present balance tells what they came to, unless a sweep has erased it.
  const total = moves.reduce((sum, move) => sum + move.amount, 0n);
  let balance = complete ? 0n : bank.sweptAt ? undefined : bank.balance - total;
  const entries: StatementEntry[] = moves.map((move) => {
    if (balance !== undefined) balance += move.amount;
    return { ...move, balance };
  });
  if (bank.sweptAt && balance) {
    const nothing = { counterparty: undefined, note: "", transaction: undefined };
    entries.push({ kind: "swept", time: bank.sweptAt, amount: -balance, balance: 0n, ...nothing });
  }
  return { entries, complete };
}

export const describeKind = (kind: StatementEntry["kind"]): Message => say(`entry.${kind}`);

/** An entry's line in a statement, such as "Paid to 0x…". */
export function describeEntry({ kind, counterparty }: StatementEntry): Message {
  if (!counterparty || kind === "deposit" || kind === "swept") return describeKind(kind);
  return say(`with.${kind}`, { other: asAccount(counterparty) });
}
