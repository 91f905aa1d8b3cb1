import { BLT_LIMIT, countRunoff, countStv, readElection, type SeatedElection, type StvMethod } from "@guildhall/sdk";
import { describeRounds, describeWinners, labelsOf, roundsAsJson, tiesAsJson } from "../countReport.ts";
import { readInput } from "../files.ts";
import { describeStv, stvAsJson } from "../stvReport.ts";

interface Options {
  method?: StvMethod;
  seed?: string;
  json?: boolean;
}

const asText = (title: string, paragraphs: string[]) => [title, ...paragraphs].filter(Boolean).join("\n\n");

function reportRunoff(
  { title, proposals, votes, withdrawn, weightDecimals }: SeatedElection,
  options: Options,
): string {
  if (options.seed !== undefined) console.error("--seed is not used: an instant runoff draws no lots. See --method.");
  const { rounds, winners } = countRunoff(proposals.length, votes, { withdrawn });
  const labels = labelsOf(proposals, weightDecimals);
  if (!options.json) return asText(title, [...describeRounds(rounds, labels), describeWinners(winners, labels)]);
  return JSON.stringify({
    rounds: roundsAsJson(rounds, labels),
    winners: winners.map(labels.name),
    ...tiesAsJson({ rounds, winners }, labels),
  });
}

function reportStv(election: SeatedElection, { method, seed, json }: Options): string {
  const count = countStv({ ...election, method, seed });
  return json ? JSON.stringify(stvAsJson(election, count)) : asText(election.title, describeStv(election, count));
}

export async function recountFile(file: string, options: Options): Promise<void> {
  const election = readElection(await readInput(file, BLT_LIMIT));
  if (election.tieOrder) console.error("The file's [tie …] order is not used: ties go by Guildhall's own rule.");
  const report = election.seats === 1 && !options.method ? reportRunoff : reportStv;
  console.log(report(election, options));
}
