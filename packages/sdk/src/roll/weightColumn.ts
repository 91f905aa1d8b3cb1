import { quote } from "../values/file.ts";
import { isAddressLike } from "./addresses.ts";
import { meaningOf, namesAddress, namesWeight } from "./headings.ts";
import { Doubt } from "./questions.ts";
import { EMPTY, textAt } from "./rows.ts";
import { columnAnswers, columnName, columnTitle, findColumn, type Table } from "./table.ts";
import { isNumber } from "./weights.ts";

/** Columns where at least half of what the voters' rows hold is a number. */
function numericColumns({ rows, addressColumn }: Table): number[] {
  const lead = new Map<number, number>();
  const numeric = new Set<number>();
  for (const { cells, fault } of rows) {
    if (fault || !isAddressLike(cells[addressColumn] ?? EMPTY)) continue;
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
function whatElse(table: Table, column: number): string | undefined {
  const { rows, addressColumn } = table;
  const texts = rows.map((row) => textAt(row, column)).filter((text) => /^[#+]?\d/.test(text));
  const all = (pattern: RegExp) => texts.length > 0 && texts.every((text) => pattern.test(text));
  if (texts.some((text) => /^(0\d+|\+\d{8,})$/.test(text))) return "phone or membership numbers";
  if (all(/^(19[2-9]|20[0-4])\d$/) && texts.some((text) => text !== "2000")) return "years";

  // "address, 1" and "address, 2" is how anyone would type a few weights.
  const isFirst = column < addressColumn;
  const [label = "", ...others] = rows.flatMap(({ cells }) => cells[column]?.after ?? []);
  if (isFirst && /^\p{L}/u.test(label) && others.length > 0 && others.every((other) => other === label)) {
    return `${quote(label)} numbers`;
  }
  if (orderOf(table, column) !== "none" && (isFirst || rows.length > 5)) return "row numbers";
  if (texts.length < 2 || !all(/^\d+$/) || new Set(texts).size < texts.length) return undefined;
  if (isFirst && texts.every((text, place) => Number(text) > Number(texts[place - 1] ?? -1))) return "row numbers";

  const hasNames = rows.some(({ cells }) => cells.filter((cell) => cell !== EMPTY).length > 2);
  const isUniform = all(/^\d{5,15}$/) && !all(/00$/) && texts.every(({ length }) => length === texts[0]?.length);
  return hasNames && isUniform ? "phone or membership numbers" : undefined;
}

/** Finds the column with the weights. A list without one gives everyone one vote. */
export function findWeightColumn(table: Table, answer: string | undefined): number | undefined {
  const { header, rows, addressColumn } = table;
  if (answer !== undefined) return answer === "none" ? undefined : findColumn(header, rows, answer);

  const ask = (cause: string, columns: number[]) =>
    new Doubt({
      id: "weightColumn",
      cause: `${cause} Which column has the weights?`,
      answers: [...columnAnswers(header, rows, columns), { value: "none", label: "None: everyone has one vote" }],
    });
  const several = (columns: number[]) => {
    const names = columns.slice(0, 5).map((column) => columnName(header, column));
    return ask(`More than one column could be the weight: ${names.join(", ")}.`, columns);
  };
  const numeric = numericColumns(table);

  if (header) {
    const meanings = header.cells.map(({ text }, column) => (column === addressColumn ? "other" : meaningOf(text)));
    for (const meaning of ["weight", "holding"]) {
      const named = meanings.flatMap((found, column) => (found === meaning ? [column] : []));
      const filled = named.filter((column) => numeric.includes(column));
      if (filled.length > 1) throw several(filled);
      if (filled.length === 1) return filled[0];
      if (named.length > 0 && (meaning === "weight" || numeric.length === 0)) return named[0];
    }
    const open = numeric.filter((column) => meanings[column] !== "other" && orderOf(table, column) !== "counting");
    if (open[0] === undefined) return undefined;
    if (open.length > 1) throw several(open);
    throw ask(
      `${columnTitle(header, open[0])} holds numbers, but its heading does not say that they are weights.`,
      open,
    );
  }

  const heading = table.above.map(({ cells }) => cells.map(({ text }) => text).join(" ")).findLast(namesAddress);
  // Before the address, counting is what row numbers do. After it, so might a few weights.
  const isRowNumber = (column: number) =>
    orderOf(table, column) === "counting" && (column < addressColumn || (numeric.length > 1 && rows.length > 3));
  const open = numeric.filter((column) => !isRowNumber(column));
  const [only] = open;
  if (only === undefined) return undefined;
  if (open.length > 1) throw several(open);

  const name = columnTitle(header, only);
  if (heading !== undefined && namesWeight(heading)) return only;
  if (heading?.includes(" ") && !/\d/.test(heading)) {
    throw ask(`${name} holds numbers, but the heading does not say that they are weights.`, open);
  }
  const other = whatElse(table, only);
  if (other) throw ask(`${name} has no heading, and could hold ${other} or weights.`, open);
  return only;
}
