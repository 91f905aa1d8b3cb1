import * as v from "valibot";
import { type Body, openBody, sealBody } from "../../values/envelope.ts";
import { LINE_LIMIT } from "../../values/text.ts";
import { cleanLine } from "../../words/clean.ts";
import type { TextPrivacy } from "./privacy/reading.ts";

export const MOST_MILESTONES = 50;

/** A named part of the first party's stake. */
export interface Milestone {
  name: string;
  amount: bigint;
}

/** What the parties wrote down, and the arbitrator goes by. */
export interface AgreementTerms extends Body {
  milestones: Milestone[];
  /** Missing for ordinary words in a public agreement. */
  privacy?: TextPrivacy;
}

export const totalOf = (milestones: readonly Milestone[]): bigint =>
  milestones.reduce((sum, { amount }) => sum + amount, 0n);

/** Also the note of a top-up, whose milestones are parts of the amount added. */
export const sealTerms = (text: string, milestones: readonly Milestone[], limit?: number): string =>
  sealBody(text, { milestones: milestones.map(({ name, amount }) => ({ name, amount: `${amount}` })) }, limit);

/** Milestones that are malformed, or promise more than `stake`, leave the whole text to be shown as it is stored. */
export function openTerms(raw: string, stake: bigint): AgreementTerms {
  return openBody<{ milestones: Milestone[] }>(raw, { milestones: [] }, ({ milestones: written = [] }) => {
    if (!Array.isArray(written) || written.length > MOST_MILESTONES) return undefined;
    const milestones = written.flatMap(readMilestone);
    return milestones.length === written.length && totalOf(milestones) <= stake ? { milestones } : undefined;
  });
}

const aMilestone = v.object({
  name: v.pipe(v.string(), v.maxLength(LINE_LIMIT), v.transform(cleanLine)),
  amount: v.pipe(v.string(), v.regex(/^[1-9]\d{0,29}$/), v.toBigint()),
});

function readMilestone(item: unknown): Milestone[] {
  const read = v.safeParse(aMilestone, item);
  return read.success ? [read.output] : [];
}
