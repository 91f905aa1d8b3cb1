import * as v from "valibot";
import type { Address } from "viem";
import { getHead, type Hall } from "../../chain/hall.ts";
import { makeTask, type WordedTask } from "../../inbox/task.ts";
import { sameAddress } from "../../values/address.ts";
import { anAddress, checkArguments } from "../../values/arguments.ts";
import { hasPassed } from "../../values/time.ts";
import { asTime, type Message } from "../../words/message.ts";
import { bankRefusal, mustClaim } from "./actions.ts";
import { type Bank, listBanks } from "./bank.ts";
import { asEther } from "./ether.ts";
import { say } from "./tasks.words.ts";

interface Need {
  kind: "withdraw" | "sweep" | "acceptHandover";
  action: Message;
  ifIgnored: Message;
  due?: number | undefined;
}

/** Who else could come to take this account's balance, if anyone. */
function takerOf(bank: Bank): "owner" | "nextOwner" | undefined {
  if (!sameAddress(bank.account, bank.owner)) return "owner";
  return bank.nextOwner && !sameAddress(bank.nextOwner, bank.owner) ? "nextOwner" : undefined;
}

function toWithdraw(hall: Hall, bank: Bank, now: number): Need | undefined {
  const taker = takerOf(bank);
  // With no claim period no later warning can come, and whoever was paid by a transfer has had none.
  const isExposed = bank.claimDays === 0 && bank.balance > 0n && taker !== undefined;
  if (!mustClaim(bank) && !isExposed) return undefined;

  const balance = asEther(hall, bank.balance);
  const action = mustClaim(bank) ? say("withdraw.destroyed", { balance }) : say("withdraw.noClaimPeriod", { balance });
  // It stays the due time once it has passed, which keeps the task at the top for as long as it can still be done.
  const due = bank.claimsEndAt;
  if (!taker) return { kind: "withdraw", action, due, ifIgnored: say("withdraw.safe", { balance }) };

  const ifIgnored =
    due === undefined || hasPassed(due, now)
      ? say(`takes.${taker}.now`, { balance })
      : say(`takes.${taker}.later`, { balance, time: asTime(due) });
  return { kind: "withdraw", action, due, ifIgnored };
}

function toSweep(hall: Hall, bank: Bank, now: number): Need | undefined {
  if (bank.holdings === 0n || bankRefusal(bank, "sweep", now)) return undefined;
  const holdings = asEther(hall, bank.holdings);
  return { kind: "sweep", action: say("sweep", { holdings }), ifIgnored: say("sweep.ifIgnored") };
}

function toAccept(bank: Bank, now: number): Need | undefined {
  if (bankRefusal(bank, "acceptHandover", now)) return undefined;
  return { kind: "acceptHandover", action: say("accept"), ifIgnored: say("accept.ifIgnored") };
}

/** What one bank asks of the account that it was read for. */
export function tasksInBank(hall: Hall, bank: Bank, now: number): WordedTask[] {
  const record = { kind: "bank", address: bank.address } as const;
  return [toWithdraw(hall, bank, now), toSweep(hall, bank, now), toAccept(bank, now)]
    .filter((need) => need !== undefined)
    .map((need) => makeTask({ record, ...need, due: need.due, key: `bank:${bank.address}:${need.kind}` }));
}

/** What `getBankTasks` takes. */
export interface BankTasksInput {
  account: Address;
  /** The default is the time of the latest block. */
  now?: number | undefined;
}

/**
 * Balances that someone else can come to take with no further notice, banks to sweep, and handovers to accept.
 *
 * @example
 * for (const { action, ifIgnored } of await getBankTasks(hall, { account })) console.log(action, ifIgnored);
 */
export async function getBankTasks(hall: Hall, input: BankTasksInput): Promise<WordedTask[]> {
  checkArguments(hall, input, { account: anAddress, now: v.optional(v.number()) });
  const banks = await listBanks(hall, { account: input.account });
  const now = input.now ?? (await getHead(hall)).time;
  return banks.flatMap((bank) => tasksInBank(hall, bank, now));
}
