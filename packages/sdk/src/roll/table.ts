import { asQuote } from "../values/file.ts";
import { addressesIn, holdsAddress, isAddressLike } from "./addresses.ts";
import { columnAnswers } from "./columnNames.ts";
import { say as sayOfFile } from "./file.words.ts";
import { namesAddress, namesToken, namesWeight } from "./headings.ts";
import { addressPlaces, asSpacedTable, lineUp, loosen, separate, wordsIn } from "./looseRows.ts";
import { say as sayOfLine } from "./problems.words.ts";
import { Doubt } from "./questions.ts";
import { say } from "./reading.words.ts";
import { EMPTY, isShort, noAddresses, type Row, RowList, type Source, textAt, unreadable } from "./rows.ts";
import { isNumber } from "./weights.ts";

export interface Table {
  /** Titles and headings. */
  above: Row[];
  /** The row that names the columns, if they line up with it. */
  header: Row | undefined;
  rows: Row[];
  addressColumn: number;
  /** Rows that are a voter's though they have no address. */
  guests?: ReadonlySet<Row>;
}

/** Rows below these are voters' rows, even if none so far has had an address. */
export const MOST_TITLES = 100;

export function findColumn(header: Row | undefined, rows: readonly Row[], answer: string): number {
  const column = /^\d+$/.test(answer)
    ? Number(answer) - 1
    : (header?.cells.findIndex(({ text }) => text.toLowerCase() === answer.trim().toLowerCase()) ?? -1);
  if (textAt(header, column) !== "" || rows.some((row) => textAt(row, column) !== "")) return column;
  throw unreadable(sayOfFile("option.column", { answer: asQuote(answer) }));
}

export const hasAddress = ({ cells }: Row) =>
  cells.some(isAddressLike) ||
  cells.some(({ text }) => holdsAddress(text) || wordsIn(text.slice(0, 300)).some(isAddressLike));

/** Splits off the rows above the first voter: any titles, then perhaps a heading. */
function findHeading(rows: Row[]): { start: number; heading: Row | undefined } {
  const early = rows.slice(0, MOST_TITLES).findIndex(hasAddress);
  const first = early >= 0 ? early : rows.findIndex(({ cells }) => cells.some(({ text }) => holdsAddress(text)));
  if (first < 0) throw noAddresses();

  const isWords = (row: Row) => !hasAddress(row) && !row.cells.some(isNumber);
  const names = (row: Row, test: (text: string) => boolean) => row.cells.some(({ text }) => test(text));
  const isFull = (row: Row) => isWords(row) && row.cells.length > 1 && names(row, namesAddress);
  const top = rows.slice(0, Math.min(first, MOST_TITLES));
  const width = rows[first]?.cells.length ?? 0;

  // An export may name its token's address above the heading.
  const late = rows.slice(0, top.length + 6).findIndex(isFull);
  const isLate =
    late > first && rows.slice(0, late).filter(hasAddress).length === 1 && names(rows[late] as Row, namesWeight);
  const at = [
    isLate ? late : -1,
    top.findLastIndex((row) => isFull(row) && row.cells.length >= width),
    top.findLastIndex(isFull),
    top.findLastIndex((row) => isWords(row) && row.cells.length > 1 && names(row, namesWeight)),
    top.findLastIndex((row) => isWords(row) && width === 1 && names(row, namesAddress)),
    top.findLastIndex(
      (row) => !hasAddress(row) && row.cells.length > 1 && names(row, namesAddress) && !isNumber(row.cells[1] ?? EMPTY),
    ),
    top.findIndex((row) => isWords(row) && row.cells.length >= Math.max(2, width)),
  ].find((position) => position >= 0);
  if (at !== undefined) return { start: at + 1, heading: rows[at] };

  // With no heading, a row that ends in a number as the voters' rows do is a voter whose address is wrong.
  const endsInNumber = ({ cells }: Row) => isNumber(wordsIn(cells.filter(isShort).at(-1)?.text ?? "").at(-1) ?? EMPTY);
  const isShaped = (row: Row) =>
    width > 1
      ? row.cells.length === width && row.cells.some(isNumber)
      : endsInNumber(row) && endsInNumber(rows[first] as Row) && textAt(row, 0).split(" ").length === 2;
  const endsInYear = ({ cells }: Row) => /(^| )(19|20)\d\d$/.test(cells.at(-1)?.text ?? "");
  const isTitle = (row: Row) => row === top[0] && endsInYear(row) && !endsInYear(rows[first] as Row);
  const start = top.findIndex((row) => isShaped(row) && !isTitle(row));
  return { start: start < 0 ? top.length : start, heading: undefined };
}

