// Paying a stake in, and the ways of getting money out that need nobody's consent.
import * as v from "valibot";
import type { Address } from "viem";
import { checkPayee } from "../../chain/accounts.ts";
import type { Hall } from "../../chain/hall.ts";
import { inField } from "../../errors/GuildhallError.ts";
import { makePlan, type WordedPlan } from "../../transactions/plan.ts";
import { parseAddress } from "../../values/address.ts";
import { checkArguments } from "../../values/arguments.ts";
import { asAccount, asAmount, type Message } from "../../words/message.ts";
import {
  type Agreement,
  amountDue,
  creditIn,
  deadlineSplit,
  gainsAtDeadline,
  paysOutAtDeadline,
  stakeOf,
  stakesBack,
} from "./agreement.ts";
import { answerSentences, answerWarnings, cautionsFor, conditionMessages } from "./conditions.ts";
import { callsOn } from "./contractCalls.ts";
import { callsToPay } from "./payment.ts";
import { splitValues } from "./people.ts";
import { AGREEMENT_INPUT, type AgreementInput, requireAction } from "./planInput.ts";
import { gainersOf, payeeMessages, payeeRow, payout, peopleRows, writtenRows } from "./receipts.ts";
import { getAgreementRecord } from "./record.ts";
import { say } from "./stakePlans.words.ts";
import { timingWarnings } from "./timing.ts";

/**
 * Pays the account's stake in. Give the agreement as the payer saw it: if other conditions have come to stand under its
 * id, the deposit fails.
 *
 * @example
 * await execute(hall, wallet, await planDeposit(hall, { account: buyer, agreement: 7n }));
 */
export async function planDeposit(hall: Hall, input: AgreementInput): Promise<WordedPlan> {
  checkArguments(hall, input, AGREEMENT_INPUT);
  const { account } = input;
  const { agreement, now, party } = await requireAction(hall, input, "deposit");
  // Paying needs no logs, so a node that serves none gets a warning and not a refusal.
  const written = (await getAgreementRecord(hall, { agreement }).catch(() => undefined))?.original;
  const payment = { account, asset: agreement.asset, amount: stakeOf(agreement, party), field: "stake" };
  const amount = asAmount(payment.amount, agreement.asset);

  const starts = agreement.buyer || agreement.depositor;
  const sentences = [
    ...conditionMessages(agreement),
    ...answerSentences(agreement),
    say(starts ? "deposit.starts" : "deposit.waits"),
  ];
  const isShut = written?.terms.privacy === "locked" || written?.terms.privacy === "damaged";
  const words = written && !isShut ? writtenRows(agreement, written.title, written.terms) : [];
  const rows = [...words, ...peopleRows(agreement)];
  return makePlan(account, await callsToPay(hall, payment, callsOn(hall, agreement).deposit()), {
    title: say("deposit.title", { amount }),
    sentences,
    warnings: [
      ...timingWarnings(agreement, now),
      ...answerWarnings(agreement),
      ...cautionsFor(agreement, account),
      ...(written ? [] : [say("deposit.unread")]),
      ...(isShut ? [say("deposit.locked")] : []),
    ],
    receipt: { amount, rows, next: sentences },
    confirm: say("deposit.confirm", { amount }),
    done: say("deposit.done"),
  });
}

/**
 * Takes one's own stake out of an Open agreement, or ends an Active one that has no deadline.
 *
 * @example
 * await planRefund(hall, { account: buyer, agreement: 7n });
 */
export async function planRefund(hall: Hall, input: AgreementInput): Promise<WordedPlan> {
  checkArguments(hall, input, AGREEMENT_INPUT);
  const { agreement } = await requireAction(hall, input, "refund");
  const split = stakesBack(agreement);
  const effect = say(agreement.status === "Open" ? "refund.staysOpen" : "closes");
  return makePlan(input.account, callsOn(hall, agreement).refund(), {
    title: say("refund.title"),
    sentences: [
      say("refund.split", splitValues(agreement, split)),
      ...payeeMessages(agreement, gainersOf(split)),
      effect,
    ],
    receipt: { ...payout(agreement, split), next: [effect] },
    confirm: say("refund.confirm", { amount: asAmount(agreement.pot, agreement.asset) }),
    done: say("refund.done"),
  });
}

