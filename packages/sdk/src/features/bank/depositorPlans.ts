import * as v from "valibot";
import type { Address } from "viem";
import { checkPayee } from "../../chain/accounts.ts";
import { etherOf } from "../../chain/asset.ts";
import type { Hall } from "../../chain/hall.ts";
import { type GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { makePlan, type WordedPlan } from "../../transactions/plan.ts";
import { parseAddress, sameAddress } from "../../values/address.ts";
import { checkAmount } from "../../values/amount.ts";
import { checkArguments } from "../../values/arguments.ts";
import { parseLine } from "../../values/text.ts";
import { type AmountValue, asAccount, asText } from "../../words/message.ts";
import { getBank } from "./bank.ts";
import { describeClaimPeriod } from "./claimPeriod.ts";
import { say } from "./depositorPlans.words.ts";
import { asEther } from "./ether.ts";
import { BANK_PLAN_INPUT, type BankPlanInput, callTo, getBankFor, inRole, row } from "./plan.ts";

/** The contract keeps a balance in 216 bits. */
const MAX_BALANCE = 2n ** 216n - 1n;

function checkedAmount(hall: Hall, amount: bigint, balance?: bigint): AmountValue {
  inField("amount", () => checkAmount(amount, etherOf(hall.config), { balance, max: MAX_BALANCE }));
  return asEther(hall, amount);
}

/** What `planBankDeposit` takes. */
export interface BankDepositInput extends BankPlanInput {
  /** In wei. */
  amount: bigint;
}

/**
 * Pays ether from the account's wallet into its balance.
 *
 * @example
 * await execute(hall, wallet, await planBankDeposit(hall, { account, bank, amount: parseEther("1") }));
 */
export async function planBankDeposit(hall: Hall, input: BankDepositInput): Promise<WordedPlan> {
  checkArguments(hall, input, { ...BANK_PLAN_INPUT, amount: v.bigint() });
  const bank = await getBankFor(hall, "deposit", input);
  const amount = checkedAmount(hall, input.amount);

  const balance = asEther(hall, bank.balance + input.amount);
  const owner = asAccount(bank.owner);
  const claimPeriod = describeClaimPeriod(bank.claimDays);
  const assurance = bank.claimDays > 0 ? [claimPeriod] : [];
  const call = { ...callTo(bank, { functionName: "deposit" }), value: input.amount };
  return makePlan(input.account, call, {
    title: say("deposit.title"),
    sentences: [
      say("deposit.pay", { amount, bank: asAccount(bank.address), owner }),
      say("balance", { balance }),
      ...assurance,
    ],
    warnings: bank.claimDays > 0 ? [] : [claimPeriod],
    receipt: {
      amount,
      rows: [row("to", inRole("bank", bank.address)), row("owner", owner), row("balance", balance)],
      next: [say("deposit.next", { amount }), ...assurance],
    },
    confirm: say("deposit.confirm", { amount }),
    done: say("deposit.done", { amount }),
  });
}

/** How much leaves a balance, and for whose wallet. */
export interface BankWithdrawal {
  /** In wei. */
  amount: bigint;
  /** The default is the account itself. */
  to?: Address | undefined;
}

/** What `planBankWithdrawal` takes. */
export interface BankWithdrawalInput extends BankPlanInput, BankWithdrawal {}

/**
 * Pays some of the account's balance out of the bank. It works in a destroyed bank too, until the sweep.
 *
 * @example
 * await planBankWithdrawal(hall, { account, bank, amount: bank.balance });
 */
export async function planBankWithdrawal(hall: Hall, input: BankWithdrawalInput): Promise<WordedPlan> {
  checkArguments(hall, input, { ...BANK_PLAN_INPUT, amount: v.bigint(), to: v.optional(v.string()) });
  const bank = await getBankFor(hall, "withdraw", input);
  const amount = checkedAmount(hall, input.amount, bank.balance);
  const to = inField("to", () => parseAddress(input.to ?? input.account));
  const isOwn = sameAddress(to, input.account);
  const warnings = isOwn ? [] : await checkPayee(hall, to, "to");

  const payee = inRole("recipient", to);
  const balance = asEther(hall, bank.balance - input.amount);
  const payment = isOwn ? say("withdrawal.toSelf", { amount }) : say("withdrawal.toOther", { amount, payee });
  const call = isOwn
    ? callTo(bank, { functionName: "withdraw", args: [input.amount] })
    : callTo(bank, { functionName: "withdrawTo", args: [to, input.amount] });
  return makePlan(input.account, call, {
    title: say("withdrawal.title"),
    sentences: [payment, say("balance", { balance })],
    warnings,
    receipt: { amount, rows: [row("to", payee), row("balance", balance)], next: [payment] },
    confirm: say("withdrawal.confirm", { amount }),
    done: say("withdrawal.done", { amount }),
  });
}

/** A payment from one balance to another. */
export interface BankTransfer {
  to: Address;
  /** In wei. */
  amount: bigint;
  /** Public, like everything on the chain. */
  note?: string | undefined;
}

/** What `planBankTransfer` takes. */
export interface BankTransferInput extends BankPlanInput, BankTransfer {}

/**
 * Pays another account within the bank. No ether leaves it.
 *
 * @example
 * await planBankTransfer(hall, { account, bank, to: landlord, amount: parseEther("0.25"), note: "Rent" });
 */
export async function planBankTransfer(hall: Hall, input: BankTransferInput): Promise<WordedPlan> {
  checkArguments(hall, input, { ...BANK_PLAN_INPUT, to: v.string(), amount: v.bigint(), note: v.nullish(v.string()) });
  const bank = await getBankFor(hall, "transfer", input);
  const to = inField("to", () => parseAddress(input.to));
  if (sameAddress(to, input.account) || sameAddress(to, bank.address)) throw refusal("InvalidRecipient", "to");
  const amount = checkedAmount(hall, input.amount, bank.balance);
  const note = inField("note", () => parseLine(input.note ?? "", { optional: true }));
  const [doubts, theirs] = await Promise.all([checkPayee(hall, to, "to"), getBank(hall, { bank, account: to })]);

  const payee = inRole("recipient", to);
  const balance = asEther(hall, bank.balance - input.amount);
  const move = say("transfer.move", { amount, payee });
  return makePlan(input.account, callTo(bank, { functionName: "transfer", args: [to, input.amount, note] }), {
    title: say("transfer.title"),
    sentences: [
      move,
      say("transfer.balance", { balance }),
      ...(note ? [say("transfer.note", { note: asText(note) })] : []),
    ],
    warnings: [...doubts, ...(theirs.lastBlock === 0 ? [say("transfer.stranger")] : [])],
    receipt: {
      amount,
      rows: [row("to", payee), ...(note ? [row("note", asText(note))] : []), row("balance", balance)],
      next: [move],
    },
    confirm: say("transfer.confirm", { amount }),
    done: say("transfer.done", { amount }),
  });
}

/** What `planReturnBalance` takes. */
export interface ReturnBalanceInput extends BankPlanInput {
  /** Whose balance goes back. */
  depositor: Address;
}

/**
 * Sends a destroyed bank's depositor their whole balance. Anyone may, so that nobody loses it by being away.
 *
 * @example
 * const { found } = await findDepositors(hall, { bank });
 * await planReturnBalance(hall, { account, bank, depositor: found[0].account });
 */
export async function planReturnBalance(hall: Hall, input: ReturnBalanceInput): Promise<WordedPlan> {
  checkArguments(hall, input, { ...BANK_PLAN_INPUT, depositor: v.string() });
  const depositor = inField("depositor", () => parseAddress(input.depositor));
  const bank = await getBankFor(hall, "returnBalance", { bank: input.bank, account: depositor }).catch(
    (error: GuildhallError) => {
      throw error.code === "NothingToReturn" ? refusal("NothingToReturn", "depositor") : error;
    },
  );

  const amount = asEther(hall, bank.balance);
  const payee = inRole("depositor", depositor);
  const sentences = [say("return.pay", { payee, amount }), say("return.fee")];
  return makePlan(input.account, callTo(bank, { functionName: "returnBalance", args: [depositor] }), {
    title: say("return.title"),
    sentences,
    receipt: { amount, rows: [row("to", payee)], next: sentences },
    confirm: say("return.confirm", { amount }),
    done: say("return.done", { amount }),
  });
}