const whichAddresses = (header: Row | undefined, rows: Row[], columns: number[]) =>
  new Doubt("addressColumn", say("addresses.ask"), [
    ...columnAnswers(header, rows, columns),
    { value: "all", label: say("addresses.all") },
  ]);

export function findAddressColumn(header: Row, rows: Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) {
    for (const [place, cell] of cells.entries()) {
      const isStrong = /^0x/i.test(cell.text) && isAddressLike(cell);
      const score = isStrong ? 1 : holdsAddress(cell.text) || isAddressLike(cell) ? 0.01 : 0;
      if (score > 0) counts.set(place, (counts.get(place) ?? 0) + score);
    }
  }
  const tokens = [...counts.keys()].filter((place) => namesToken(textAt(header, place)));
  if (tokens.length < counts.size) for (const place of tokens) counts.delete(place);
  const [main = 0] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];

  // An address elsewhere in a row that lacks one here is a shifted row, which is reported as a problem.
  const rivals = new Set([main]);
  for (const { cells } of rows) {
    if (!isAddressLike(cells[main] ?? EMPTY)) continue;
    // A link to the voter's own address is no rival.
    const isAnother = (found: string) => found !== cells[main]?.text.toLowerCase();
    for (const [place, { text }] of cells.entries()) {
      if (place !== main && !tokens.includes(place) && addressesIn(text).some(isAnother)) rivals.add(place);
    }
  }
  if (rivals.size > 1)
    throw whichAddresses(
      header,
      rows,
      [...rivals].sort((a, b) => a - b),
    );
  return main;
}

/** A list whose rows need not line up: pasted text, several addresses to a line, or a table with no heading. */
function withoutHeader(given: Row[], answer: string | undefined): Pick<Table, "rows" | "addressColumn"> {
  const rows = loosen(given);
  if (answer !== undefined && answer !== "all") return { rows, addressColumn: findColumn(undefined, rows, answer) };

  const separated = rows.map(separate);
  const unclear = rows.filter((_, position) => !separated[position]);
  if (answer === undefined && unclear[0] && unclear.length * 2 > rows.length) {
    throw whichAddresses(undefined, unclear, addressPlaces(unclear[0]));
  }
  const fault = sayOfLine("line.severalAddresses");
  const list = new RowList();
  for (const [position, row] of rows.entries())
    for (const one of separated[position] ?? [{ ...row, fault }]) list.add(one);
  return { addressColumn: lineUp(list.rows), rows: list.rows };
}

/** Finds the heading, the voters' rows and the column with their addresses. */
export function findTable({ rows: all, header: known }: Source, answer: string | undefined): Table {
  if (known !== undefined) return { above: [], ...findColumns(known ?? undefined, all, answer) };
  const { start, heading } = findHeading(all);
  const textOf = ({ cells }: Row) => cells.map(({ text }) => text.toLowerCase()).join("\t");
  const headingText = heading && textOf(heading);
  const isRepeat = (row: Row) => textAt(row, 0).length === textAt(heading, 0).length && textOf(row) === headingText;

  const above = [...all.slice(0, start), ...all.slice(start).filter(isRepeat)];
  const body = all.slice(start).filter((row) => !isRepeat(row));
  if (heading?.cells.length !== 1) return { above, ...findColumns(heading, body, answer) };
  const spaced = asSpacedTable(heading, body);
  return { above, ...findColumns(spaced?.header, spaced?.rows ?? body, answer) };
}

function findColumns(header: Row | undefined, rows: Row[], answer: string | undefined): Omit<Table, "above"> {
  if (!header || answer === "all") return { header: undefined, ...withoutHeader(rows, answer) };
  const addressColumn = answer === undefined ? findAddressColumn(header, rows) : findColumn(header, rows, answer);
  return { header, rows, addressColumn };
}
