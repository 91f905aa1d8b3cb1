import { inEnglish } from "../../words/english.ts";
import { type AccountValue, asAccount, type Message } from "../../words/message.ts";
import { shareMessage, sharesOffered } from "../jury/index.ts";
import { type Ballot, hearingIn } from "./ballot.ts";
import { say } from "./choices.words.ts";
import { nameOf, type ProposalNames, withCommas } from "./names.ts";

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

/** The proposals on a voter's paper, in their order there, and whether it has a box for abstaining. */
export function paperOf(ballot: Ballot): { numbers: number[]; mayAbstain: boolean } {
  const hearing = hearingIn(ballot);
  return hearing
    ? { numbers: sharesOffered(hearing).map(({ number }) => number), mayAbstain: false }
    : { numbers: ballot.tallies.map((_, place) => place + 1), mayAbstain: true };
}

/** As much of some stored marks as makes a vote that the ballot allows. */
export function allowedChoices(ballot: Ballot, marks: unknown): number[] {
  const numbers: number[] = Array.isArray(marks) ? marks.filter((mark) => areValidChoices(ballot, [mark])) : [];
  return [...new Set(numbers)].slice(0, mostChoices(ballot));
}

/** A vote in words, such as 1. “Ada”, 2. “Grace”. No choices is an abstention. */
export function choicesMessage(ballot: Ballot, proposals: ProposalNames, choices: readonly number[]): Message {
  const [first, ...rest] = choices.map((number, place) => {
    const name = nameOf(proposals, number);
    return ballot.rules.method === "Ranked" ? say("ranked", { rank: place + 1, name }) : say("named", { name });
  });
  return first ? withCommas(first, rest) : say("abstained");
}

/** `choicesMessage` in English. */
export const describeChoices = (ballot: Ballot, proposals: readonly string[], choices: readonly number[]): string =>
  inEnglish(choicesMessage(ballot, proposals, choices));

/** The party to whom a jury's proposal awards the money. */
export function partyOf({ threshold }: Ballot, number: number): AccountValue | undefined {
  const party = threshold?.chair === "jury" ? threshold.parties[number - 1] : undefined;
  return party && asAccount(party, say(number === 1 ? "firstParty" : "secondParty"));
}

/** What a jury's proposal would do with the money. The proposals of other ballots speak for themselves. */
export function explainProposal(ballot: Ballot, number: number): Message | undefined {
  if (ballot.threshold?.chair !== "jury") return undefined;
  const hearing = hearingIn(ballot);
  if (hearing) return shareMessage(hearing, number);
  const party = partyOf(ballot, number);
  return party ? say("toParty", { party }) : say("toPayers");
}
