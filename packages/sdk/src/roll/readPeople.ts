import type { Address } from "viem";
import { FILE_LIMIT } from "../values/file.ts";
import { readAddress } from "./addresses.ts";
import { urlsIn } from "./contacts.ts";
import { say as sayOfFile } from "./file.words.ts";
import { findPeople } from "./people.ts";
import { say } from "./people.words.ts";
import { problemOn, type RollProblem } from "./problems.ts";
import { Doubt, type RollAnswers, type RollQuestion } from "./questions.ts";
import { EMPTY, unreadable } from "./rows.ts";
import { readSource } from "./source.ts";
import { isTotalRow } from "./totals.ts";

/** One row of a list of people. */
export interface Person {
  /** The line of the file, or the row of the sheet, from 1. */
  line: number;
  /** Empty if the list gives none. */
  name: string;
  wallet: Address | undefined;
  emails: string[];
  /** Every web address in the row. */
  urls: string[];
  /** What each cell holds, by its heading in lower case. It is empty in a list with no heading. */
  columns: Record<string, string>;
}

/** The people in a list, in its order. */
export interface PeopleReading {
  /** A row whose wallet is wrong is left out. One whose e-mail address is wrong is here without it. */
  people: Person[];
  problems: RollProblem[];
  /** What must be answered first. While there is a question, there are no people. */
  questions: RollQuestion[];
}

/**
 * Reads names, wallets, e-mail addresses and web addresses from any file that `readRoll` takes. It does not look for
 * weights or duplicates. A file that cannot be read at all throws `InvalidRoll`.
 *
 * @example
 * const { people, problems } = await readPeople(await readFile("people.xlsx"));
 */
export async function readPeople(input: string | Uint8Array, answers: RollAnswers = {}): Promise<PeopleReading> {
  if (input.length > FILE_LIMIT) throw unreadable(sayOfFile("tooLarge"));
  const reading: PeopleReading = { people: [], problems: [], questions: [] };
  try {
    const { header, rows, addressColumn, details, guests } = findPeople(
      readSource(input, answers.sheet, true),
      answers,
    );
    const headings = header?.cells.map(({ text }) => text.toLowerCase()) ?? [];
    for (const row of rows.filter((each) => !isTotalRow(each))) {
      const { line, cells, fault } = row;
      const { name = "", emails = [], emailFault } = details.get(row) ?? {};
      const wallet = fault
        ? { reason: fault }
        : guests.has(row)
          ? undefined
          : readAddress(cells[addressColumn] ?? EMPTY);
      if (typeof wallet === "object") {
        reading.problems.push(problemOn(line, wallet.reason));
        continue;
      }
      if (emailFault) reading.problems.push(problemOn(line, emailFault));
      const columns = Object.fromEntries(headings.map((heading, column) => [heading, cells[column]?.text ?? ""]));
      reading.people.push({ line, name, wallet, emails, urls: cells.flatMap(({ text }) => urlsIn(text)), columns });
    }
  } catch (error) {
    if (!(error instanceof Doubt)) throw error;
    return { ...reading, questions: [error.question] };
  }
  if (reading.people.length + reading.problems.length === 0) throw unreadable(say("nobody"));
  return reading;
}
