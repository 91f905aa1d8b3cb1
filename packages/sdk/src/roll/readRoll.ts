import { type Address, formatUnits } from "viem";
import { MAX_AMOUNT } from "../values/amount.ts";
import { type Decimal, mostDecimals, scaleTo } from "../values/decimal.ts";
import { decodeText, FILE_LIMIT } from "../values/file.ts";
import { addressesIn, holdsAddress, isAddressLike, isWellFormed, readAddress } from "./addresses.ts";
import { Doubt, type RollAnswers, type RollQuestion } from "./questions.ts";
import { type Cell, MOST_VOTERS, type Row, textAt, tooManyVoters, unreadable } from "./rows.ts";
import { columnName, findTable, type Table } from "./table.ts";
import { readTextRows } from "./textRows.ts";
import { findWeightColumn } from "./weightColumn.ts";
import { weightReader } from "./weights.ts";
import { readWorkbookRows } from "./workbook.ts";

export interface RollProblem {
  /** The line of the file, or the row of the sheet, from 1. */
  line: number;
  reason: string;
}

export interface RollReading {
  /** Sorted by address. Rows with a problem are left out. */
  entries: { address: Address; weight: bigint }[];
  /** The fewest decimals that keep every weight exact. Weights are in units of the last one. */
  weightDecimals: number;
  totalWeight: bigint;
  problems: RollProblem[];
  /** What must be answered first. While there is a question, there are no entries. */
  questions: RollQuestion[];
  /** How the file was read, in sentences for a preview: which lines were headings, and where the weights came from. */
  notes: string[];
}

const ONE: Decimal = { units: 1n, decimals: 0 };

/**
 * Reads a list of voters from pasted text, or from a CSV, TSV, text or .xlsx file. It never guesses: a faulty row
 * is a problem, a doubt is a question, and a file that cannot be read at all throws `InvalidRoll`.
 *
 * @example
 * const { entries, problems, questions } = await readRoll(await readFile("members.csv"));
 */
export async function readRoll(input: string | Uint8Array, answers: RollAnswers = {}): Promise<RollReading> {
  if (input.length > FILE_LIMIT) throw unreadable("This file is larger than the limit of 20 MB.");
  try {
    const { rows, delimiter, notes = [] } = readRows(input, answers.sheet);
    const reading = readTable(rows, delimiter, answers);
    return { ...reading, notes: [...notes, ...reading.notes] };
  } catch (error) {
    if (!(error instanceof Doubt)) throw error;
    return { entries: [], weightDecimals: 0, totalWeight: 0n, problems: [], questions: [error.question], notes: [] };
  }
}

function readRows(
  input: string | Uint8Array,
  sheet: string | undefined,
): { rows: Row[]; delimiter?: string | undefined; notes?: string[] } {
  const start = typeof input === "string" ? "" : String.fromCharCode(...input.subarray(0, 4));
  if (typeof input !== "string" && start === "PK\x03\x04") return readWorkbookRows(input, sheet);
  if (start === "\xd0\xcf\x11\xe0") {
    throw unreadable("This is an old .xls file, or has a password. Save it as .xlsx or CSV, with no password.");
  }
  if (start === "%PDF") throw unreadable("This is a PDF. Save the list as .xlsx or CSV, or paste it.");
  return readTextRows(decodeText(input));
}

/** Between commas, an unquoted 1,000 spills into the next cell, and would be read as 1. */
function spillTest({ header, rows }: Table, weightColumn: number): (row: Row) => boolean {
  const next = (row: Row) => textAt(row, weightColumn + 1);
  const filled = rows.map(next).filter((text) => text !== "");
  const holdsWords = filled.filter((text) => /^\D/.test(text)).length * 2 >= filled.length;
  return (row) => {
    if (header && row.cells.length > header.cells.length) return /^\d/.test(next(row));
    return holdsWords && /^\d{3}(\.\d+)?$/.test(next(row));
  };
}

