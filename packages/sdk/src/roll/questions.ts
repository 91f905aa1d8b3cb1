/** Answers to a reading's questions. Columns and sheets go by their name, or by their number from 1. */
export interface RollAnswers {
  sheet?: string | undefined;
  /** Or "all", where every address in a row is a voter. */
  addressColumn?: string | undefined;
  /** Or "none", to give everyone one vote. */
  weightColumn?: string | undefined;
  /** "point" or "comma". */
  decimalMark?: string | undefined;
}

/** Something that the file leaves in doubt. Read it again with `{ [id]: answer.value }` added to the answers. */
export interface RollQuestion {
  id: keyof RollAnswers;
  /** What is in doubt and what to decide, in a sentence or two. */
  cause: string;
  answers: { value: string; label: string }[];
}

/** Stops a reading, which `readRoll` then returns with this question. */
export class Doubt extends Error {
  readonly question: RollQuestion;

  constructor(question: RollQuestion) {
    super(question.cause);
    this.question = question;
  }
}
