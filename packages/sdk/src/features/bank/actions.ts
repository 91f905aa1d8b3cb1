import type { ContractErrorName, GuildhallError } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { sameAddress } from "../../values/address.ts";
import { hasPassed } from "../../values/time.ts";
import type { Bank } from "./bank.ts";

/** All that can be done in a bank. `handOver` also covers taking an offer back. */
export type BankAction =
  "deposit" | "withdraw" | "transfer" | "returnBalance" | "destroy" | "sweep" | "handOver" | "acceptHandover";

type Rule = [holds: boolean, otherwise: ContractErrorName];

/**
 * Why the account that `bank` was read for cannot do something now, or `undefined` if it can.
 * For `returnBalance`, which anyone may send, that account is the depositor.
 *
 * @example
 * bankRefusal(bank, "deposit", now)?.code; // "AlreadyDestroyed"
 */
export function bankRefusal(bank: Bank, action: BankAction, now: number): GuildhallError | undefined {
  const open: Rule = [bank.status === "Open", "AlreadyDestroyed"];
  const destroyed: Rule = [bank.status !== "Open", "NotDestroyed"];
  const unswept: Rule = [bank.status !== "Swept", "AlreadySwept"];
  const funded: Rule = [bank.balance > 0n, "InsufficientBalance"];
  const owner: Rule = [sameAddress(bank.account, bank.owner), "OwnableUnauthorizedAccount"];

  const rules: Record<BankAction, Rule[]> = {
    deposit: [open],
    withdraw: [unswept, funded],
    transfer: [open, funded],
    returnBalance: [destroyed, unswept, [bank.balance > 0n, "NothingToReturn"]],
    destroy: [owner, open],
    sweep: [owner, destroyed, unswept, [hasPassed(bank.claimsEndAt, now), "ClaimPeriodRunning"]],
    // The contract would let a swept bank change hands, but its owner has no powers left to pass on.
    handOver: [owner, unswept],
    acceptHandover: [[sameAddress(bank.account, bank.nextOwner), "OwnableUnauthorizedAccount"], unswept],
  };
  const broken = rules[action].find(([holds]) => !holds);
  return broken && refusal(broken[1]);
}

/**
 * Whether to show a button for an action. The lack of a balance hides none while there may yet be one: in an open
 * bank, or before the reader's account is known.
 */
export function isOnOffer(bank: Bank, action: BankAction, now: number): boolean {
  const mayYetHold = bank.status === "Open" || (!bank.account && bank.holdings > 0n);
  return !bankRefusal(mayYetHold ? { ...bank, balance: 1n } : bank, action, now);
}

/** Whether the account that `bank` was read for will lose money unless it withdraws. */
export const mustClaim = (bank: Bank): boolean => bank.status === "Destroyed" && bank.balance > 0n;
