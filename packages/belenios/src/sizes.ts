// The lengths of messages, for those who want them without the curve's code.
import { choiceCount, overallCases, type Question } from "./questions.ts";

export type { Fault, FaultCode, PaperFault, PaperFaultCode } from "./faults.ts";
export { MAX_RANKED, type MarksQuestion, type Question, type RankingQuestion } from "./questions.ts";

/** The bytes of a point or a scalar. */
export const WORD = 32;
export const MAX_TELLERS = 9;
/** The highest total that is searched for when a tally is opened. */
export const MAX_TOTAL_WEIGHT = 100_000_000_000n;
/** The bytes of the largest archive that is read. */
export const ARCHIVE_LIMIT = 200 * 2 ** 20;

const bytesOf = (questions: readonly Question[], words: (question: Question) => number, more: number) =>
  WORD * questions.reduce((sum, question) => sum + words(question), more);

function answerWords(question: Question): number {
  if (question.kind === "ranking") return 4;
  return 6 * choiceCount(question) + 2 * overallCases(question) + (question.blank ? 4 : 0);
}

/** The bytes of every paper: a credential, the answers, a signature and the proof that ties it to its voter. */
export const paperSize = (questions: readonly Question[]): number => bytesOf(questions, answerWords, 5);

/** The bytes of a shuffle of this many good papers. */
export const shuffleSize = (questions: readonly Question[], papers: number): number =>
  bytesOf(questions, ({ kind }) => (kind === "ranking" ? 7 * papers + 9 : 0), 0);

/** The bytes of a teller's share in opening this many good papers. */
export const shareSize = (questions: readonly Question[], papers: number): number =>
  bytesOf(questions, (question) => 3 * (question.kind === "ranking" ? papers : choiceCount(question)), 2);
