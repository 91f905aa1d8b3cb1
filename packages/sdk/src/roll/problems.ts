import { inEnglish } from "../words/english.ts";
import type { Message } from "../words/message.ts";

/** What is wrong with one line of a list. */
export interface RollProblem {
  /** The line of the file, or the row of the sheet, from 1. */
  line: number;
  reason: string;
  messages: { reason: Message };
}

/** Why a cell or a row gives no voter. */
export interface Fault {
  reason: Message;
}

export const problemOn = (line: number, reason: Message): RollProblem => ({
  line,
  reason: inEnglish(reason),
  messages: { reason },
});
