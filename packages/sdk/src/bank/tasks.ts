import type { Address } from "viem";
import type { Hall } from "../chain/hall.ts";
import type { Task } from "../tasks.ts";
import { type BankAction, bankRefusal } from "./actions.ts";
import { type Bank, listBanks } from "./bank.ts";
import { inEther } from "./wording.ts";

/** Whether the account that `bank` was read for will lose money unless it withdraws. */
export const mustClaim = (bank: Bank): boolean => bank.status === "Destroyed" && bank.balance > 0n;

/** Balances to claim from destroyed banks, banks to sweep, and handovers to accept. */
export async function getBankTasks(hall: Hall, account: Address, now: number): Promise<Task[]> {
  return (await listBanks(hall, account)).flatMap((bank) => {
    const record = { kind: "bank", address: bank.address } as const;
    const may = (action: BankAction) => !bankRefusal(bank, action, now);
    const tasks: Task[] = [];
    if (mustClaim(bank)) {
      const action = `Withdraw ${inEther(hall, bank.balance)} from a destroyed bank`;
      tasks.push({ record, action, due: bank.claimsEndAt });
    }
    if (may("sweep") && bank.holdings > 0n) {
      tasks.push({ record, action: `Sweep the unclaimed ${inEther(hall, bank.holdings)}`, due: undefined });
    }
    if (may("acceptHandover")) tasks.push({ record, action: "Accept ownership of the bank", due: undefined });
    return tasks;
  });
}
