import { type Address, formatUnits } from "viem";
import { cleanLine } from "../words/clean.ts";
import type { Election } from "./readBlt.ts";
import { checkVotes, type WeightedVote } from "./tally.ts";

/**
 * Writes an election as BLT, a line for each vote. Most counting programs take only whole weights, so
 * weights with decimals are scaled up, and the title says by how much.
 */
export function writeBlt(
  election: Omit<Election, "withdrawn"> & { withdrawn?: readonly number[]; seats?: number },
): string {
  const { title, proposals, seats = 1, withdrawn = [], weightDecimals } = election;
  checkVotes(proposals.length, election.votes);
  // A line that starts with 0 would end the ballots, and BLT has no agreed way to escape a quote.
  const votes = election.votes.filter(({ weight }) => weight > 0n);
  const quoted = (text: string) => `"${cleanLine(text).replaceAll('"', "'")}"`;
  return [
    `${proposals.length} ${seats}`,
    ...(withdrawn.length > 0 ? [withdrawn.map((proposal) => -proposal).join(" ")] : []),
    ...votes.map(({ weight, choices }) => [weight, ...choices, 0].join(" ")),
    "0",
    ...proposals.map(quoted),
    quoted(weightDecimals > 0 ? `${title} (weights x ${10n ** BigInt(weightDecimals)})` : title),
    "",
  ].join("\n");
}

/** Quoted, and with an apostrophe in front of what a spreadsheet would run as a formula. */
function textCell(text: string): string {
  const line = cleanLine(text);
  const isFormula = /^[=+\-@]/.test(line.normalize("NFKC").replace(/^\p{Cf}+/u, ""));
  // A spreadsheet that splits at semicolons starts a new cell there, whatever the quotes say.
  const inert = line.replace(/;(?=[\s"]*[=+\-@])/g, ";'");
  return `"${isFormula ? "'" : ""}${inert.replaceAll('"', '""')}"`;
}

/** Writes a row for each vote: voter, weight, then the proposals chosen, in order. An abstention has none. */
export function writeVotesCsv({
  proposals,
  votes,
  weightDecimals,
}: {
  proposals: readonly string[];
  votes: readonly (WeightedVote & { voter: Address })[];
  weightDecimals: number;
}): string {
  checkVotes(proposals.length, votes);
  const names = proposals.map(textCell);
  const width = votes.reduce((most, { choices }) => Math.max(most, choices.length), 1);
  const across = (cell: (position: number) => string) => Array.from({ length: width }, (_, position) => cell(position));
  const rows = [
    ["Voter", "Weight", ...across((position) => `Choice ${position + 1}`)],
    ...votes.map(({ voter, weight, choices }) => [
      voter,
      formatUnits(weight, weightDecimals),
      ...across((position) => names[(choices[position] ?? 0) - 1] ?? ""),
    ]),
  ];
  // Excel reads UTF-8 only after a byte-order mark.
  return `\ufeff${rows.map((row) => `${row.join(",")}\r\n`).join("")}`;
}
