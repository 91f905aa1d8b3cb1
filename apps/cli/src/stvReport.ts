import {
  cleanLine,
  type SeatedElection,
  STV_DECIMALS,
  type StvCount,
  type StvRound,
  type StvTie,
} from "@guildhall/sdk";
import { formatUnits } from "viem";
import { describeTotals, type Labels, labelsOf, roundsAsJson } from "./countReport.ts";

const METHODS = { scottish: "the Scottish rules of 2007", meek: "Meek's method" };

type Contest = Pick<SeatedElection, "proposals" | "seats" | "weightDecimals">;

const labelsFor = ({ proposals, weightDecimals }: Contest) => labelsOf(proposals, weightDecimals + STV_DECIMALS);

function tiesOf({ rounds }: StvCount, { name }: Labels): object[] {
  return rounds.flatMap(({ transfer }, position) => {
    if (!transfer || transfer.of === "surpluses" || !transfer.tie) return [];
    const { of, candidate, tie } = transfer;
    return {
      round: position + 1,
      place: of === "excluded" ? "last" : "surplus",
      tied: tie.tied.map(name),
      settledBy: tie.by,
      ...(tie.by === "earlierRound" && { earlierRound: tie.round }),
      [of === "excluded" ? "dropped" : "transferred"]: name(candidate),
    };
  });
}

export function stvAsJson(election: Contest, count: StvCount): object {
  const labels = labelsFor(election);
  const everyone = election.proposals.map((_, position) => position + 1);
  const rounds = count.rounds.map((round, position) => (position === 0 ? { ...round, standing: everyone } : round));
  const ties = tiesOf(count, labels);
  return {
    rounds: roundsAsJson(rounds, labels),
    winners: count.winners.map(labels.name),
    quota: labels.weight(count.quota),
    method: count.method,
    seats: election.seats,
    ...(ties.length > 0 && { ties }),
    ...(count.seed !== undefined && { seed: count.seed }),
  };
}

function describeTie(tie: StvTie | undefined, place: string, { name }: Labels): string[] {
  if (!tie) return [];
  const by = tie.by === "lot" ? "A lot decides" : `Their totals in round ${tie.round} decide`;
  return [`Tied for ${place}: ${tie.tied.map(name).join(", ")}. ${by}.`];
}

function describeTransfer({ transfer }: StvRound, labels: Labels): string[] {
  if (!transfer) return [];
  if (transfer.of === "surpluses") return ["What each winner holds above the quota is passed on."];
  const who = labels.name(transfer.candidate);
  return transfer.of === "excluded"
    ? [...describeTie(transfer.tie, "last", labels), `${who} is out.`]
    : [...describeTie(transfer.tie, "the largest surplus", labels), `What ${who} holds above the quota is passed on.`];
}

function describeRound(round: StvRound, position: number, labels: Labels): string {
  const { tallies, quota, exhausted, lostToRounding } = round;
  const why = (winner: number) => ((tallies[winner - 1] ?? 0n) >= quota ? "has the quota" : "has no rival left");
  return [
    `Round ${position + 1}, quota ${labels.weight(quota)}`,
    ...describeTotals(round, { exhausted, "lost to rounding": lostToRounding }, labels),
    ...round.elected.map((winner) => `${labels.name(winner)} ${why(winner)}, and is elected.`),
    ...describeTransfer(round, labels),
  ].join("\n");
}

/** The count as paragraphs, with every figure at full width so that the decimal points line up. */
export function describeStv(election: Contest, { method, rounds, winners, blank, seed }: StvCount): string[] {
  const { seats, weightDecimals } = election;
  const { name, weight } = labelsFor(election);
  const padded = (units: bigint) => {
    const [whole, fraction = ""] = weight(units).split(".");
    return `${whole}.${fraction.padEnd(weightDecimals + STV_DECIMALS, "0")}`;
  };
  return [
    `${seats} ${seats === 1 ? "seat" : "seats"}, counted by ${METHODS[method]} (${method}).`,
    ...(blank > 0n ? [`Blank, and not counted: ${formatUnits(blank, weightDecimals)}`] : []),
    ...rounds.map((round, position) => describeRound(round, position, { name, weight: padded })),
    ...(seed === undefined ? [] : [`Lots were drawn with the seed “${cleanLine(seed)}”.`]),
    winners.length > 0 ? `Elected: ${winners.map(name).join(", ")}` : "Nobody is elected: no vote names a candidate.",
  ];
}
