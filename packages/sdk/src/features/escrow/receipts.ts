// Rows that several plans' receipts share.
import type { Receipt } from "../../transactions/plan.ts";
import { asAccount, asAmount, asList, asText, type Value } from "../../words/message.ts";
import { jurorsOf, PARTIES, partOf, type Split } from "./agreement.ts";
import { type Deal, personIn, roleLabel } from "./people.ts";
import { say } from "./receipts.words.ts";
import type { AgreementTerms } from "./terms.ts";

type Rows = Receipt["rows"];

/** All that was written, for the review of whoever creates or pays. */
export const writtenRows = ({ asset }: Deal, title: string, { text, milestones }: AgreementTerms): Rows => [
  { label: say("title"), value: asText(title) },
  ...(text ? [{ label: say("terms"), value: asText(text) }] : []),
  ...milestones.map(({ name, amount }, index) => ({
    label: say("milestone", { position: index + 1, amount: asAmount(amount, asset) }),
    value: asText(name),
  })),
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

/** A receipt for money that leaves the pot. A split has no one amount: shown large, the total would read as one's own. */
export function payout(deal: Deal, split: Split): Omit<Receipt, "next"> {
  const parts = PARTIES.filter((party) => partOf(split, party) > 0n).map((party) => ({
    amount: asAmount(partOf(split, party), deal.asset),
    payee: personIn(deal, party),
  }));
  const [only, another] = parts;
  if (!only) return { rows: [payeeRow(say("nobody"))] };
  if (!another) return { amount: only.amount, rows: [payeeRow(only.payee)] };
  return { rows: parts.map((part) => payeeRow(say("part", part))) };
}
