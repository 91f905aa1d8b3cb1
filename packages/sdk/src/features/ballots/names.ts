import { asText, type Message, type Value } from "../../words/message.ts";
import { say } from "./choices.words.ts";

/** A ballot's proposals in their order: `proposals` or `messages.proposals` of `getBallotText`. */
export type ProposalNames = readonly (string | Value)[];

/** What a sentence calls a proposal. The released English says "proposal", and a voter's screen "option". */
export type Noun = "proposal" | "option";

export function nameOf(proposals: ProposalNames, number: number): Value {
  const name = proposals[number - 1] ?? "";
  return typeof name === "string" ? asText(name) : name;
}

// `asList` would put a comma before "and", which the released English does not.
export const withCommas = (first: Message, rest: readonly Message[]): Message =>
  rest.reduce((list, item) => say("list.next", { list, item }), first);

/** Such as “Apples”, “Pears” and “Plums”. */
export function listNames(proposals: ProposalNames, numbers: readonly number[]): Value {
  const [first, ...rest] = numbers.map((number) => say("named", { name: nameOf(proposals, number) }));
  const item = rest.pop();
  return first && item ? say("list.last", { list: withCommas(first, rest), item }) : (first ?? asText(""));
}
