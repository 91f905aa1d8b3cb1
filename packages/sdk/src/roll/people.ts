// A list read as people, who may have a name and an e-mail address and no wallet.
import { cleanLine } from "../words/clean.ts";
import type { Message } from "../words/message.ts";
import { holdsAddress, isAddressLike } from "./addresses.ts";
import { columnAnswers } from "./columnNames.ts";
import { emailsIn, onlyEmailsIn, saysNothing, urlsIn, withoutUrls } from "./contacts.ts";
import { headingScore, isPlainEmailHeading, namesEmail } from "./headings.ts";
import { wordsIn } from "./looseRows.ts";
import { LONGEST_NAME, nameColumns } from "./names.ts";
import { say } from "./people.words.ts";
import { say as sayOfLine } from "./problems.words.ts";
import { Doubt, type RollAnswers } from "./questions.ts";
import { type Cell, cellOf, EMPTY, quoteOf, type Row, type Source, textAt } from "./rows.ts";
import { findAddressColumn, findColumn, hasAddress, MOST_TITLES, type Table } from "./table.ts";
import { isTotalRow } from "./totals.ts";
import { isNumber } from "./weights.ts";

/** What a row says of its person, apart from their wallet. */
export interface Details {
  /** Empty if the list gives none. */
  name: string;
  emails: string[];
  /** Why what should be an e-mail address is not one. */
  emailFault?: Message | undefined;
}

export interface PeopleTable extends Table {
  details: Map<Row, Details>;
  /** The rows of those who have no wallet. */
  guests: Set<Row>;
}

/** The `addressColumn` of a list with no wallets. */
const NO_COLUMN = -1;
/** Further down, a lone word such as "Tenant" is one of the names, and no heading. */
const MOST_ABOVE_A_WORD = 4;

const hasEmail = ({ cells }: Row) => cells.some(({ text }) => emailsIn(text).length > 0);
const hasContact = (row: Row) =>
  hasEmail(row) || hasAddress(row) || row.cells.some(({ text }) => urlsIn(text).length > 0);

const nameFrom = (text: string) => (holdsAddress(text) ? "" : cleanLine(text).slice(0, LONGEST_NAME));

/** The row that reads most like a heading, among those that are nobody's. A title may give someone to write to. */
function findHeading(rows: readonly Row[]): Row | undefined {
  const top = rows.slice(0, MOST_TITLES);
  const first = top.findIndex((row) => hasContact(row) && row.cells.filter((cell) => cell !== EMPTY).length > 1);
  const scores = top.slice(0, first < 0 ? undefined : first).map((row, position) => {
    const isAmongNames = row.cells.length === 1 && position >= MOST_ABOVE_A_WORD;
    return isAmongNames || hasContact(row) ? 0 : headingScore(row.cells.map(({ text }) => text));
  });
  const best = Math.max(0, ...scores);
  return best > 0 ? top[scores.indexOf(best)] : undefined;
}

/** Only one column is taken, since another may be a landlord's or a relative's. */
function findEmailColumn(header: Row, rows: Row[], answer: string | undefined): number | undefined {
  if (answer !== undefined) return findColumn(header, rows, answer);
  const filled = new Set<number>();
  for (const { cells } of rows) {
    for (const [column, { text }] of cells.entries()) if (onlyEmailsIn(text).length > 0) filled.add(column);
  }
  const named = header.cells.flatMap(({ text }, column) => (namesEmail(text) ? [column] : []));
  const plain = named.filter((column) => isPlainEmailHeading(textAt(header, column)));
  const likely = [plain, named, [...filled]]
    .map((columns) => columns.filter((column) => filled.has(column)))
    .find(({ length }) => length > 0);
  if (!likely) return named[0];
  if (likely.length === 1) return likely[0];
  throw new Doubt(
    "emailColumn",
    say("emails.ask"),
    columnAnswers(
      header,
      rows,
      likely.toSorted((a, b) => a - b),
    ),
  );
}

function underHeading(header: Row, rows: Row[], answers: RollAnswers): Omit<PeopleTable, "above"> {
  const { addressColumn: answer, emailColumn: emailAnswer } = answers;
  const addressColumn =
    answer !== undefined
      ? findColumn(header, rows, answer)
      : rows.some(hasAddress)
        ? findAddressColumn(header, rows)
        : NO_COLUMN;
  const emailColumn = findEmailColumn(header, rows, emailAnswer) ?? NO_COLUMN;
  const names = nameColumns({ header, addressColumn });

  const details = new Map<Row, Details>();
  const guests = new Set<Row>();
  for (const row of rows) {
    const cell = row.cells[emailColumn] ?? EMPTY;
    const emails = onlyEmailsIn(cell.text);
    const isBlank = saysNothing(cell.text) || isAddressLike(cell) || urlsIn(cell.text).length > 0;
    const name = nameFrom(names.map((column) => textAt(row, column)).join(" "));
    const emailFault = emails.length > 0 || isBlank ? undefined : say("email.invalid", { text: quoteOf(cell) });
    details.set(row, { name, emails, emailFault });

    // A wallet that is mistyped, or in the wrong column, is a problem and no reason for a link.
    const wallet = textAt(row, addressColumn);
    const lacksWallet = saysNothing(wallet) || onlyEmailsIn(wallet).length > 0 || urlsIn(wallet).length > 0;
    if (lacksWallet && !hasAddress(row)) guests.add(row);
  }
  return { header, rows, addressColumn, details, guests };
}

