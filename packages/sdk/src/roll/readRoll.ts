import { type Address, formatUnits } from "viem";
import { MAX_AMOUNT } from "../values/amount.ts";
import { type Decimal, mostDecimals, ONE, scaleTo, sumOf } from "../values/decimal.ts";
import { asFigure, FILE_LIMIT } from "../values/file.ts";
import { worded } from "../words/english.ts";
import { asText, type Message } from "../words/message.ts";
import { addressesIn, holdsAddress, isAddressLike, isWellFormed, readAddress } from "./addresses.ts";
import { burnedWarning, isBurned, offerToDrop } from "./burned.ts";
import { say as sayOfFile } from "./file.words.ts";
import { type Guest, guestReader } from "./guests.ts";
import { namesToken } from "./headings.ts";
import { namesIn } from "./names.ts";
import { describeReading } from "./notes.ts";
import { MOST_VOTERS } from "./pages.ts";
import { type Details, findPeople, namesPeople, type PeopleTable } from "./people.ts";
import { say as sayOfPeople } from "./people.words.ts";
import { type Fault, problemOn, type RollProblem } from "./problems.ts";
import { say } from "./problems.words.ts";
import { Doubt, type RollOffer, type RollOptions, type RollQuestion } from "./questions.ts";
import { offerToRound, weightFitter } from "./rounding.ts";
import { type Cell, EMPTY, type Row, type Source, textAt, tooManyVoters, unreadable } from "./rows.ts";
import { readSource } from "./source.ts";
import { findTable, type Table } from "./table.ts";
import { checkTotal, isTotalRow } from "./totals.ts";
import { findWeightColumn } from "./weightColumn.ts";
import { weightReader } from "./weights.ts";

/** The voters that a list gives, and all that kept a line of it from being one. */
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
  messages: { notes: Message[] };
}

/** A reading, with what deserves a second look. None of this stops the roll from being published. */
export interface RollReport extends RollReading {
  /** Addresses that can never vote, and a total row that does not add up. */
  warnings: RollProblem[];
  /** Questions for which the first answer was taken, as the likely one. */
  guesses: RollQuestion[];
  offers: RollOffer[];
  /** With the option `names`: what the list calls each voter that it names, by their address in lower case. */
  names?: Record<string, string>;
  /** With the option `guests`: the members with no wallet, in the list's order. They count in `totalWeight`. */
  guests?: Guest[];
  /** With the option `guests`: the e-mail addresses of those who have a wallet, by that in lower case. */
  emails?: Record<string, string>;
}

interface Voter {
  line: number;
  row: Row;
  who: Address | Omit<Guest, "weight">;
  weight: Decimal;
}

/**
 * Reads a list of voters from pasted text, or from a CSV, TSV, text, JSON or .xlsx file. A faulty row is a problem,
 * a doubt is a question or a stated guess, and a file that cannot be read at all throws `InvalidRoll`.
 *
 * @example
 * const { entries, problems, questions } = await readRoll(await readFile("members.csv"), { guess: false });
 */
export async function readRoll(input: string | Uint8Array, options: RollOptions = {}): Promise<RollReport> {
  if (input.length > FILE_LIMIT) throw unreadable(sayOfFile("tooLarge"));
  try {
    return readTable(readSource(input, options.sheet, options.guests), options);
  } catch (error) {
    if (!(error instanceof Doubt)) throw error;
    const nothing = { entries: [], problems: [], notes: [], warnings: [], guesses: [], offers: [] };
    return { ...nothing, weightDecimals: 0, totalWeight: 0n, questions: [error.question], messages: { notes: [] } };
  }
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
function findUnread(
  { rows }: Source,
  { header }: Table,
  read: Address[],
  accounted: { line: number }[],
): RollProblem[] {
  const voters = new Set(read.map((address) => address.toLowerCase()));
  const lines = new Set(accounted.map(({ line }) => line));
  const isToken = header?.cells.map(({ text }) => namesToken(text)) ?? [];
  const isUnread = ({ text }: Cell, column: number) =>
    !isToken[column] && addressesIn(text).some((found) => !voters.has(found));
  const reason = say("line.unread");
  return rows
    .filter(({ line, cells }) => !lines.has(line) && cells.some(isUnread))
    .map(({ line }) => problemOn(line, reason));
}

/** A title may mention an address, such as a token's. With no rows below, it was no title. */
function findMisplaced({ above, rows }: Table): RollProblem[] {
  const isMisplaced = (cell: Cell) =>
    isWellFormed(cell) || (rows.length === 0 && (holdsAddress(cell.text) || isAddressLike(cell)));
  return above
    .filter(({ cells }) => cells.some(isMisplaced))
    .map(({ line }) => problemOn(line, say("line.aboveHeading")));
}

/** Reads each row as a voter with an exact weight, or as a problem. */
function readVoters(table: Table | PeopleTable, readWeight: (row: Row) => Decimal | Fault) {
  const { rows, addressColumn } = table;
  const guests = "details" in table ? guestReader(table) : undefined;
  const firstLines = new Map<Address, number>();
  const readWallet = (row: Row) => {
    const address = readAddress(row.cells[addressColumn] ?? EMPTY);
    if (typeof address !== "string") return address;

    const firstLine = firstLines.get(address);
    if (firstLine) return { reason: say("address.duplicate", { address: asText(address), line: asFigure(firstLine) }) };
    firstLines.set(address, row.line);
    return address;
  };
  const readVoter = (row: Row) => {
    if (row.fault) return { reason: row.fault };
    const who = guests && table.guests?.has(row) ? guests.read(row) : readWallet(row);
    if (typeof who === "object" && "reason" in who) return who;
    const weight = readWeight(row);
    return "reason" in weight ? weight : { who, weight, row, line: row.line };
  };

  // Checksums are the slow part, so a list that is too long is refused before them.
  const written = rows.map((row) => textAt(row, addressColumn).toLowerCase()).filter((text) => isWellFormed({ text }));
  if (written.length > MOST_VOTERS && new Set(written).size > MOST_VOTERS) throw tooManyVoters();

  const voters: Voter[] = [];
  const problems: RollProblem[] = [];
  for (const row of rows) {
    const voter = readVoter(row);
    if ("reason" in voter) problems.push(problemOn(row.line, voter.reason));
    else if (voters.push(voter) > MOST_VOTERS) throw tooManyVoters();
  }
  return { voters, problems, seen: [...firstLines.keys()], doubts: guests?.warnings ?? [] };
}

/** Brings exact weights to one scale, within the contract's limits. */
function toEntries(exact: Voter[], round: number | undefined) {
  const fit = weightFitter(round);
  const problems: RollProblem[] = [];
  const voters = exact.flatMap((voter) => {
    const weight = fit(voter.weight);
    if (!("reason" in weight)) return { ...voter, weight };
    problems.push(problemOn(voter.line, weight.reason));
    return [];
  });

  const weightDecimals = mostDecimals(voters.map(({ weight }) => weight));
  let totalWeight = 0n;
  const guests: Guest[] = [];
  const keyed = voters.flatMap(({ who, weight: fitted, line }) => {
    const weight = scaleTo(fitted, weightDecimals);
    if (totalWeight <= MAX_AMOUNT && totalWeight + weight > MAX_AMOUNT) {
      const most = formatUnits(MAX_AMOUNT, weightDecimals);
      problems.push(problemOn(line, say("total.tooHigh", { most: asText(most) })));
    }
    totalWeight += weight;
    if (typeof who === "string") return { key: who.toLowerCase(), address: who, weight };
    guests.push({ ...who, weight });
    return [];
  });
  const entries = keyed.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ address, weight }) => ({ address, weight }));
  return { entries, guests, weightDecimals, totalWeight, problems };
}

