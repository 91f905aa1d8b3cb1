import { asText, type Message } from "../words/message.ts";
import { columnName } from "./columnNames.ts";
import { say } from "./reading.words.ts";
import type { Row, Source } from "./rows.ts";
import type { Table } from "./table.ts";

const MOST_NAMED = 20;

/** A sentence about some lines, or none for no lines. */
function about(rows: readonly Row[], what: "headings" | "totals" | "dropped"): Message[] {
  const numbers = [...new Set(rows.map(({ line }) => line))];
  if (numbers.length === 0) return [];
  const named = asText(numbers.slice(0, MOST_NAMED).join(", "));
  const lines = numbers.length > MOST_NAMED ? say("andMore", { lines: named }) : named;
  return [say(`lines.${what}`, { count: numbers.length, lines })];
}

interface Decisions {
  source: Source;
  table: Table;
  /** The column with the weights. */
  column: number | undefined;
  totals: Row[];
  dropped: Row[];
  round: number | undefined;
}

/** How a file was read, in sentences. */
export function describeReading({ source, table, column, totals, dropped, round }: Decisions): Message[] {
  const isMarked = source.rows.some(({ cells }) => cells.some(({ namesChain }) => namesChain));
  return [
    ...(source.notes ?? []),
    ...about(table.above, "headings"),
    ...about(totals, "totals"),
    ...about(dropped, "dropped"),
    column === undefined ? say("note.oneVote") : say("note.weights", { column: columnName(table.header, column) }),
    ...(column === undefined || round === undefined ? [] : [say("note.rounded", { decimals: round })]),
    ...(isMarked ? [say("note.network")] : []),
  ];
}
