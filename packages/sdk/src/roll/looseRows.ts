import { isChainMark } from "../values/chainNames.ts";
import { holdsAddress, isAddressLike, isWellFormed } from "./addresses.ts";
import { MOST_VOTERS } from "./pages.ts";
import { say } from "./problems.words.ts";
import { type Cell, cellOf, EMPTY, isShort, MOST_IN_A_ROW, type Row, RowList, tooManyVoters } from "./rows.ts";
import { isNumber } from "./weights.ts";

/** How far from its address a cell may lie, where no heading lines the columns up. */
const WIDEST = 50;

/** Splits free text at spaces and punctuation, but not inside a number. A comment after a voter goes. */
export function wordsIn(text: string): Cell[] {
  const words = text
    .replace(/(0x[0-9a-f]{40}.{0,100}? )(#|\/\/) (?!.{0,300}0x).{0,300}$/i, "$1")
    .replace(/(0x[0-9a-z]{20,70})[,.:]|,(?=0x)/gi, "$1 ")
    .split(/[\s;|=<>[\]"“”]+|[,:](?!\d)|(?<!\d):|(?<=\p{L}),/u, MOST_IN_A_ROW);
  if (words.length === MOST_IN_A_ROW) throw tooManyVoters();
  return words.map((word) => cellOf(word.replace(/^\((0x\w+)\)$/i, "$1"))).filter((cell) => cell !== EMPTY);
}

/** Reads "1 234,5" as one number, unless every line has as many parts, which makes them columns. */
function joinThousands(rows: Row[]): void {
  const tails = rows.map(({ cells }) => cells.slice(cells.findLastIndex(isAddressLike) + 1));
  const joined = tails.map((tail) => cellOf(tail.map(({ text }) => text).join(" ")));
  const counts = new Set(tails.map(({ length }) => length).filter((length) => length > 0));
  if (counts.size < 2) return;
  for (const [position, { cells }] of rows.entries()) {
    const length = tails[position]?.length ?? 0;
    const whole = joined[position] ?? EMPTY;
    if (length > 1 && isNumber(whole)) cells.splice(-length, length, whole);
  }
}

/** Nothing but addresses, set apart now by the delimiter and now by something else. */
const isMixedList = ({ cells }: Row) =>
  cells.some(({ text }) => text.length > 42) &&
  cells.every(({ text }) => text === "" || text.split(/[\s,;]+/).every((word) => isWellFormed({ text: word })));

/** Takes lines of free text apart into addresses and what has digits. Names have any number of words, so they go. */
export function loosen(rows: readonly Row[]): Row[] {
  const list = new RowList();
  const loosened: Row[] = [];
  for (const row of rows) {
    const isLoose = row.cells.length === 1 || !row.cells.some(isAddressLike) || isMixedList(row);
    const words = isLoose && !row.cells.every(isWellFormed) ? row.cells.flatMap(({ text }) => wordsIn(text)) : [];
    if (/^(#|\/\/)(?!\d)/.test(row.cells[0]?.text ?? "") && row.cells.some(({ text }) => holdsAddress(text))) {
      list.add({ ...row, fault: say("line.commentedOut") });
    } else if (words.some(isAddressLike)) {
      // A unit or a word such as "million" stays with its number, which is then judged as a whole.
      const cells = words.flatMap((word, position) => {
        const next = words[position + 1]?.text ?? "";
        if (isAddressLike(word))
          return [isChainMark(words[position - 1]?.text ?? "") ? { ...word, namesChain: true } : word];
        if (!/^\P{L}*\d/u.test(word.text) || word.text.includes("@")) return [];
        return /^(k|m|bn|thousand|[mb]illion)$/i.test(next)
          ? [{ text: `${word.text} ${next}` }]
          : [{ ...word, after: words[position - 1]?.text }];
      });
      loosened.push({ line: row.line, cells });
      const hadWords = cells.length < words.filter(({ text }) => !isChainMark(text)).length;
      list.add({ line: row.line, cells, hadWords });
    } else {
      list.add(row);
    }
  }
  joinThousands(loosened);
  return list.rows;
}

/** The places of a row's addresses. A name or a huge number counts only where it cannot be something else. */
export function addressPlaces({ cells }: Row): number[] {
  const places = cells.flatMap((cell, place) => (isAddressLike(cell) ? [place] : []));
  const written = places.filter((place) => /^0x/i.test(cells[place]?.text ?? ""));
  return written.length === 1 ? written : places;
}

/** Gives each address a row of its own. It returns nothing if that leaves it unclear whose a number is. */
export function separate(row: Row): Row[] | undefined {
  const places = addressPlaces(row);
  if (places.length < 2 || row.fault) return [row];
  if (places.length > MOST_VOTERS) throw tooManyVoters();

  const filled = row.cells.filter((cell) => cell !== EMPTY);
  const startsWithAddress = isAddressLike(filled[0] ?? EMPTY);
  const groups: Cell[][] = [];
  for (const cell of filled) {
    if (isAddressLike(cell) || groups.length === 0) groups.push([cell]);
    else groups.at(-1)?.push(cell);
  }
  const hasNumber = (cells: Cell[]) => cells.some((cell) => !isAddressLike(cell) && isNumber(cell));
  if (!hasNumber(filled)) {
    // Among nothing but addresses, a stray word is a voter gone wrong and not a name.
    const kept =
      groups.every(({ length }) => length === 2) || !startsWithAddress ? filled.filter(isAddressLike) : filled;
    return kept.map((cell) => ({ line: row.line, cells: [cell] }));
  }
  return startsWithAddress && hasNumber(groups[0] ?? [])
    ? groups.map((cells) => ({ line: row.line, cells }))
    : undefined;
}

/** Shifts rows so that their addresses share one column, which it returns. */
export function lineUp(rows: Row[]): number {
  const places = rows.map((row) => addressPlaces(row)[0]);
  const column = places.reduce<number>((most, place = 0) => (place <= WIDEST ? Math.max(most, place) : most), 0);
  for (const [position, row] of rows.entries()) {
    // A row with no address is reported by its first text.
    const place =
      places[position] ??
      Math.max(
        0,
        row.cells.findIndex((cell) => cell !== EMPTY && !isNumber(cell)),
      );
    if (place > column) rows[position] = { ...row, cells: row.cells.slice(place - column) };
    if (place < column)
      rows[position] = { ...row, cells: [...new Array<Cell>(column - place).fill(EMPTY), ...row.cells] };
  }
  return column;
}

/** Lines under a heading, as a table, if spaces split them all into its columns. */
export function asSpacedTable(heading: Row, rows: readonly Row[]): { header: Row; rows: Row[] } | undefined {
  const split = (row: Row) => ({
    line: row.line,
    cells: row.cells.filter(isShort).flatMap(({ text }) => wordsIn(text)),
  });
  const header = split(heading);
  const table: Row[] = [];
  let column: number | undefined;
  for (const row of rows) {
    const parts = split(row);
    const places = addressPlaces(parts);
    column ??= places[0];
    if (parts.cells.length !== header.cells.length || places.length !== 1 || places[0] !== column) return undefined;
    table.push(parts);
  }
  return header.cells.length > 1 ? { header, rows: table } : undefined;
}
