import type { Hall } from "../../chain/hall.ts";
import type { Bank } from "./bank.ts";
import { mustClaim } from "./tasks.ts";
import { describeClaimPeriod, inEther } from "./wording.ts";

/** What the account that `bank` was read for must know before anything else, if there is such a thing. */
export function bankWarning(hall: Hall, bank: Bank): string | undefined {
  if (bank.status === "Open") return bank.claimDays === 0 ? describeClaimPeriod(0) : undefined;
  const closed = "Do not send it money.";
  if (bank.status === "Swept") return `Its owner has received all that was left. ${closed}`;
  return mustClaim(bank) ? `Withdraw your ${inEther(hall, bank.balance)} now, or you could lose it. ${closed}` : closed;
}
