// Specification 4.9, Questions.
import { demand } from "./faults.ts";

/** Homomorphic: from `min` to `max` answers are marked, and only the totals are ever opened. */
export interface MarksQuestion {
  kind: "marks";
  text: string;
  answers: string[];
  min: number;
  max: number;
  /** Choices and results then have an extra first entry, which is 1 for a blank vote. */
  blank: boolean;
}

/** Non-homomorphic: each answer gets a number from 0 to 255, and the papers are shuffled and opened. */
export interface RankingQuestion {
  kind: "ranking";
  text: string;
  answers: string[];
}

export type Question = MarksQuestion | RankingQuestion;

/** A point has room for this many bytes beside its padding. */
export const MAX_RANKED = 30;

/** How many numbers a voter gives. */
export const choiceCount = (question: Question): number =>
  question.answers.length + (question.kind === "marks" && question.blank ? 1 : 0);

/** How many cases the overall proof has: one for each number of marks allowed, and one for a blank vote. */
export const overallCases = ({ min, max, blank }: MarksQuestion): number => max - min + 1 + (blank ? 1 : 0);

function isAnswerable(question: Question): boolean {
  const count = question.answers.length;
  if (question.kind === "ranking") return count >= 1 && count <= MAX_RANKED;
  const { min, max } = question;
  return Number.isInteger(min) && Number.isInteger(max) && count >= 1 && min >= 0 && min <= max;
}

export function checkQuestions(questions: readonly Question[]): void {
  for (const [index, question] of questions.entries()) {
    demand(isAnswerable(question), "bad-question", { question: index });
  }
}

export function allows(question: Question, choices: readonly number[]): boolean {
  const highest = question.kind === "marks" ? 1 : 255;
  const inRange = (choice: number) => Number.isInteger(choice) && choice >= 0 && choice <= highest;
  if (choices.length !== choiceCount(question) || ![...choices].every(inRange)) return false;
  if (question.kind === "ranking") return true;
  const marked = choices.filter(Boolean).length;
  return question.blank && choices[0] === 1 ? marked === 1 : marked >= question.min && marked <= question.max;
}