/** The last defence against a layout that was misunderstood: lines with an address that came to nothing. */
function findUnread(given: Row[], read: Address[], accounted: { line: number }[]): RollProblem[] {
  const voters = new Set(read.map((address) => address.toLowerCase()));
  const lines = new Set(accounted.map(({ line }) => line));
  const reason = "An address on this line could not be told from what is around it. Give it a line of its own.";
  return given
    .filter(
      ({ line, cells }) =>
        !lines.has(line) && cells.some(({ text }) => addressesIn(text).some((found) => !voters.has(found))),
    )
    .map(({ line }) => ({ line, reason }));
}

function readTable(given: Row[], delimiter: string | undefined, answers: RollAnswers): RollReading {
  const table = findTable(given, answers.addressColumn);
  const { above, rows, addressColumn } = table;
  const column = findWeightColumn(table, answers.weightColumn);
  const readWeight = column === undefined ? () => ONE : weightReader(rows, column, answers.decimalMark);
  const spills = delimiter === "," && column !== undefined ? spillTest(table, column) : () => false;

  // A title may mention an address, such as a token's. With no rows below, it was no title.
  const isMisplaced = (cell: Cell) =>
    isWellFormed(cell) || (rows.length === 0 && (holdsAddress(cell.text) || isAddressLike(cell)));
  const problems: RollProblem[] = above
    .filter(({ cells }) => cells.some(isMisplaced))
    .map(({ line }) => ({ line, reason: "This address is above the heading. Move it below, or remove the row." }));
  const firstLines = new Map<Address, number>();
  const readVoter = (row: Row) => {
    if (row.fault) return { reason: row.fault };
    const address = readAddress(textAt(row, addressColumn));
    if (typeof address !== "string") return address;

    const firstLine = firstLines.get(address);
    if (firstLine) return { reason: `${address} is a duplicate: it is already on line ${firstLine}.` };
    firstLines.set(address, row.line);
    if (spills(row)) return { reason: "A comma seems to have split this weight over two cells. Put quotes around it." };
    const weight = readWeight(row);
    return "reason" in weight ? weight : { address, weight, line: row.line };
  };

  // Checksums are the slow part, so a list that is too long is refused before them.
  const written = rows.map((row) => textAt(row, addressColumn).toLowerCase()).filter((text) => isWellFormed({ text }));
  if (written.length > MOST_VOTERS && new Set(written).size > MOST_VOTERS) throw tooManyVoters();

  const voters = [];
  for (const row of rows) {
    const voter = readVoter(row);
    if ("reason" in voter) problems.push({ line: row.line, reason: voter.reason });
    else if (voters.push(voter) > MOST_VOTERS) throw tooManyVoters();
  }
  if (answers.addressColumn === undefined || answers.addressColumn === "all") {
    for (const problem of findUnread(given, [...firstLines.keys()], [...above, ...problems])) problems.push(problem);
  }

  const weightDecimals = mostDecimals(voters.map(({ weight }) => weight));
  let totalWeight = 0n;
  const entries = voters.map(({ address, weight: exact, line }) => {
    const weight = scaleTo(exact, weightDecimals);
    if (totalWeight <= MAX_AMOUNT && totalWeight + weight > MAX_AMOUNT) {
      const most = formatUnits(MAX_AMOUNT, weightDecimals);
      problems.push({
        line,
        reason: `Here the total weight passes the limit of ${most}. Use smaller weights or fewer decimals.`,
      });
    }
    totalWeight += weight;
    return { key: address.toLowerCase(), address, weight };
  });

  return {
    entries: entries.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ address, weight }) => ({ address, weight })),
    weightDecimals,
    totalWeight,
    problems: problems.sort((a, b) => a.line - b.line),
    questions: [],
    notes: describe(table, column),
  };
}

function describe({ above, header }: Table, weightColumn: number | undefined): string[] {
  const lines =
    above
      .slice(0, 20)
      .map(({ line }) => line)
      .join(", ") + (above.length > 20 ? " and more" : "");
  return [
    ...(above.length === 0
      ? []
      : [above.length === 1 ? `Line ${lines} was read as a heading.` : `Lines ${lines} were read as headings.`]),
    weightColumn === undefined
      ? "Everyone has one vote."
      : `The weights come from ${columnName(header, weightColumn)}.`,
  ];
}
