// Paying a stake in, and the ways of getting money out that need nobody's consent.

import type { Address } from "viem";
import { checkPayee } from "../../chain/accounts.ts";
import type { Hall } from "../../chain/hall.ts";
import { inField } from "../../errors/GuildhallError.ts";
import { type Plan, singleStep } from "../../transactions/plan.ts";
import { parseAddress } from "../../values/address.ts";
import { inEnglish } from "../../words/english.ts";
import { formatAmount } from "../../words/figures.ts";
import { requireAction } from "./actions.ts";
import {
  type Agreement,
  creditIn,
  deadlineSplit,
  gainsAtDeadline,
  partyIn,
  paysOutAtDeadline,
  stakeOf,
  stakesBack,
} from "./agreement.ts";
import { cautionsFor, describeConditions, splitInWords } from "./conditionsInWords.ts";
import { escrowCall } from "./contract.ts";
import { stepsToPay } from "./payment.ts";
import { getAgreementRecord } from "./record.ts";
import { quoteTerms } from "./terms.ts";
import { timingWarnings } from "./timing.ts";

const TERMS_UNREAD =
  "The title and terms could not be read from the network, so they are not shown here. The arbitrator goes by them: pay only if you know what they say.";

/** @param agreement As the depositor saw it. If other conditions have come to stand under its id, the deposit fails. */
export async function planDeposit(hall: Hall, account: Address, agreement: Agreement): Promise<Plan> {
  const now = await requireAction(hall, account, agreement, "deposit");
  // Paying needs no logs, so a node that serves none gets a warning and not a refusal.
  const words = (await getAgreementRecord(hall, agreement).catch(() => undefined))?.original;
  const { id, asset, digest } = agreement;
  const amount = stakeOf(agreement, partyIn(agreement, account) ?? "first");
  const title = `Pay in ${formatAmount(amount, asset)}`;
  const call = { label: title, ...escrowCall(hall, { functionName: "deposit", args: [id, digest] }) };

  const starts = agreement.buyer || agreement.depositor;
  const effect = starts
    ? "Your payment starts the agreement."
    : "You can take your stake back until the other party has paid in too.";
  return {
    account,
    title,
    sentences: [...describeConditions(agreement), effect],
    quoted: words ? quoteTerms(words.title, words.terms, asset) : [],
    warnings: [...timingWarnings(agreement, now), ...cautionsFor(agreement, account), ...(words ? [] : [TERMS_UNREAD])],
    steps: await stepsToPay(hall, { account, asset, amount, field: "stake" }, call),
    done: "Your stake is in",
  };
}

/** Takes one's own stake out of an Open agreement, or ends an Active one that has no deadline. */
export async function planRefund(hall: Hall, account: Address, agreement: Agreement): Promise<Plan> {
  await requireAction(hall, account, agreement, "refund");
  const effect = agreement.status === "Open" ? "The agreement stays open." : "This closes the agreement for good.";
  return singleStep(account, escrowCall(hall, { functionName: "refund", args: [agreement.id] }), {
    title: "Refund",
    sentences: [`${splitInWords(agreement, stakesBack(agreement), "goes back")}.`, effect],
    done: "Refunded",
  });
}

export async function planCancelAgreement(hall: Hall, account: Address, agreement: Agreement): Promise<Plan> {
  await requireAction(hall, account, agreement, "cancel");
  return singleStep(account, escrowCall(hall, { functionName: "cancel", args: [agreement.id] }), {
    title: "Cancel the agreement",
    sentences: [
      `This closes the agreement for good, and ${splitInWords(agreement, stakesBack(agreement), "goes back")}.`,
    ],
    done: "The agreement is cancelled",
  });
}

/** What to call `planExpire` for this account. To a party whose stake it returns, it is a refund. */
export function expireLabel(agreement: Agreement, account: Address | undefined): string {
  if (paysOutAtDeadline(agreement)) return "Pay out to the seller";
  if (agreement.pot === 0n) return "Close the agreement";
  if (gainsAtDeadline(agreement, account)) return "Refund";
  return agreement.buyer ? "Return the money to the buyer" : "Return the stakes";
}

/** After the deadline, anyone carries out the outcome that was agreed for it. */
export async function planExpire(hall: Hall, account: Address, agreement: Agreement): Promise<Plan> {
  await requireAction(hall, account, agreement, "expire");
  return singleStep(account, escrowCall(hall, { functionName: "expire", args: [agreement.id] }), {
    title: expireLabel(agreement, account),
    sentences: [
      `The deadline has passed, so ${splitInWords(agreement, deadlineSplit(agreement))}.`,
      "This closes the agreement for good.",
    ],
    done: "The agreement is closed",
  });
}

/** Sends the account's failed payouts from one agreement to any address. */
export async function planWithdrawCredit(
  hall: Hall,
  account: Address,
  agreement: Agreement,
  recipient: Address,
): Promise<Plan> {
  await requireAction(hall, account, agreement, "withdrawCredit");
  const to = inField("to", () => parseAddress(recipient));
  return singleStep(account, escrowCall(hall, { functionName: "withdrawCredit", args: [agreement.id, to] }), {
    title: "Withdraw your credit",
    sentences: [`${formatAmount(creditIn(agreement, account), agreement.asset)} goes to ${to}.`],
    warnings: await checkPayee(hall, to, "to").then((warnings) => warnings.map(inEnglish)),
    done: "Your credit is paid",
  });
}