/**
 * Closes an agreement that is not yet fully paid in, and returns any stake.
 *
 * @example
 * await planCancelAgreement(hall, { account: seller, agreement: 7n });
 */
export async function planCancelAgreement(hall: Hall, input: AgreementInput): Promise<WordedPlan> {
  checkArguments(hall, input, AGREEMENT_INPUT);
  const { agreement } = await requireAction(hall, input, "cancel");
  const split = stakesBack(agreement);
  return makePlan(input.account, callsOn(hall, agreement).cancel(), {
    title: say("cancel.title"),
    sentences: [say("cancel.split", splitValues(agreement, split)), ...payeeMessages(agreement, gainersOf(split))],
    receipt: { ...payout(agreement, split), next: [say("closes")] },
    done: say("cancel.done"),
  });
}

/** What to call `planExpire` for this account. To a party whose stake it returns, it is a refund. */
export function expireLabel(agreement: Agreement, account: Address | undefined): Message {
  if (paysOutAtDeadline(agreement)) return say("expire.paySeller");
  if (agreement.details?.request?.dueAt)
    return say(deadlineSplit(agreement).toFirst > 0n ? "expire.payBoth" : "expire.paySeller");
  if (agreement.pot === 0n) return say("expire.close");
  if (gainsAtDeadline(agreement, account)) return say("refund.title");
  return say(agreement.buyer ? "expire.returnPrice" : "expire.returnStakes");
}

/**
 * After the deadline, anyone carries out the outcome that was agreed for it.
 *
 * @example
 * await planExpire(hall, { account: anyone, agreement: 7n });
 */
export async function planExpire(hall: Hall, input: AgreementInput): Promise<WordedPlan> {
  checkArguments(hall, input, AGREEMENT_INPUT);
  const { agreement, now } = await requireAction(hall, input, "expire");
  const due = amountDue(agreement, now);
  const earned = due > 0n ? [say("expire.earned", { amount: asAmount(due, agreement.asset) })] : [];
  const split = deadlineSplit(agreement);
  const amount = asAmount(agreement.pot, agreement.asset);
  return makePlan(input.account, callsOn(hall, agreement).expire(), {
    title: expireLabel(agreement, input.account),
    sentences: [
      say("expire.split", splitValues(agreement, split)),
      ...earned,
      ...payeeMessages(agreement, gainersOf(split)),
      say("closes"),
    ],
    receipt: { ...payout(agreement, split), next: [say("expire.passed"), ...earned, say("closes")] },
    confirm: agreement.pot > 0n ? say("expire.confirm", { amount }) : say("expire.close"),
    done: say("expire.done"),
  });
}

/** What `planWithdrawCredit` takes. */
export interface CreditWithdrawal extends AgreementInput {
  to: Address;
}

/**
 * Sends the account's failed payouts from one agreement to any address.
 *
 * @example
 * await planWithdrawCredit(hall, { account: seller, agreement: 7n, to: savings });
 */
export async function planWithdrawCredit(hall: Hall, input: CreditWithdrawal): Promise<WordedPlan> {
  checkArguments(hall, input, { ...AGREEMENT_INPUT, to: v.string() });
  const { agreement } = await requireAction(hall, input, "withdrawCredit");
  const to = inField("to", () => parseAddress(input.to));
  const amount = asAmount(creditIn(agreement, input.account), agreement.asset);
  return makePlan(input.account, callsOn(hall, agreement).withdrawCredit(to), {
    title: say("credit.title"),
    sentences: [say("credit.goes", { amount, payee: asAccount(to) })],
    warnings: await checkPayee(hall, to, "to"),
    receipt: { amount, rows: [payeeRow(asAccount(to))], next: [] },
    confirm: say("credit.confirm", { amount }),
    done: say("credit.done"),
  });
}
