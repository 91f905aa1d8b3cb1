// Adding money, and choosing where it is paid.
import * as v from "valibot";
import type { Address } from "viem";
import { checkPayee } from "../../../chain/accounts.ts";
import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError, inField } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import { makePlan, type WordedPlan } from "../../../transactions/plan.ts";
import { parseAddress, sameAddress } from "../../../values/address.ts";
import { checkAmount, MAX_AMOUNT } from "../../../values/amount.ts";
import { anAddress, checkArguments } from "../../../values/arguments.ts";
import { hasPassed } from "../../../values/time.ts";
import { asAccount, asAmount, asTime } from "../../../words/message.ts";
import { type Agreement, creditIn, liveOffer, roleIn } from "../agreement.ts";
import { assetRisks, deadlineInWords } from "../conditions.ts";
import { checkMilestones, MILESTONES } from "../newAgreement.ts";
import type { InPublic } from "../notes.ts";
import { callsToPay } from "../payment.ts";
import { accountIn } from "../people.ts";
import { AGREEMENT_INPUT, type AgreementInput, requireAction } from "../planInput.ts";
import { milestoneRows, payeeRow } from "../receipts.ts";
import { getAgreementRecord } from "../record.ts";
import { type Milestone, totalOf } from "../terms.ts";
import { deadlineWarnings } from "../timing.ts";
import { NOTE_INPUT, writeNote } from "../writtenNote.ts";
import { courseCallsOn } from "./calls.ts";
import { say } from "./moneyPlans.words.ts";
import { agreedDeadlineOf } from "./state.ts";

/** What `planTopUp` takes. */
export interface TopUp extends AgreementInput, InPublic {
  /** The default is the sum of the milestones. */
  amount?: bigint | undefined;
  /** Named parts of the amount. They come after those that the agreement has. */
  milestones?: Milestone[] | undefined;
  text?: string | undefined;
}

/**
 * The buyer adds money to an Active agreement, with more milestones.
 *
 * @example
 * await planTopUp(hall, { account: buyer, agreement, milestones: [{ name: "Business cards", amount }] });
 */
export async function planTopUp(hall: Hall, input: TopUp): Promise<WordedPlan> {
  const added = {
    amount: v.optional(v.bigint()),
    milestones: MILESTONES,
    text: NOTE_INPUT.text,
    inPublic: NOTE_INPUT.inPublic,
  };
  checkArguments(hall, input, { ...AGREEMENT_INPUT, ...added });
  const { account } = input;
  const { agreement, now } = await requireAction(hall, input, "topUp");
  const { asset, pot, firstStake } = agreement;
  const sum = input.amount ?? totalOf(input.milestones ?? []);
  const milestones = checkMilestones({ asset, firstStake: sum }, input.milestones ?? [], "amount");
  inField("amount", () => checkAmount(sum, asset, { max: MAX_AMOUNT - firstStake }));
  const note = await writeNote(hall, agreement, { text: input.text, inPublic: input.inPublic, added: milestones });
  const call = courseCallsOn(hall, agreement).topUp(sum, note.sealed);

  const amount = asAmount(sum, asset);
  const requestsEnd = agreedDeadlineOf(agreement);
  const isLate = requestsEnd !== undefined && hasPassed(requestsEnd, now);
  const sentences = [
    say("topUp.adds", { amount, total: asAmount(pot + sum, asset) }),
    deadlineInWords(agreement),
    ...(liveOffer(agreement, now) ? [say("topUp.offerLapses")] : []),
  ];
  return makePlan(account, await callsToPay(hall, { account, asset, amount: sum, field: "amount" }, call), {
    title: say("topUp.title", { amount }),
    sentences,
    warnings: [
      ...(agreement.buyer ? [] : [say("topUp.unmatched")]),
      ...(isLate ? [say("topUp.tooLate", { time: asTime(requestsEnd) })] : []),
      ...deadlineWarnings(agreement, now),
      ...assetRisks(agreement),
      ...note.warnings,
    ],
    receipt: { amount, rows: [...milestoneRows(agreement, milestones), ...note.rows], next: sentences },
    confirm: say("topUp.confirm", { amount }),
    done: say("topUp.done"),
  });
}

