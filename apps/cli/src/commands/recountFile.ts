import { BLT_LIMIT, countRunoff, countStv, readElection, type SeatedElection, type StvMethod } from "@guildhall/sdk";
import { looksLikeMinutes } from "@guildhall/sdk/meetings";
import { describeRounds, describeWinners, labelsOf, roundsAsJson, tiesAsJson } from "../countReport.ts";
import { readInput } from "../files.ts";
import { describeStv, stvAsJson } from "../stvReport.ts";
import { type MeetingFlags, recountMinutes } from "./recountMeeting.ts";

interface Options extends MeetingFlags {
  method?: StvMethod;
  seed?: string;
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

/** By its name too, so that a damaged archive is not taken for a BLT file. */
const isArchive = (file: string, input: Uint8Array) =>
  /\.bel$/i.test(file) || String.fromCharCode(...input.subarray(0, 9)) === "BELENIOS\0";

export async function recountFile(file: string, options: Options): Promise<void> {
  const input = await readInput(file, BLT_LIMIT);
  if (isArchive(file, input)) {
    const { method, seed, csv, blt, question, archive, meeting } = options;
    if (method ?? seed ?? csv ?? blt ?? question ?? archive ?? meeting)
      throw new Error("A Belenios archive takes only --json.");
    return (await import("./recountArchive.ts")).recountArchive(input, options);
  }
  if (looksLikeMinutes(input) || options.meeting !== undefined) {
    if (options.method ?? options.seed)
      throw new Error("Minutes fix their own method and lots. Leave out --method and --seed.");
    return recountMinutes(input, options);
  }
  if (options.csv ?? options.blt)
    throw new Error("--csv and --blt go with --ballot, --meeting or minutes, not with a BLT file.");
  if (options.archive) throw new Error("--archive goes with a secret meeting or its minutes, not with a BLT file.");
  const election = readElection(input);
  if (election.tieOrder) console.error("The file's [tie …] order is not used: ties go by Guildhall's own rule.");
  const report = election.seats === 1 && !options.method ? reportRunoff : reportStv;
  console.log(report(election, options));
}
