// What a secret meeting hides, from whom, and what it does not.
import type { Voter } from "../../../roll/pages.ts";
import type { Message } from "../../../words/message.ts";
import type { Agenda, Secrecy } from "../agenda/agenda.ts";
import { isRanking } from "../agenda/answers.ts";
import { say } from "./words.ts";

/** Who could read the votes, in one sentence. Every voter is shown it. */
export function secrecyMessage({ tellers, threshold }: Secrecy): Message {
  if (threshold > 1) return say("secret", { threshold, count: tellers.length });
  return say(tellers.length === 1 ? "oneOfOne" : "oneOfMany");
}

/** What is not secret in a secret meeting. */
export function secrecyLimits({ secret, questions }: Agenda): Message[] {
  if (!secret) return [];
  const { threshold } = secret;
  return [
    ...(threshold > 1 ? [say("collude", { threshold })] : []),
    say("notSecret"),
    ...(questions.some(isRanking) ? [say("longRanking")] : []),
  ];
}

const divisorOf = (a: bigint, b: bigint): bigint => (b === 0n ? a : divisorOf(b, a % b));

/**
 * How many members' votes a total can give away. Such a member has a weight that nobody shares, and one of these holds:
 * it is more than all the others together, the others' common divisor does not divide it, or the roll can vote in no
 * more ways than there are totals.
 */
export function countExposed(voters: readonly Pick<Voter, "weight">[]): number {
  const holders = new Map<bigint, number>();
  for (const { weight } of voters) holders.set(weight, (holders.get(weight) ?? 0) + 1);
  const weights = [...holders.keys()];
  const total = voters.reduce((sum, { weight }) => sum + weight, 0n);
  const divisor = weights.reduce(divisorOf, 0n);
  const ways = [...holders.values()].reduce((product, count) => product * (count + 1), 1);
  const isSparse = divisor > 0n && ways <= total / divisor + 1n;

  const after = [...weights, 0n];
  for (let place = weights.length - 1; place >= 0; place--) {
    after[place] = divisorOf(after[place] ?? 0n, after[place + 1] ?? 0n);
  }
  let before = 0n;
  return weights.filter((weight, place) => {
    const ofOthers = divisorOf(before, after[place + 1] ?? 0n);
    before = divisorOf(before, weight);
    return holders.get(weight) === 1 && (isSparse || 2n * weight > total || ofOthers !== divisor);
  }).length;
}

/** What a chair should know before opening a secret meeting with these members. */
export function secrecyWarnings({ secret }: Agenda, voters: readonly Pick<Voter, "weight">[]): Message[] {
  if (!secret) return [];
  const count = countExposed(voters);
  const isUnequal = voters.some(({ weight }) => weight !== voters[0]?.weight);
  return [
    ...(secret.threshold === secret.tellers.length ? [say("everyTeller")] : []),
    ...(count > 0 ? [say("exposed", { count })] : isUnequal ? [say("unequalWeights")] : []),
  ];
}
