// What a member marks on a paper, and its bytes: for each question, how many marks, and then a byte for each.
import { type Address, bytesToHex, type Hex, hexToBytes, keccak256, stringToBytes } from "viem";
import { type Agenda, isUnopposed, type Question } from "./agenda.ts";

/**
 * The marks on one question, and none to leave it blank. They are option numbers: in order of preference for a ranking,
 * and otherwise ascending. A motion takes one of `MOTION`, and an unopposed election takes those of `markFor`.
 */
export type Answer = readonly number[];

/** The marks of a motion. */
export const MOTION = { for: 1, against: 2, abstain: 3 } as const;

/** The mark that confirms or rejects an unopposed candidate. */
export const markFor = (candidate: number, side: "for" | "against"): number => 2 * candidate - (side === "for" ? 1 : 0);

const candidateOf = (mark: number): number => Math.ceil(mark / 2);

/** The option that a mark is about, and in an unopposed election which side it takes. */
export function describeMark(question: Question, mark: number): { option: number; side?: "for" | "against" } {
  if (!isUnopposed(question)) return { option: mark };
  const option = candidateOf(mark);
  return { option, side: mark === markFor(option, "for") ? "for" : "against" };
}

/** How many different marks a question has. */
export function markCount(question: Question): number {
  if (question.kind === "motion") return MOTION.abstain;
  return question.options.length * (isUnopposed(question) ? 2 : 1);
}

/** How many of them one paper may make. */
export function mostMarks(question: Question): number {
  if (question.kind === "motion" || question.kind === "choice") return 1;
  const { length } = question.options;
  return question.kind === "ranked" || isUnopposed(question) ? length : Math.min(length, question.marks);
}

export const isRanking = (question: Question): boolean => question.kind === "ranked" && !isUnopposed(question);

/** Whether these marks are an answer to the question, in any order. */
export function fits(question: Question, marks: readonly unknown[]): marks is Answer {
  const count = markCount(question);
  const isMark = (mark: unknown): mark is number =>
    Number.isInteger(mark) && Number(mark) >= 1 && Number(mark) <= count;
  if (marks.length > mostMarks(question) || !marks.every(isMark)) return false;
  return new Set(isUnopposed(question) ? marks.map(candidateOf) : marks).size === marks.length;
}

export const longestPaper = ({ questions }: Agenda): number =>
  questions.reduce((length, question) => length + 1 + mostMarks(question), 0);

const inOrder = (question: Question, answer: Answer) =>
  isRanking(question) ? answer : answer.toSorted((a, b) => a - b);

/** @param answers Each `fits` its question. */
export const writeAnswers = ({ questions }: Agenda, answers: readonly Answer[]): Hex =>
  bytesToHex(
    Uint8Array.from(
      questions.flatMap((question, position) => {
        const answer = inOrder(question, answers[position] ?? []);
        return [answer.length, ...answer];
      }),
    ),
  );

/** The answers on a paper, or `undefined` if it is spoiled: if its bytes are anything but one answer to each question. */
export function readAnswers({ questions }: Agenda, written: Hex): Answer[] | undefined {
  const bytes = hexToBytes(written);
  const answers: Answer[] = [];
  let next = 0;
  for (const question of questions) {
    const count = bytes[next];
    if (count === undefined) return undefined;
    const marks = [...bytes.subarray(next + 1, next + 1 + count)];
    if (!fits(question, marks)) return undefined;
    answers.push(inOrder(question, marks));
    next += 1 + count;
  }
  return next === bytes.length ? answers : undefined;
}

/** Of what was kept somewhere, the answers that still fit the paper. The other questions are blank. */
export const allowedAnswers = ({ questions }: Agenda, kept: unknown): Answer[] =>
  questions.map((question, position) => {
    const marks: unknown = Array.isArray(kept) ? kept[position] : undefined;
    return Array.isArray(marks) && fits(question, marks) ? marks : [];
  });

/** A question's option numbers, in the order that one voter sees. It is the same for them on every visit. */
export function optionOrder(
  agenda: Agenda,
  position: number,
  voter: { seal: Hex; account: Address | undefined },
): number[] {
  const question = agenda.questions[position];
  const numbers = question && "options" in question ? question.options.map((_, place) => place + 1) : [];
  if (!agenda.shuffle) return numbers;
  const seed = `${voter.seal} ${voter.account?.toLowerCase()} ${position}`;
  const tickets = numbers.map((number) => ({ number, ticket: keccak256(stringToBytes(`${seed} ${number}`)) }));
  return tickets.sort((a, b) => (a.ticket < b.ticket ? -1 : 1)).map(({ number }) => number);
}
