import type { Ballot } from "./ballot.ts";

/** The contract holds proposal numbers one to a byte, from the lowest byte up. Zero abstains. */
export const packChoices = (choices: readonly number[]): bigint =>
  choices.reduceRight((packed, number) => (packed << 8n) | BigInt(number), 0n);

export function unpackChoices(packed: bigint): number[] {
  const choices: number[] = [];
  for (let rest = packed; rest !== 0n; rest >>= 8n) choices.push(Number(rest & 0xffn));
  return choices;
}

/** The most proposals that one vote may name. */
export const mostChoices = ({ rules, tallies }: Pick<Ballot, "rules" | "tallies">): number =>
  rules.method === "Single" ? 1 : (rules.maxChoices ?? tallies.length);

export const areValidChoices = (ballot: Ballot, choices: readonly number[]): boolean =>
  choices.length <= mostChoices(ballot) &&
  new Set(choices).size === choices.length &&
  choices.every((number) => Number.isInteger(number) && number >= 1 && number <= ballot.tallies.length);

/** A vote in words, such as "1. Ada, 2. Grace". No choices is an abstention. */
export function describeChoices(ballot: Ballot, proposals: readonly string[], choices: readonly number[]): string {
  if (choices.length === 0) return "Abstained";
  const rank = (place: number) => (ballot.rules.method === "Ranked" ? `${place + 1}. ` : "");
  return choices.map((number, place) => `${rank(place)}“${proposals[number - 1]}”`).join(", ");
}

/** What a jury's proposal would do with the money. The proposals of other ballots speak for themselves. */
export function explainProposal({ threshold }: Ballot, number: number): string | undefined {
  if (threshold?.chair !== "jury") return undefined;
  const party = threshold.parties[number - 1];
  return party ? `The pot, less any fee, goes to ${party}.` : "The stakes, less any fee, go back to who paid them.";
}
