import { type Address, getAddress, type Hash, type Hex } from "viem";
import { weightOf } from "../../../counting/tally.ts";
import type { RollTotals } from "../../../roll/pages.ts";
import { type Agenda, readAgenda } from "../agenda/agenda.ts";
import { type Answer, readAnswers } from "../agenda/answers.ts";
import { quorumWeight } from "../agenda/bounds.ts";
import type { Wording } from "../agenda/seal.ts";
import type { Way } from "../meeting.ts";
import { writeVerdicts } from "./declared.ts";
import { type Act, type CastPaper, replayJournal } from "./journal.ts";
import { countQuestion, type QuestionResult } from "./question.ts";

/** All that the count of a closed meeting is made from. It is plain data, so it can go to a worker. */
export interface MeetingRecord {
  chainId: number;
  contract: Address;
  id: bigint;
  chair: Address;
  wording: Wording;
  /** As published. */
  roll: RollTotals;
  seal: Hex;
  journal: Hex[];
  journalHash: Hex;
  closedAt: number;
  /** The block in which the meeting closed, whose hash seeds the lots. It is looked up only if one is drawn. */
  closingBlock?: { number: number; hash: Hash } | undefined;
  declared?: Hex | undefined;
}

/** What the papers of a meeting come to. */
export interface MeetingCount {
  /** The roll with those who were added. */
  members: RollTotals;
  /** The members who have a paper, spoiled or not, and their weight. */
  voterCount: number;
  turnout: bigint;
  /** How many of those papers were cast in each way. */
  ways: Record<Way, number>;
  replaced: number;
  /** The members whose paper is spoiled. They took part, and answered nothing. */
  spoiled: Address[];
  /** The least weight that had to take part. */
  quorum: bigint;
  hasQuorum: boolean;
  results: QuestionResult[];
  acts: Act[];
  /** The results as a chair declares them. */
  verdicts: Hex;
}

export const votesOn = (papers: readonly { weight: bigint; answers: Answer[] | undefined }[], position: number) =>
  papers.flatMap(({ weight, answers }) => (answers ? { weight, choices: answers[position] ?? [] } : []));

export const openPapers = (agenda: Agenda, papers: Iterable<CastPaper>) =>
  [...papers].map((paper) => ({ ...paper, answers: readAnswers(agenda, paper.answers) }));

/**
 * Counts a meeting, with no network. `getMinutes` calls it, or has a worker do so.
 *
 * @param onProgress Told how many questions are counted.
 * @returns `undefined` if a lot must be drawn and the record has no `closingBlock`.
 */
export function countMeeting(
  record: MeetingRecord,
  onProgress?: (questions: number) => void,
): MeetingCount | undefined {
  const agenda = readAgenda(record.wording.agenda);
  const { papers: standing, acts, replaced } = replayJournal(record.journal);
  const papers = openPapers(agenda, standing.values());

  const added = acts.filter((act) => act.kind === "voterAdded");
  const size = record.roll.size + added.length;
  const totalWeight = added.reduce((sum, { weight }) => sum + weight, record.roll.totalWeight);
  const members = { ...record.roll, size, published: size, totalWeight };
  const turnout = weightOf(papers.map(({ weight }) => ({ weight, choices: [] })));
  const quorum = quorumWeight(agenda.quorum, members);
  const hasQuorum = turnout >= quorum;

  const results: QuestionResult[] = [];
  for (const [position, question] of agenda.questions.entries()) {
    const setting = { present: turnout, roll: totalWeight, seed: `${record.closingBlock?.hash}:${position + 1}` };
    const result = countQuestion(question, votesOn(papers, position), hasQuorum ? setting : undefined);
    if (!record.closingBlock && (result.lot || result.stv?.seed)) return undefined;
    results.push(result);
    onProgress?.(results.length);
  }

  const castBy = (way: Way) => papers.filter((paper) => paper.way === way).length;
  return {
    members,
    voterCount: papers.length,
    turnout,
    ways: { Own: castBy("Own"), Entered: castBy("Entered"), ByProxy: castBy("ByProxy") },
    replaced,
    spoiled: papers.flatMap(({ member, answers }) => (answers ? [] : getAddress(member))),
    quorum,
    hasQuorum,
    results,
    acts,
    verdicts: writeVerdicts(results),
  };
}
