import { etherOf } from "../../chain/asset.ts";
import type { Hall } from "../../chain/hall.ts";
import { hasPassed, plural } from "../../values/time.ts";
import { formatAmount, isoTime } from "../../words/figures.ts";
import type { Bank } from "./bank.ts";

export const inEther = (hall: Hall, amount: bigint): string => formatAmount(amount, etherOf(hall.config));

/** What a depositor must know before paying in. */
export function describeClaimPeriod(claimDays: number): string {
  return claimDays === 0
    ? "This bank has no claim period. Its owner can destroy it at any moment and receive everyone's money at once, yours included."
    : `If the owner destroys this bank, depositors have ${plural(claimDays, "day")} to withdraw. After that, the owner can take what is left.`;
}

export interface BankStanding {
  /** Where it stands. */
  summary: string;
  ifNobodyActs: string;
}

export function describeBank(bank: Bank, now: number): BankStanding {
  const { destroyedAt = 0, claimsEndAt = 0, sweptAt = 0 } = bank;
  if (bank.status === "Open") {
    return {
      summary: "Anyone can deposit, and withdraw or transfer their own balance at any time.",
      ifNobodyActs: "Balances stay as they are. There is no interest and no fee.",
    };
  }
  const destroyed = `This bank was destroyed on ${isoTime(destroyedAt)}.`;
  if (bank.status === "Swept") {
    const ending =
      bank.claimDays === 0
        ? "It had no claim period, so its owner received everything in it."
        : `Its owner swept what was unclaimed on ${isoTime(sweptAt)}.`;
    return { summary: `${destroyed} ${ending}`, ifNobodyActs: "Nothing more can happen. Every balance is zero." };
  }
  return {
    summary: `${destroyed} It takes no more deposits or transfers, and depositors can still withdraw.`,
    ifNobodyActs: hasPassed(claimsEndAt, now)
      ? "The claim period is over: the owner can take whatever is left at any moment."
      : `From ${isoTime(claimsEndAt)}, the owner can take whatever has not been withdrawn.`,
  };
}

/** What destroying it does to whose money. `bank` must have been read for its owner. */
export function describeDestruction(hall: Hall, bank: Bank): string[] {
  const others = bank.holdings - bank.balance;
  const own = inEther(hall, bank.balance);
  const theirs = inEther(hall, others);
  const closing = "The bank closes for good: nobody can deposit or transfer again.";
  if (bank.claimDays === 0) {
    return [
      closing,
      `You receive everything in it at once: ${inEther(hall, bank.holdings)} as it stands.`,
      others > 0n
        ? `${theirs} of that belongs to other depositors. Their balances become zero, and they get no chance to withdraw.`
        : "No other depositor has money in it now.",
    ];
  }
  return [
    closing,
    bank.balance > 0n ? `Your own balance of ${own} is paid to you at once.` : "You have no balance of your own in it.",
    others > 0n
      ? `Other depositors have ${theirs} in it. They get ${plural(bank.claimDays, "day")} to withdraw, and after that you can sweep what is left.`
      : "No other depositor has money in it now.",
  ];
}
