import { asQuote } from "../values/file.ts";
import type { Message } from "../words/message.ts";
import { holdsAddress, isAddressLike } from "./addresses.ts";
import { columnAnswers, columnName, columnTitle, seriesOf } from "./columnNames.ts";
import { exportedAmount, meaningOf, meansVotes, namesAddress, namesToken, namesWeight } from "./headings.ts";
import { Doubt } from "./questions.ts";
import { say } from "./reading.words.ts";
import { EMPTY, type Row, textAt } from "./rows.ts";
import { findColumn, type Table } from "./table.ts";
import { isNumber } from "./weights.ts";

/** Columns where at least half of what the voters' rows hold is a number. */
function numericColumns({ rows, addressColumn, guests }: Table): number[] {
  const lead = new Map<number, number>();
  const numeric = new Set<number>();
  for (const row of rows) {
    const { cells, fault } = row;
    const address = cells[addressColumn] ?? EMPTY;
    if (fault || !(isAddressLike(address) || holdsAddress(address.text) || guests?.has(row))) continue;
    for (const [column, cell] of cells.entries()) {
      if (column === addressColumn || cell === EMPTY) continue;
      // "5k" or "n/a" is a weight gone wrong, and no sign that the column holds something else.
      const isFigure = isNumber(cell) || /^\d[\d.,]* ?(k|m|bn|thousand|[mb]illion)$/i.test(cell.text);
      if (isFigure) numeric.add(column);
      else if (/^(n\/?a|nan|null|none|tbd|[-?]+|#.*)$/i.test(cell.text)) continue;
      lead.set(column, (lead.get(column) ?? 0) + (isFigure ? 2 : -1));
    }
  }
  return [...numeric].filter((column) => (lead.get(column) ?? 0) >= 0).sort((a, b) => a - b);
}

/**
 * How much a column looks like row numbers: `counting` goes up by one a row, and `serial` might have
 * done before rows were removed or sorted.
 */
function orderOf({ rows }: Table, column: number): "counting" | "serial" | "none" {
  const texts = rows.map((row) => textAt(row, column)).filter((text) => /^#?\d/.test(text));
  if (texts.some((text) => /^0\d+$/.test(text))) return "serial";
  if (texts.length < 2 || !texts.every((text) => /^#?\d{1,7}([.)]|\.0+)?$/.test(text))) return "none";

  const values = texts.map((text) => Number.parseInt(text.replace("#", ""), 10));
  const steps = values.slice(1).map((value, position) => value - (values[position] ?? 0));
  if (steps.every((step) => step === 1)) return (values[0] ?? 0) <= 2 || values.length > 4 ? "counting" : "serial";
  const isDense = values.every((value) => value <= values.length * (values.length > 4 ? 1.5 : 1));
  return values.length > 2 && isDense && new Set(values).size === values.length ? "serial" : "none";
}

/** What else than weights a column with no heading might well hold. */
function whatElse(table: Table, column: number): Message | undefined {
  const { rows, addressColumn } = table;
  const title = { column: columnTitle(undefined, column) };
  const texts = rows.map((row) => textAt(row, column)).filter((text) => /^[#+]?\d/.test(text));
  const all = (pattern: RegExp) => texts.length > 0 && texts.every((text) => pattern.test(text));
  if (texts.some((text) => /^(0\d+|\+\d{8,})$/.test(text))) return say("doubt.ids", title);
  if (all(/^(19[2-9]|20[0-4])\d$/) && texts.some((text) => text !== "2000")) return say("doubt.years", title);

  // "address, 1" and "address, 2" is how anyone would type a few weights.
  const isFirst = column < addressColumn;
  const [label = "", ...others] = rows.flatMap(({ cells }) => cells[column]?.after ?? []);
  if (isFirst && /^\p{L}/u.test(label) && others.length > 0 && others.every((other) => other === label)) {
    return say("doubt.labelled", { ...title, label: asQuote(label) });
  }
  if (orderOf(table, column) !== "none" && (isFirst || rows.length > 5)) return say("doubt.rows", title);
  if (texts.length < 2 || !all(/^\d+$/) || new Set(texts).size < texts.length) return undefined;
  if (isFirst && texts.every((text, place) => Number(text) > Number(texts[place - 1] ?? -1)))
    return say("doubt.rows", title);

  const hasNames = rows.some(({ cells }) => cells.filter((cell) => cell !== EMPTY).length > 2);
  const isUniform = all(/^\d{5,15}$/) && !all(/00$/) && texts.every(({ length }) => length === texts[0]?.length);
  return hasNames && isUniform ? say("doubt.ids", title) : undefined;
}

function whichWeights({ header, rows }: Table, doubt: Message, columns: number[]): Doubt {
  return new Doubt("weightColumn", say("weights.ask", { doubt }), [
    ...columnAnswers(header, rows, columns),
    { value: "none", label: say("weights.none") },
  ]);
}

function whichOfSeveral(table: Table, columns: number[]): Doubt {
  const names = columns.slice(0, 5).map((column) => columnName(table.header, column));
  return whichWeights(table, say("doubt.several", { columns: seriesOf(names) }), columns);
}

/** Amounts of different tokens cannot be added up. */
function mixesTokens({ rows }: Table, header: Row): boolean {
  const voters = rows.filter(({ cells }) => cells.some(isAddressLike));
  return header.cells.some(
    ({ text }, column) => namesToken(text) && new Set(voters.map((row) => textAt(row, column).toLowerCase())).size > 1,
  );
}

/** Such as "USDC 5": no number, and yet no reason to give everyone one vote. */
const isFigureLike = (text: string) => /\d/.test(text) && !holdsAddress(text);

/** Tools write bare amounts. A currency's sign is the mark of a ledger. */
const holdsMoney = ({ rows }: Table, column: number) => rows.some((row) => /\p{Sc}/u.test(textAt(row, column)));

function findByHeading(table: Table, header: Row): number | undefined {
  const { addressColumn } = table;
  const numeric = numericColumns(table);
  const headings = header.cells.map(({ text }) => text);
  const exported = exportedAmount(headings, addressColumn, numeric);
  if (exported !== undefined && !holdsMoney(table, exported) && (numeric.includes(exported) || numeric.length === 0)) {
    if (!mixesTokens(table, header)) return exported;
    throw whichWeights(table, say("doubt.tokens"), [exported]);
  }

  const meanings = headings.map((text, column) => (column === addressColumn ? "other" : meaningOf(text)));
  const open = numeric.filter((column) => meanings[column] !== "other" && orderOf(table, column) !== "counting");
  const unclear = (column: number) =>
    whichWeights(table, say("doubt.ownHeading", { column: columnTitle(header, column) }), [
      column,
      ...open.filter((other) => other !== column),
    ]);
  for (const meaning of ["weight", "holding"]) {
    const named = meanings.flatMap((found, column) => (found === meaning ? [column] : []));
    const filled = named.filter((column) => numeric.includes(column));
    const plain = named.filter((column) => meansVotes(textAt(header, column)));
    if (filled.length > 1) throw whichOfSeveral(table, filled);
    if (filled[0] !== undefined && !plain.includes(filled[0])) throw unclear(filled[0]);
    if (filled[0] !== undefined) return filled[0];
    if (plain.length > 0 && (meaning === "weight" || numeric.length === 0)) return plain[0];
    const garbled = named.find((column) => table.rows.some((row) => isFigureLike(textAt(row, column))));
    if (garbled !== undefined) throw unclear(garbled);
  }
  if (open[0] === undefined) return undefined;
  throw open.length > 1 ? whichOfSeveral(table, open) : unclear(open[0]);
}

interface WeightColumn {
  /** A list without one gives everyone one vote. */
  column?: number | undefined;
  /** The question that this column is only a likely answer to. */
  guess?: Doubt;
}

function findByContent(table: Table): WeightColumn {
  const { rows, addressColumn } = table;
  const numeric = numericColumns(table);
  const heading = table.above.map(({ cells }) => cells.map(({ text }) => text).join(" ")).findLast(namesAddress);
  // Before the address, counting is what row numbers do. After it, so might a few weights.
  const isRowNumber = (column: number) =>
    orderOf(table, column) === "counting" && (column < addressColumn || (numeric.length > 1 && rows.length > 3));
  const open = numeric.filter((column) => !isRowNumber(column));
  const [column] = open;
  if (column === undefined) return {};
  if (open.length > 1) throw whichOfSeveral(table, open);

  const title = { column: columnTitle(undefined, column) };
  const ask = (doubt: Message) => whichWeights(table, doubt, open);
  // An address and then an amount, with nothing else, is how Disperse and its like list payments.
  const isPairs = rows.every(({ cells, hadWords }) => !hadWords && cells.filter((cell) => cell !== EMPTY).length <= 2);
  const isPayments = isPairs && column > addressColumn && !holdsMoney(table, column);
  if (heading?.split(/[\s,;]+/).some(meansVotes) || (heading && isPayments && namesWeight(heading))) return { column };
  if (heading?.includes(" ") && !/\d/.test(heading)) {
    throw ask(say("doubt.listHeading", title));
  }
  const other = whatElse(table, column);
  if (other) throw ask(other);
  if (isPayments && table.above.length === 0) return { column };
  const doubt = ask(say("doubt.noHeading", title));
  // Among the details that come before an address, a number is more often a flat's or a member's than a weight.
  if (column < addressColumn && !isPairs) throw doubt;
  return { column, guess: doubt };
}

export function findWeightColumn(table: Table, answer: string | undefined): WeightColumn {
  const { header, rows } = table;
  if (answer !== undefined) return answer === "none" ? {} : { column: findColumn(header, rows, answer) };
  return header ? { column: findByHeading(table, header) } : findByContent(table);
}
