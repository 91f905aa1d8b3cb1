import type { Address } from "viem";
import type { Hall } from "../../chain/hall.ts";
import type { Task } from "../../inbox/task.ts";
import { sameAddress } from "../../values/address.ts";
import { hasPassed } from "../../values/time.ts";
import { isoTime } from "../../words/figures.ts";
import { type BankAction, bankRefusal } from "./actions.ts";
import { type Bank, listBanks } from "./bank.ts";
import { inEther } from "./wording.ts";

type Need = Required<Pick<Task, "kind" | "action" | "due" | "ifIgnored">>;

/** Whether the account that `bank` was read for will lose money unless it withdraws. */
export const mustClaim = (bank: Bank): boolean => bank.status === "Destroyed" && bank.balance > 0n;

/** Who else could come to take this account's balance, if anyone. */
function takerOf(bank: Bank): string | undefined {
  if (!sameAddress(bank.account, bank.owner)) return "The bank's owner";
  return bank.nextOwner && !sameAddress(bank.nextOwner, bank.owner) ? "Whoever you offered the bank to" : undefined;
}

function toWithdraw(hall: Hall, bank: Bank, now: number): Need | undefined {
  const balance = inEther(hall, bank.balance);
  const taker = takerOf(bank);
  // It stays the due time once it has passed, which keeps the task at the top for as long as it can still be done.
  const due = bank.claimsEndAt;
  const when = due === undefined || hasPassed(due, now) ? "at any moment" : `from ${isoTime(due)}`;
  const ifIgnored = taker
    ? `${taker} can take your ${balance} for good ${when}.`
    : `Your ${balance} stays in the bank.`;

  if (mustClaim(bank)) return { kind: "withdraw", action: `Withdraw ${balance} from a destroyed bank`, due, ifIgnored };
  // With no claim period no later warning can come, and whoever was paid by a transfer has had none.
  if (bank.claimDays === 0 && bank.balance > 0n && taker) {
    return { kind: "withdraw", action: `Withdraw ${balance} from a bank with no claim period`, due, ifIgnored };
  }
  return undefined;
}

const toSweep = (hall: Hall, bank: Bank): Need => ({
  kind: "sweep",
  action: `Sweep the unclaimed ${inEther(hall, bank.holdings)}`,
  due: undefined,
  ifIgnored: "It stays in the bank, and its depositors can still withdraw it.",
});

const TO_ACCEPT: Need = {
  kind: "acceptHandover",
  action: "Accept ownership of the bank",
  due: undefined,
  ifIgnored: "The bank stays with its present owner, who can take the offer back.",
};

function tasksOf(hall: Hall, bank: Bank, now: number): Task[] {
  const may = (action: BankAction) => !bankRefusal(bank, action, now);
  const record = { kind: "bank", address: bank.address } as const;
  const needs = [
    toWithdraw(hall, bank, now),
    may("sweep") && bank.holdings > 0n && toSweep(hall, bank),
    may("acceptHandover") && TO_ACCEPT,
  ];
  return needs.flatMap((need) => (need ? { record, ...need, key: `bank:${bank.address}:${need.kind}` } : []));
}

/** Balances that someone else can come to take with no further notice, banks to sweep, and handovers to accept. */
export async function getBankTasks(hall: Hall, account: Address, now: number): Promise<Task[]> {
  return (await listBanks(hall, account)).flatMap((bank) => tasksOf(hall, bank, now));
}
