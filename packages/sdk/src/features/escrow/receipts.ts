// Rows that several plans' receipts share.

import type { Receipt } from "../../transactions/plan.ts";
import { asAccount, asAmount, asList, asText, type Message, type Value } from "../../words/message.ts";
import { type AgreementRole, jurorsOf, PARTIES, partOf, type Split } from "./agreement.ts";
import { namedPayee } from "./course/state.ts";
import { type Deal, personIn, roleLabel } from "./people.ts";
import { say } from "./receipts.words.ts";
import type { AgreementTerms, Milestone } from "./terms.ts";

type Rows = Receipt["rows"];

export const milestoneRows = ({ asset }: Deal, milestones: readonly Milestone[]): Rows =>
  milestones.map(({ name, amount }, index) => ({
    label: say("milestone", { position: index + 1, amount: asAmount(amount, asset) }),
    value: asText(name),
  }));

/** All that was written, for the review of whoever creates or pays. */
export const writtenRows = (deal: Deal, title: string, { text, milestones }: AgreementTerms): Rows => [
  { label: say("title"), value: asText(title) },
  ...(text ? [{ label: say("terms"), value: asText(text) }] : []),
  ...milestoneRows(deal, milestones),
];

export const judgeRows = (deal: Deal): Rows => [
  { label: roleLabel(deal, "arbitrator"), value: asAccount(deal.arbitrator) },
  ...(deal.jury ? [{ label: say("jurors"), value: asList(jurorsOf(deal).map((juror) => asAccount(juror))) }] : []),
];

/** Each label is a role, so the account beside it carries none. */
export const peopleRows = (deal: Deal): Rows => [
  ...PARTIES.map((party) => ({ label: roleLabel(deal, party), value: asAccount(deal[party]) })),
  ...judgeRows(deal),
];

export const payeeRow = (payee: Value): Rows[number] => ({ label: say("to"), value: payee });

/** The parties to whom a split gives anything. */
export const gainersOf = (split: Split) => PARTIES.filter((party) => partOf(split, party) > 0n);

/** A sentence for each of these who is paid at another address. */
export const payeeMessages = (deal: Deal, roles: readonly AgreementRole[]): Message[] =>
  roles.flatMap((role) => {
    const payee = namedPayee(deal, role);
    return payee ? [say("paidElsewhere", { owner: personIn(deal, role), payee: asAccount(payee) })] : [];
  });

/** The same as rows, where each address is shown in full. */
export const namedPayeeRows = (deal: Deal, roles: readonly AgreementRole[]): Rows =>
  roles.flatMap((role) => {
    const payee = namedPayee(deal, role);
    return payee ? [{ label: say("paidAt", { role: roleLabel(deal, role) }), value: asAccount(payee) }] : [];
  });

/** A receipt for money that leaves the pot. A split has no one amount: shown large, the total would read as one's own. */
export function payout(deal: Deal, split: Split): Omit<Receipt, "next"> {
  const parts = gainersOf(split).map((party) => ({
    amount: asAmount(partOf(split, party), deal.asset),
    payee: personIn(deal, party),
  }));
  const named = namedPayeeRows(deal, gainersOf(split));
  const [only, another] = parts;
  if (!only) return { rows: [payeeRow(say("nobody"))] };
  if (!another) return { amount: only.amount, rows: [payeeRow(only.payee), ...named] };
  return { rows: [...parts.map((part) => payeeRow(say("part", part))), ...named] };
}
