import { worded } from "../words/english.ts";
import type { Message } from "../words/message.ts";

/** Answers to a reading's questions. Columns and sheets go by their name, or by their number from 1. */
export interface RollAnswers {
  /** A workbook's sheet, or one of the lists in a JSON file. */
  sheet?: string | undefined;
  /** Or "all", where every address in a row is a voter. */
  addressColumn?: string | undefined;
  /** Where a list of people has several with e-mail addresses. */
  emailColumn?: string | undefined;
  /** Or "none", to give everyone one vote. */
  weightColumn?: string | undefined;
  /** "point" or "comma". */
  decimalMark?: string | undefined;
}

/** Answers, and what may be done to a list beyond reading it. */
export interface RollOptions extends RollAnswers {
  /** Rounds each weight to this many decimals, from 0 to 18. A half goes up. */
  round?: number | undefined;
  /** Leaves out the addresses that can never vote: zero, burn addresses and precompiles. */
  dropBurned?: boolean | undefined;
  /** With false, what would be one of a reading's `guesses` is a question. */
  guess?: boolean | undefined;
  /** Also reads the voters' names. */
  names?: boolean | undefined;
  /** Takes members with no wallet as `guests`, and reads names and e-mail addresses. */
  guests?: boolean | undefined;
}

/** A way to mend a list. To take it, read the list again with `{ [id]: value }` added to the options. */
export type RollOffer = { label: string; messages: { label: Message } } & (
  | { id: "round"; value: number }
  | { id: "dropBurned"; value: true }
);

/** Something that the file leaves in doubt. Read it again with `{ [id]: answer.value }` added to the answers. */
export interface RollQuestion {
  id: keyof RollAnswers;
  /** What is in doubt and what to decide, in a sentence or two. */
  cause: string;
  answers: { value: string; label: string; messages: { label: Message } }[];
  messages: { cause: Message };
}

export interface Answer {
  value: string;
  label: Message;
}

/** Stops a reading, which `readRoll` then returns with this question. */
export class Doubt extends Error {
  readonly question: RollQuestion;

  constructor(id: RollQuestion["id"], cause: Message, answers: Answer[]) {
    super(id);
    this.question = {
      id,
      ...worded({ cause }),
      answers: answers.map(({ value, label }) => ({ value, ...worded({ label }) })),
    };
  }
}
