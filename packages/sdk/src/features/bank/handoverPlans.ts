import * as v from "valibot";
import { type Address, zeroAddress } from "viem";
import { checkPayee } from "../../chain/accounts.ts";
import type { Hall } from "../../chain/hall.ts";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { makePlan, type WordedPlan } from "../../transactions/plan.ts";
import { parseAddress, sameAddress } from "../../values/address.ts";
import { checkArguments } from "../../values/arguments.ts";
import { asAccount } from "../../words/message.ts";
import { say } from "./handoverPlans.words.ts";
import { BANK_PLAN_INPUT, type BankPlanInput, callTo, getBankFor, inRole, row } from "./plan.ts";

/** What `planHandOverBank` takes. */
export interface HandOverBankInput extends BankPlanInput {
  /** The next owner. */
  to: Address;
}

/**
 * Offers a bank to its next owner. Nothing changes until they accept, so a mistyped address loses nothing.
 *
 * @example
 * await planHandOverBank(hall, { account: bank.owner, bank, to: safe });
 */
export async function planHandOverBank(hall: Hall, input: HandOverBankInput): Promise<WordedPlan> {
  checkArguments(hall, input, { ...BANK_PLAN_INPUT, to: v.string() });
  const bank = await getBankFor(hall, "handOver", input);
  const to = inField("to", () => parseAddress(input.to));
  if (sameAddress(to, bank.owner)) throw new GuildhallError("InvalidAccount", say("offer.toOwner"), { field: "to" });
  if (sameAddress(to, bank.nextOwner)) throw new GuildhallError("InvalidAccount", say("offer.again"), { field: "to" });
  const warnings = await checkPayee(hall, to, "to");

  const next = inRole("nextOwner", to);
  const sentences = [
    say("offer.make", { next }),
    ...(bank.nextOwner ? [say("offer.replaces", { earlier: asAccount(bank.nextOwner) })] : []),
    bank.status === "Open" ? say("offer.powers") : say("offer.powersLeft"),
  ];
  return makePlan(input.account, callTo(bank, { functionName: "transferOwnership", args: [to] }), {
    title: say("offer.title"),
    sentences,
    warnings,
    receipt: { rows: [row("to", next)], next: sentences },
    confirm: say("offer.confirm"),
    done: say("offer.done"),
  });
}

/**
 * Takes back an offer that has not been accepted.
 *
 * @example
 * await planCancelHandover(hall, { account: bank.owner, bank });
 */
export async function planCancelHandover(hall: Hall, input: BankPlanInput): Promise<WordedPlan> {
  checkArguments(hall, input, BANK_PLAN_INPUT);
  const bank = await getBankFor(hall, "handOver", input);
  if (!bank.nextOwner) throw new GuildhallError("InvalidInput", say("cancel.none"));

  const sentences = [say("cancel.ends", { next: inRole("nextOwner", bank.nextOwner) })];
  return makePlan(input.account, callTo(bank, { functionName: "transferOwnership", args: [zeroAddress] }), {
    title: say("cancel.title"),
    sentences,
    receipt: { rows: [row("bank", asAccount(bank.address))], next: sentences },
    done: say("cancel.done"),
  });
}

/**
 * Makes the account that was offered a bank its owner.
 *
 * @example
 * await planAcceptHandover(hall, { account: bank.nextOwner, bank });
 */
export async function planAcceptHandover(hall: Hall, input: BankPlanInput): Promise<WordedPlan> {
  checkArguments(hall, input, BANK_PLAN_INPUT);
  const bank = await getBankFor(hall, "acceptHandover", input);

  const address = asAccount(bank.address);
  const owner = inRole("owner", bank.owner);
  const powers = bank.status === "Open" ? say("accept.powers") : say("accept.powersLeft");
  return makePlan(input.account, callTo(bank, { functionName: "acceptOwnership" }), {
    title: say("accept.title"),
    sentences: [say("accept.take", { bank: address, owner }), powers],
    receipt: { rows: [row("bank", address), row("from", owner)], next: [powers] },
    done: say("accept.done"),
  });
}
