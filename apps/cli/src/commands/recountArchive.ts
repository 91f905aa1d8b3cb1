import { needsShuffles, type Question, type Result, resultInJson } from "@guildhall/belenios";
import { type ArchiveReport, checkArchive } from "@guildhall/belenios/archive";
import { cleanLine } from "@guildhall/sdk";
import { checkingSecrets } from "../checkers.ts";
import { asColumns, toJson } from "../output.ts";
import { plural } from "../plural.ts";
import { describeFault } from "./recountArchiveFaults.ts";

const indented = (rows: string[][]) => asColumns(rows).map((line) => `  ${line}`);

/** Like rankings are told once, the commonest first. */
function describeRankings(answers: string[], papers: number[][]): string[] {
  const times = new Map<string, number>();
  for (const paper of papers) times.set(paper.join(" "), (times.get(paper.join(" ")) ?? 0) + 1);
  const rows = [...times].sort(([, a], [, b]) => b - a).map(([paper, count]) => [plural(count, "paper"), paper]);
  return [`  The numbers given to ${answers.map(cleanLine).join(", ")}:`, ...indented(rows)];
}

function describeQuestion(question: Question, index: number, result: Result[number]): string {
  const heading = `${index + 1}. ${cleanLine(question.text)}`;
  if (question.kind === "ranking") {
    return [heading, ...describeRankings(question.answers, result as number[][])].join("\n");
  }
  const labels = question.blank ? ["(blank)", ...question.answers] : question.answers;
  return [heading, ...indented(labels.map((label, choice) => [label, `${result[choice]}`]))].join("\n");
}

function asText({ election, ballots, counted, weight, shufflers, openers, result }: ArchiveReport): string {
  const shuffles = shufflers.length > 0 ? `, ${plural(shufflers.length, "shuffle")}` : "";
  return [
    `${cleanLine(election.name)}\nFingerprint: ${election.fingerprint}`,
    ...election.questions.map((question, index) => describeQuestion(question, index, result[index] ?? [])),
    `Every check passed: the key, ${plural(ballots, "paper")}${shuffles}, ${plural(openers.length, "share")} and the result.\n` +
      `Counted: ${plural(counted.length, "paper")}, with a total weight of ${weight}.`,
  ].join("\n\n");
}

const asJson = ({ election, ballots, counted, weight, result, oddRankings }: ArchiveReport) =>
  toJson({
    name: election.name,
    uuid: election.uuid,
    fingerprint: election.fingerprint,
    questions: election.questions,
    cast: ballots,
    counted: counted.length,
    totalWeight: weight,
    trackingNumbers: counted,
    oddRankings,
    result: resultInJson(result),
  });

/** The specification's proof of a share does not bind a ranking, and an archive has no place for the one that does. */
function warnOfRankings({ election, oddRankings }: ArchiveReport): void {
  if (!needsShuffles(election)) return;
  console.error(
    "For rankings, an archive trusts each teller who opened them. A recount from the chain or from saved minutes does not.",
  );
  if (oddRankings > 0) {
    console.error(
      `${plural(oddRankings, "ranking")} opened to something that no honest voter makes. Either the voter made it so, or a teller changed it.`,
    );
  }
}

export async function recountArchive(archive: Uint8Array, { json }: { json?: boolean }): Promise<void> {
  const report = await checkingSecrets(({ workers, onCheck }) =>
    checkArchive(archive, { workers, onProgress: (done, total) => onCheck?.({ check: "papers", done, total }) }),
  );
  if ("fault" in report) throw new Error(describeFault(report.fault));
  console.log(json ? asJson(report) : asText(report));
  warnOfRankings(report);
}
