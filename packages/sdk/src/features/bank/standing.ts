import type { Hall } from "../../chain/hall.ts";
import { hasPassed } from "../../values/time.ts";
import { type Worded, worded } from "../../words/english.ts";
import { asTime, type Message } from "../../words/message.ts";
import { mustClaim } from "./actions.ts";
import type { Bank } from "./bank.ts";
import { describeClaimPeriod } from "./claimPeriod.ts";
import { asEther } from "./ether.ts";
import { say } from "./standing.words.ts";

/** Two of the questions that a bank's page answers first. `isOnOffer` answers the third. */
export interface BankStanding {
  /** Where it stands. */
  summary: string;
  ifNobodyActs: string;
}

/**
 * Where a bank stands at `now`, and what happens if nobody acts.
 *
 * @example
 * describeBank(bank, (await getHead(hall)).time).summary;
 */
export function describeBank(bank: Bank, now: number): Worded<Record<keyof BankStanding, Message>> {
  if (bank.status === "Open") return worded({ summary: say("open"), ifNobodyActs: say("open.ifNobodyActs") });

  const { claimsEndAt = 0, sweptAt = 0 } = bank;
  const destroyedAt = asTime(bank.destroyedAt ?? 0);
  if (bank.status === "Swept") {
    return worded({
      summary:
        bank.claimDays === 0
          ? say("swept.atOnce", { destroyedAt })
          : say("swept", { destroyedAt, sweptAt: asTime(sweptAt) }),
      ifNobodyActs: say("swept.ifNobodyActs"),
    });
  }
  return worded({
    summary: say("destroyed", { destroyedAt }),
    ifNobodyActs: hasPassed(claimsEndAt, now)
      ? say("destroyed.claimsOver")
      : say("destroyed.claimsRunning", { claimsEndAt: asTime(claimsEndAt) }),
  });
}

/** What the account that `bank` was read for must know before anything else, if there is such a thing. */
export function bankWarning(hall: Hall, bank: Bank): Message | undefined {
  if (bank.status === "Open") return bank.claimDays === 0 ? describeClaimPeriod(0) : undefined;
  if (bank.status === "Swept") return say("warning.swept");
  return mustClaim(bank) ? say("warning.withdraw", { balance: asEther(hall, bank.balance) }) : say("warning.destroyed");
}
