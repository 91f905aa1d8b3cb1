import { writeFile } from "node:fs/promises";
import { checkChain, connect, inEnglish, writeBlt, writeVotesCsv } from "@guildhall/sdk";
import {
  describeResult,
  getBallot,
  getBallotText,
  type RecountProgress,
  recount,
  whyNoResult,
} from "@guildhall/sdk/ballots";
import { describeRounds, labelsOf, roundsAsJson, tiesAsJson } from "../countReport.ts";
import { pathFromUser, readConfig } from "../files.ts";
import { readId } from "../numbers.ts";
import { plural } from "../plural.ts";

interface Flags {
  ballot: string;
  config: string;
  csv?: string;
  blt?: string;
  json?: boolean;
}

const CLEAR_LINE = "\r\x1b[K";

function showProgress({ voters, votes }: RecountProgress): void {
  process.stderr.write(
    `${CLEAR_LINE}Read ${voters.read} of ${voters.total} voters, ${votes.read} of ${votes.total} votes`,
  );
}

export async function recountBallot({ ballot: id, config, csv, blt, json }: Flags): Promise<void> {
  const ballotId = readId("ballot", id);
  const hall = connect(await readConfig(config));
  await checkChain(hall);
  const ballot = await getBallot(hall, { id: ballotId });
  if (blt && ballot.rules.method === "Approval") {
    throw new Error("BLT holds rankings, and approvals have no order. Save this ballot's votes with --csv.");
  }

  const onProgress = process.stderr.isTTY ? showProgress : undefined;
  const [{ title, proposals }, { agrees, differences, votes, replaced, turnout, abstained, tallies, result }] =
    await Promise.all([getBallotText(hall, { ballot }), recount(hall, { ballot, onProgress })]).finally(
      () => onProgress && process.stderr.write(CLEAR_LINE),
    );
  const { weightDecimals } = ballot.roll;
  if (csv) await writeFile(pathFromUser(csv), writeVotesCsv({ proposals, votes, weightDecimals }));
  if (blt) await writeFile(pathFromUser(blt), writeBlt({ title, proposals, votes, weightDecimals }));

  const labels = labelsOf(proposals, weightDecimals);
  const standing = proposals.map((_, position) => position + 1);
  const rounds = result?.rounds.length ? result.rounds : [{ standing, tallies, exhausted: 0n }];
  const figures = {
    ballot: `${ballot.id}`,
    title,
    status: ballot.status,
    method: ballot.rules.method,
    voters: ballot.roll.published,
    totalWeight: labels.weight(ballot.roll.totalWeight),
    votes: votes.length,
    replaced,
    turnout: labels.weight(turnout),
    abstained: labels.weight(abstained),
    quorum: labels.weight(ballot.rules.quorum),
    rounds: roundsAsJson(rounds, labels),
    outcome: result?.outcome ?? null,
    winners: result?.winners.map(labels.name) ?? [],
    agrees,
    differences,
    ...(result && tiesAsJson(result, labels)),
  };
  const paragraphs = [
    `Ballot ${ballot.id}: ${title}`,
    `${votes.length.toLocaleString("en")} of ${plural(figures.voters, "voter")} took part, with a weight of ${figures.turnout} out of ${figures.totalWeight}. ` +
      `Abstained: ${figures.abstained}. Votes replaced by later ones: ${replaced}.`,
    ...describeRounds(rounds, labels),
    result ? describeResult(ballot, proposals, result) : inEnglish(whyNoResult(ballot)),
    agrees ? "The recount agrees with the contract." : differences.join("\n"),
  ];
  console.log(json ? JSON.stringify(figures) : paragraphs.join("\n\n"));
  if (!agrees) throw new Error("The recount does not agree with the contract.");
}