const byLine = (...lists: RollProblem[][]) => lists.flat().sort((a, b) => a.line - b.line);

type Wallet = Voter & { address: Address };

/** What a list of people says of those who have a wallet. */
function detailsOf({ details }: PeopleTable, wallets: Wallet[]) {
  const by = (pick: (found: Details) => string | undefined) =>
    Object.fromEntries(
      wallets.flatMap(({ address, row }) => {
        const found = details.get(row);
        const text = found && pick(found);
        return text ? [[address.toLowerCase(), text]] : [];
      }),
    );
  return { names: by(({ name }) => name), emails: by(({ emails }) => emails[0]) };
}

function readTable(source: Source, options: RollOptions): RollReport {
  const isOfPeople = options.guests && options.addressColumn !== "all" && namesPeople(source);
  const people = isOfPeople ? findPeople(source, options) : undefined;
  if (people?.rows.length === 0) throw unreadable(sayOfPeople("nobody"));
  const whole = people ?? findTable(source, options.addressColumn);
  const totals = new Set(whole.rows.filter(isTotalRow));
  const listed = { ...whole, rows: whole.rows.filter((row) => !totals.has(row)) };
  const { column, guess } = findWeightColumn(listed, options.weightColumn);
  if (guess && options.guess === false) throw guess;

  const burned = listed.rows.filter((row) => isBurned(textAt(row, listed.addressColumn)));
  const dropped = new Set(options.dropBurned ? burned : []);
  const table = { ...listed, rows: listed.rows.filter((row) => !dropped.has(row)) };
  const readCell = column === undefined ? () => ONE : weightReader(listed.rows, column, options.decimalMark);
  const spills = source.delimiter === "," && column !== undefined ? spillTest(table, column) : () => false;
  const { voters, problems, seen, doubts } = readVoters(table, (row) =>
    spills(row) ? { reason: say("weight.split") } : readCell(row.cells[column ?? 0] ?? EMPTY),
  );
  const readsAll = options.addressColumn === undefined || options.addressColumn === "all";
  const unread = readsAll ? findUnread(source, table, seen, [...table.above, ...dropped, ...problems]) : [];
  const { guests, ...roll } = toEntries(voters, options.round);
  const wallets = voters.flatMap((voter) => (typeof voter.who === "string" ? { ...voter, address: voter.who } : []));

  const weights = voters.map(({ weight }) => weight);
  const lastTotal = [...totals].at(-1);
  // With a row left out, or with no weights, the total is of something else.
  const isComparable = lastTotal && column !== undefined && problems.length + dropped.size === 0;
  const doubt = isComparable && checkTotal(lastTotal, sumOf(weights), readCell);
  const rounding = roll.problems.length > 0 && options.round === undefined && offerToRound(weights);
  const notes = describeReading({
    source,
    table,
    column,
    totals: [...totals],
    dropped: [...dropped],
    round: options.round,
  });
  return {
    ...roll,
    problems: byLine(findMisplaced(whole), problems, unread, roll.problems),
    questions: [],
    ...worded({ notes: guests.length > 0 ? [...notes, sayOfPeople("note.links", { count: guests.length })] : notes }),
    warnings: byLine(
      doubts,
      wallets.flatMap(({ line, address }) => (isBurned(address) ? problemOn(line, burnedWarning(address)) : [])),
      doubt ? [problemOn(lastTotal.line, doubt)] : [],
    ),
    ...(people
      ? detailsOf(people, wallets)
      : (options.names || options.guests) && { names: namesIn(source, table, wallets) }),
    ...(options.guests && { guests }),
    guesses: guess ? [guess.question] : [],
    offers: [...(rounding ? [rounding] : []), ...(burned.length > dropped.size ? [offerToDrop(burned.length)] : [])],
  };
}
