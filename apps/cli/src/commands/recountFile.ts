import { countRunoff, readBlt } from "@guildhall/sdk";
import { describeRounds, describeWinners, labelsOf, roundsAsJson, tiesAsJson } from "../countReport.ts";
import { readInput } from "../files.ts";

export async function recountFile(file: string, { json }: { json?: boolean }): Promise<void> {
  const { title, proposals, votes, withdrawn, weightDecimals, tieOrder } = readBlt(await readInput(file));
  if (tieOrder) console.error("The file's [tie …] order is not used: ties go by Guildhall's own rule.");
  const { rounds, winners } = countRunoff(proposals.length, votes, { withdrawn });
  const labels = labelsOf(proposals, weightDecimals);

  console.log(
    json
      ? JSON.stringify({
          rounds: roundsAsJson(rounds, labels),
          winners: winners.map(labels.name),
          ...tiesAsJson({ rounds, winners }, labels),
        })
      : [title, ...describeRounds(rounds, labels), describeWinners(winners, labels)].filter(Boolean).join("\n\n"),
  );
}
