import { type Address, getAddress, type Hash, type Hex } from "viem";
import { type WeightedVote, weightOf } from "../../../counting/tally.ts";
import type { RollTotals } from "../../../roll/pages.ts";
import { readAgenda } from "../agenda/agenda.ts";
import { readAnswers } from "../agenda/answers.ts";
import { quorumWeight } from "../agenda/bounds.ts";
import type { Wording } from "../agenda/seal.ts";
import type { Way } from "../meeting.ts";
import type { Opened } from "../secret/opened.ts";
import type { Poll } from "../secret/poll.ts";
import { writeVerdicts } from "./declared.ts";
import { type Act, type CastPaper, replayJournal } from "./journal.ts";
import { countQuestion, countTotals, type QuestionResult } from "./question.ts";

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
  /** What the tellers opened, if the votes were secret. */
  opened?: Opened | undefined;
}

/** What a secret meeting's tellers count. `undefined` if its votes are open. */
export function boxOf({ chainId, contract, seal, wording, roll, journal, journalHash }: MeetingRecord) {
  const { secret } = readAgenda(wording.agenda);
  return secret && { poll: { chainId, contract, secret, seal, wording } satisfies Poll, roll, journal, journalHash };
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

/** Who spoiled their paper, and each question's votes. A secret count has those only for rankings. */
export function readVotes({ wording, opened }: MeetingRecord, standing: readonly CastPaper[]) {
  const agenda = readAgenda(wording.agenda);
  if (opened) {
    const votesOn = (position: number): WeightedVote[] => {
      const question = opened.questions[position];
      if (!question || !("rankings" in question)) return [];
      return question.rankings.map((choices) => ({ choices, weight: question.weight }));
    };
    return { spoiled: opened.spoiled, votesOn };
  }
  if (agenda.secret) throw new TypeError("A secret meeting's record needs `opened`, which getMinutes gives it.");
  const papers = standing.map((paper) => ({ ...paper, answers: readAnswers(agenda, paper.answers) }));
  return {
    spoiled: papers.flatMap(({ member, answers }) => (answers ? [] : member)),
    votesOn: (position: number): WeightedVote[] =>
      papers.flatMap(({ weight, answers }) => (answers ? { weight, choices: answers[position] ?? [] } : [])),
  };
}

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
  const papers = [...standing.values()];
  const { spoiled, votesOn } = readVotes(record, papers);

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
    const opened = record.opened?.questions[position];
    const result =
      opened && "tallies" in opened
        ? countTotals(question, opened, hasQuorum ? setting : undefined)
        : countQuestion(question, votesOn(position), hasQuorum ? setting : undefined);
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
    spoiled: spoiled.map((member) => getAddress(member)),
    quorum,
    hasQuorum,
    results,
    acts,
    verdicts: writeVerdicts(results),
  };
}