/** A line from the head of an e-mail has many people on it. */
function splitRecipients(row: Row): Row[] {
  const text = row.cells.map((cell) => cell.text).join(", ");
  const count = text.split("@").length - 1;
  if (count < 2 || hasAddress(row) || urlsIn(text).length > 0) return [row];
  const parts = text.split(/(?<=@[^\s,;]{1,255})[\s,;]+/).filter((part) => part !== "");
  const isList = parts.every((part) => onlyEmailsIn(part).length === 1);
  return isList ? parts.map((part) => ({ line: row.line, cells: [{ text: part }] })) : [row];
}

/** With no heading, a row is taken apart by what its words look like: a wallet, then any numbers, then web addresses. */
function takeApart(row: Row): [Row, Details] {
  const numbers: Cell[] = [];
  const wallets: Cell[] = [];
  const words: string[] = [];
  for (const cell of row.cells) {
    for (const word of isNumber(cell) ? [cell] : wordsIn(withoutUrls(cell.text))) {
      if (isAddressLike(word)) wallets.push(word);
      else if (isNumber(word)) numbers.push(word);
      // A number among words may be a weight, and may be all that tells "Flat 4" from "Flat 5".
      const isOfName = !isNumber(cell) && !isAddressLike(word) && !/@|^mailto$/i.test(word.text);
      if (isOfName && /[\p{L}\d]/u.test(word.text)) words.push(word.text);
    }
  }
  const texts = row.cells.map(({ text }) => text);
  const emails = texts.flatMap(emailsIn);
  const broken = row.cells.find(({ text }) => withoutUrls(text).includes("@") && emailsIn(text).length === 0);
  const cells = [wallets[0] ?? EMPTY, ...numbers, ...texts.flatMap(urlsIn).map(cellOf)];
  const fault = wallets.length > 1 ? sayOfLine("line.severalAddresses") : row.fault;
  return [
    { line: row.line, cells, hadWords: true, ...(fault && { fault }) },
    {
      name: nameFrom(words.join(" ")),
      emails,
      emailFault: broken && emails.length === 0 ? say("email.invalid", { text: quoteOf(broken) }) : undefined,
    },
  ];
}

function withNoHeading(given: Row[]): PeopleTable {
  const lines = given.flatMap(splitRecipients);
  const first = lines.findIndex(hasContact);
  const details = new Map(
    lines.map((line, position) => {
      const [row, found] = takeApart(line);
      if (isTotalRow(line)) return [line, found];
      // It may be a title, a heading in another language or a member, and a wrong guess adds or loses a vote.
      return [position < first ? { ...row, fault: say("line.unclear") } : row, found];
    }),
  );
  const rows = [...details.keys()];
  const guests = new Set(rows.filter((row) => textAt(row, 0) === ""));
  return { above: [], header: undefined, rows, addressColumn: 0, details, guests };
}

/** Finds the heading, if there is one, and each person's row below it. */
export function findPeople({ rows: all, header: known }: Source, answers: RollAnswers): PeopleTable {
  const header = known ?? findHeading(all);
  if (!header) return withNoHeading(all);
  const textOf = ({ cells }: Row) => cells.map(({ text }) => text.toLowerCase()).join("\t");
  const heading = textOf(header);
  const start = all.indexOf(header) + 1;
  const isAbove = (row: Row, position: number) => position < start || textOf(row) === heading;
  const above = all.filter(isAbove);
  const rows = all.filter((row, position) => !isAbove(row, position));
  // One heading over lines such as "Ann Lee <ann@example.org>" names no columns.
  if (header.cells.length === 1 && rows.some(hasContact)) return { ...withNoHeading(rows), above };
  return { above, ...underHeading(header, rows, answers) };
}

/** Whether a list is more than wallets. One that is not has layouts of its own, which `findTable` knows. */
export function namesPeople({ rows, header }: Source): boolean {
  if (!rows.some(hasAddress)) return true;
  const heading = header ?? findHeading(rows);
  const hasColumns = heading && heading.cells.length > 1;
  if (hasColumns && nameColumns({ header: heading, addressColumn: NO_COLUMN }).length > 0) return true;
  return rows.some((row) => hasEmail(row) && (hasColumns || !hasAddress(row)));
}
