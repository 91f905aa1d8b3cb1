import type { Round, Runoff } from "@guildhall/sdk";
import { listTies, sortByVotes } from "@guildhall/sdk/ballots";
import { formatUnits } from "viem";

/** How to write a count's proposals and weights. */
export interface Labels {
  name(proposal: number): string;
  weight(units: bigint): string;
}

/** Names are keys in the JSON, so those that repeat get their proposal's number. */
export function labelsOf(proposals: readonly string[], weightDecimals: number): Labels {
  const names = [...proposals];
  for (const [position, name] of proposals.entries()) {
    if (proposals.indexOf(name) === proposals.lastIndexOf(name)) continue;
    let numbered = name;
    while (names.includes(numbered)) numbered += ` (${position + 1})`;
    names[position] = numbered;
  }
  return { name: (proposal) => names[proposal - 1] ?? "", weight: (units) => formatUnits(units, weightDecimals) };
}

type Totals = Pick<Round, "standing" | "tallies">;

const rowsOf = ({ standing, tallies }: Totals, { name, weight }: Labels) =>
  standing.map((proposal) => [name(proposal), weight(tallies[proposal - 1] ?? 0n)] as const);

export const roundsAsJson = (rounds: readonly Totals[], labels: Labels): Record<string, string>[] =>
  rounds.map((round) => Object.fromEntries(rowsOf(round, labels)));

/** A count with no tie has no `ties` key. */
export function tiesAsJson(count: Pick<Runoff, "rounds" | "winners">, { name }: Labels): { ties?: object[] } {
  const ties = listTies(count).map((tie) => ({
    ...tie,
    tied: tie.tied.map(name),
    ...(tie.place === "last" && { dropped: name(tie.dropped) }),
  }));
  return ties.length > 0 ? { ties } : {};
}

function describeDrop({ dropped, tieBreak }: Round, { name }: Labels): string[] {
  if (!dropped) return [];
  if (!tieBreak) return [`${name(dropped)} is last, and is out.`];
  const reason = tieBreak.by === "earlierRound" ? `had less in round ${tieBreak.round}` : "is listed later";
  return [`Tied for last: ${tieBreak.tied.map(name).join(", ")}. ${name(dropped)} ${reason}, and is out.`];
}

/** Most votes first, then those of `others` that are not zero. Figures come first, to line up beside any script. */
export function describeTotals(
  { standing, tallies }: Totals,
  others: Record<string, bigint>,
  labels: Labels,
): string[] {
  const rows = rowsOf({ standing: sortByVotes(standing, tallies), tallies }, labels);
  for (const [what, amount] of Object.entries(others)) if (amount > 0n) rows.push([`(${what})`, labels.weight(amount)]);
  const width = Math.max(...rows.map(([, weight]) => weight.length));
  return rows.map(([name, weight]) => `  ${weight.padStart(width)}  ${name}`);
}

/** A paragraph for each round. */
export function describeRounds(rounds: readonly Round[], labels: Labels): string[] {
  return rounds.map((round, position) =>
    [
      ...(rounds.length > 1 ? [`Round ${position + 1}`] : []),
      ...describeTotals(round, { exhausted: round.exhausted }, labels),
      ...describeDrop(round, labels),
    ].join("\n"),
  );
}

export function describeWinners(winners: readonly number[], { name }: Labels): string {
  if (winners.length === 0) return "No winner: nobody voted for any proposal.";
  return `${winners.length === 1 ? "Winner" : "Tie"}: ${winners.map(name).join(", ")}`;
}