/** The view has no place for a juror's payee, so that is found in the history. */
async function payeeOf(hall: Hall, agreement: Agreement, account: Address): Promise<Address> {
  const role = roleIn(agreement, account);
  if (role) return agreement.details?.payees[role] ?? account;
  const { events } = await getAgreementRecord(hall, { agreement });
  const named = events.findLast(({ kind, by }) => kind === "PayeeNamed" && sameAddress(by, account));
  return named?.kind === "PayeeNamed" ? named.payee : account;
}

/** What `planNamePayee` takes. */
export interface NewPayee extends AgreementInput {
  /** The account's own address undoes an earlier choice. */
  payee: Address;
}

/**
 * Has all that one agreement pays the account sent to another address.
 *
 * @example
 * await planNamePayee(hall, { account: seller, agreement: 7n, payee: savings });
 */
export async function planNamePayee(hall: Hall, input: NewPayee): Promise<WordedPlan> {
  checkArguments(hall, input, { ...AGREEMENT_INPUT, payee: v.string() });
  const { account } = input;
  const { agreement } = await requireAction(hall, input, "namePayee");
  const payee = inField("payee", () => parseAddress(input.payee));
  const before = await payeeOf(hall, agreement, account);
  if (sameAddress(payee, before)) throw new GuildhallError("NothingToChange", say("payee.same"), { field: "payee" });

  const isOwn = sameAddress(payee, account);
  const credit = creditIn(agreement, account);
  const sentences = [
    isOwn ? say("payee.own") : say("payee.effect", { payee: asAccount(payee), account: asAccount(account) }),
    ...(credit > 0n ? [say("payee.credit", { amount: asAmount(credit, agreement.asset) })] : []),
  ];
  const rows = [
    { label: say("payee.before"), value: asAccount(before) },
    { label: say("payee.after"), value: asAccount(payee) },
  ];
  const another = roleIn(agreement, payee) ? [say("payee.other")] : [];
  return makePlan(account, courseCallsOn(hall, agreement).namePayee(payee), {
    title: say("payee.title"),
    sentences,
    warnings: isOwn ? [] : [say("payee.grave"), ...another, ...(await checkPayee(hall, payee, "payee"))],
    receipt: { rows, next: sentences },
    confirm: say("payee.confirm"),
    done: say("payee.done"),
  });
}

/** What `planSendCredit` takes. */
export interface CreditSending extends AgreementInput {
  /** Whose credit it is. The default is the account's own if it has one, or else the first of `agreement.credits`. */
  owner?: Address | undefined;
}

/**
 * Anyone sends a failed payout again, to its owner or their payee, with all the gas that it needs.
 *
 * @example
 * await planSendCredit(hall, { account: anyone, agreement: 7n, owner: seller });
 */
export async function planSendCredit(hall: Hall, input: CreditSending): Promise<WordedPlan> {
  checkArguments(hall, input, { ...AGREEMENT_INPUT, owner: v.optional(anAddress) });
  const { agreement } = await requireAction(hall, input, "sendCredit");
  const { credits } = agreement;
  const named = credits.find(({ account }) => sameAddress(account, input.owner ?? input.account));
  const credit = input.owner ? named : (named ?? credits[0]);
  if (!credit) throw refusal("NoCredit", "owner");

  const amount = asAmount(credit.amount, agreement.asset);
  const owner = accountIn(agreement, credit.account);
  const payee = asAccount(await payeeOf(hall, agreement, credit.account));
  return makePlan(input.account, courseCallsOn(hall, agreement).sendCredit(credit.account), {
    title: say("credit.title"),
    sentences: [say("credit.goes", { amount, owner, payee }), say("credit.retry")],
    receipt: {
      amount,
      rows: [{ label: say("credit.for"), value: owner }, payeeRow(payee)],
      next: [say("credit.retry")],
    },
    confirm: say("credit.confirm", { amount }),
    done: say("credit.done"),
  });
}
