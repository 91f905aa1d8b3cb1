// What an agreement's latest transactions mean to those who need not act on them.
import { escrowAbi } from "@guildhall/abi";
import { type Address, encodeEventTopics } from "viem";
import type { MinedLog } from "../../../chain/history.ts";
import type { News } from "../../../inbox/watchSource.ts";
import { asAccount, asAmount, asList, asText, type Message } from "../../../words/message.ts";
import { otherParty, PARTIES, partyIn } from "../agreement.ts";
import type { AgreementPayments } from "../books/agreementPayments.ts";
import type { AgreementPayment } from "../books/payments.ts";
import { accountIn } from "../people.ts";
import type { AgreementEvent } from "../record.ts";
import { describeAgreement, eventMessages } from "../standing.ts";
import { isInvitation } from "../tasks.ts";
import type { Reading } from "./tasks.ts";
import { say } from "./words.ts";

const PAYOUTS = ["RequestUnanswered", "Released", "Refunded", "Closed", "CreditWithdrawn"] as const;
const CHANGES = ["Changed", "Extended"] as const;

const SELECTORS = new Set<unknown>(
  ([...PAYOUTS, ...CHANGES, "Deposited"] as const).map(
    (name) => encodeEventTopics({ abi: escrowAbi, eventName: name })[0],
  ),
);

export const mayBeNews = ({ topics: [selector] }: MinedLog): boolean => SELECTORS.has(selector);

type Item = Pick<News, "account" | "transaction" | "block" | "heading" | "happened">;

const isAmong = (kinds: readonly string[], { kind }: AgreementEvent) => kinds.includes(kind);

function aboutPayment({ agreement }: Reading, payment: AgreementPayment, { timeline }: AgreementPayments): Item[] {
  const { kind, account, paidTo, transaction, block } = payment;
  const amount = asAmount(payment.amount, agreement.asset);
  const told = (kinds: readonly string[]) =>
    timeline.events
      .filter((event) => event.transaction === transaction && isAmong(kinds, event))
      .flatMap((event) => eventMessages(agreement, event));
  const to = (listener: Address, heading: Message, happened: Message[]) => ({
    account: listener,
    transaction,
    block,
    heading,
    happened,
  });

  if (kind === "paidIn" || kind === "topUp") {
    const other = agreement[otherParty(partyIn(agreement, account) ?? "first")];
    // Someone who has only been named hears of it as an invitation, or not at all.
    if (isInvitation({ ...agreement, status: "Active" }, other, timeline)) return [];
    const heading = agreement.buyer ? say("held", { amount }) : say("staked", { amount });
    return [to(other, heading, told([kind === "topUp" ? "ToppedUp" : "Deposited"]))];
  }
  // A payout that failed is a task.
  if (payment.failed) return [];
  const heading = say(`paid.${kind}`, { amount });
  const names = payment.milestones.filter(({ name }) => name).map(({ name }) => asText(`“${name}”`));
  const isOpen = names.length > 0 && !timeline.privacy;
  const happened = [...told(PAYOUTS), ...(isOpen ? [say("milestones", { names: asList(names) })] : [])];
  if (!paidTo) return [to(account, heading, happened)];
  return [
    to(account, heading, [...happened, say("paidTo", { payee: asAccount(paidTo) })]),
    to(paidTo, heading, [...happened, say("paidFor", { account: accountIn(agreement, account) })]),
  ];
}

function aboutChanges({ agreement }: Reading, { timeline }: AgreementPayments): Item[] {
  return timeline.events
    .filter((event) => isAmong(CHANGES, event))
    .flatMap((event) => {
      const others = PARTIES.map((party) => agreement[party]).filter((account) => account !== event.by);
      const heading = event.kind === "Changed" ? say("changed") : say("extended");
      const { transaction, block } = event;
      return others
        .filter((account) => !isInvitation(agreement, account, timeline))
        .map((account) => ({ account, transaction, block, heading, happened: eventMessages(agreement, event) }));
    });
}

export function newsIn(reading: Reading, logs: MinedLog[], paid: AgreementPayments): News[] {
  const { agreement, title, now } = reading;
  const transactions = new Set(logs.map(({ transactionHash }) => transactionHash));
  const isNew = ({ transaction }: Pick<News, "transaction">) => transactions.has(transaction);
  const items = [
    ...paid.payments.filter(isNew).flatMap((payment) => aboutPayment(reading, payment, paid)),
    ...aboutChanges(reading, paid).filter(isNew),
  ];
  const ifIgnored = describeAgreement(agreement, now).messages.ifNobodyActs;
  const record = { kind: "agreement", id: agreement.id } as const;
  return items.sort((a, b) => a.block - b.block).map((item) => ({ ...item, record, title, ifIgnored }));
}
