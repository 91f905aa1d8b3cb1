import type { Quotation } from "../../transactions/plan.ts";
import { type Body, isObject, openBody, sealBody } from "../../values/envelope.ts";
import { LINE_LIMIT } from "../../values/text.ts";
import { cleanLine } from "../../words/clean.ts";
import { formatAmount, type Unit } from "../../words/figures.ts";

export const MOST_MILESTONES = 50;

/** A named part of the first party's stake. */
export interface Milestone {
  name: string;
  amount: bigint;
}

export interface AgreementTerms extends Body {
  milestones: Milestone[];
}

export const totalOf = (milestones: readonly Milestone[]): bigint =>
  milestones.reduce((sum, { amount }) => sum + amount, 0n);

export const sealTerms = (text: string, milestones: readonly Milestone[]): string =>
  sealBody(text, { milestones: milestones.map(({ name, amount }) => ({ name, amount: `${amount}` })) });

/** Milestones that are malformed, or promise more than `stake`, leave the whole record to be shown as plain text. */
export function openTerms(raw: string, stake: bigint): AgreementTerms {
  return openBody<{ milestones: Milestone[] }>(raw, { milestones: [] }, ({ milestones: written = [] }) => {
    if (!Array.isArray(written) || written.length > MOST_MILESTONES) return undefined;
    const milestones = written.flatMap(readMilestone);
    return milestones.length === written.length && totalOf(milestones) <= stake ? { milestones } : undefined;
  });
}

function readMilestone(item: unknown): Milestone[] {
  if (!isObject(item) || typeof item.name !== "string" || typeof item.amount !== "string") return [];
  if (item.name.length > LINE_LIMIT || !/^[1-9]\d{0,29}$/.test(item.amount)) return [];
  return [{ name: cleanLine(item.name), amount: BigInt(item.amount) }];
}

/** All that was written, for the review of whoever creates or pays. */
export function quoteTerms(title: string, { text, milestones }: AgreementTerms, unit: Unit): Quotation[] {
  return [
    { label: "Title", text: title },
    ...(text ? [{ label: "Terms", text }] : []),
    ...milestones.map(({ name, amount }, position) => ({
      label: `Milestone ${position + 1}: ${formatAmount(amount, unit)}`,
      text: name,
    })),
  ];
}
