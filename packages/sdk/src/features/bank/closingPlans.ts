import type { Hall } from "../../chain/hall.ts";
import { makePlan, type WordedPlan } from "../../transactions/plan.ts";
import { checkArguments } from "../../values/arguments.ts";
import { asAccount, type Message } from "../../words/message.ts";
import type { Bank } from "./bank.ts";
import { say } from "./closingPlans.words.ts";
import { asEther } from "./ether.ts";
import { BANK_PLAN_INPUT, type BankPlanInput, callTo, getBankFor, row } from "./plan.ts";

/** What destroying it does to whose money. `bank` must have been read for its owner. */
function describeDestruction(hall: Hall, bank: Bank): Message[] {
  const others = asEther(hall, bank.holdings - bank.balance);
  if (bank.claimDays === 0) {
    return [
      say("destroy.closes"),
      say("destroy.takesAll", { holdings: asEther(hall, bank.holdings) }),
      others.amount > 0n ? say("destroy.othersLose", { others }) : say("destroy.noOthers"),
    ];
  }
  return [
    say("destroy.closes"),
    bank.balance > 0n ? say("destroy.takesOwn", { balance: asEther(hall, bank.balance) }) : say("destroy.noneOwn"),
    others.amount > 0n ? say("destroy.othersClaim", { others, days: bank.claimDays }) : say("destroy.noOthers"),
  ];
}

/**
 * Closes a bank for good, and starts its claim period. With none, the owner receives everything at once.
 *
 * @example
 * await planDestroyBank(hall, { account: bank.owner, bank });
 */
export async function planDestroyBank(hall: Hall, input: BankPlanInput): Promise<WordedPlan> {
  checkArguments(hall, input, BANK_PLAN_INPUT);
  const bank = await getBankFor(hall, "destroy", input);

  const sentences = describeDestruction(hall, bank);
  return makePlan(input.account, callTo(bank, { functionName: "destroy" }), {
    title: say("destroy.title"),
    sentences,
    warnings: [say("final")],
    // No amount is shown large: what the owner receives matters less here than what others may lose.
    receipt: { rows: [row("bank", asAccount(bank.address))], next: sentences },
    done: say("destroy.done"),
  });
}

/**
 * Pays the owner all that is left in a destroyed bank, once its claim period is over.
 *
 * @example
 * await planSweepBank(hall, { account: bank.owner, bank });
 */
export async function planSweepBank(hall: Hall, input: BankPlanInput): Promise<WordedPlan> {
  checkArguments(hall, input, BANK_PLAN_INPUT);
  const bank = await getBankFor(hall, "sweep", input);

  const holdings = asEther(hall, bank.holdings);
  const sentences = [say("sweep.takes", { holdings }), say("sweep.ends")];
  return makePlan(input.account, callTo(bank, { functionName: "sweep" }), {
    title: say("sweep.title"),
    sentences,
    warnings: [say("final")],
    receipt: { amount: holdings, rows: [row("to", asAccount(bank.owner))], next: sentences },
    confirm: say("sweep.confirm", { holdings }),
    done: say("sweep.done"),
  });
}
