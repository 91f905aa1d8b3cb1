// A lot goes by the candidates' names and never by their numbers, so the order of listing cannot decide one.
import { keccak256, stringToBytes } from "viem";
import type { WeightedVote } from "../tally.ts";

const hashOf = (facts: unknown) => keccak256(stringToBytes(JSON.stringify(facts)));

/** Namesakes are told apart by how many came before. */
function identify(names: readonly string[], candidate: number): [name: string, namesakes: number] {
  const name = names[candidate - 1] ?? "";
  return [name, names.slice(0, candidate - 1).filter((other) => other === name).length];
}

/** Chooses the candidate whose hash of the seed, the round and their name is lowest. */
export function drawLot(
  tied: readonly number[],
  { seed, round, names }: { seed: string; round: number; names: readonly string[] },
): number {
  const ticketOf = (candidate: number) => hashOf([seed, round, ...identify(names, candidate)]);
  return tied.reduce((drawn, candidate) => (ticketOf(candidate) < ticketOf(drawn) ? candidate : drawn));
}

/** A seed that follows from how the votes were cast, whatever the order of the papers or of the candidates. */
export function seedOf(papers: readonly WeightedVote[], names: readonly string[]): string {
  const identities = names.map((_, position) => JSON.stringify(identify(names, position + 1)));
  const sorted = [...identities].sort();
  const places = identities.map((identity) => sorted.indexOf(identity));
  const weights = new Map<string, bigint>();
  for (const { choices, weight } of papers) {
    const ranking = choices.map((choice) => places[choice - 1]).join(" ");
    weights.set(ranking, (weights.get(ranking) ?? 0n) + weight);
  }
  return hashOf([...weights].map(([ranking, weight]) => `${ranking}:${weight}`).sort());
}
