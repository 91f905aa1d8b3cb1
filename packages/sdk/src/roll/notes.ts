import { plural } from "../values/time.ts";
import type { Row, Source } from "./rows.ts";
import { columnName, type Table } from "./table.ts";

const MOST_NAMED = 20;

/** A sentence about some lines, or none for no lines. */
function about(rows: readonly Row[], one: string, several: string): string[] {
  const lines = [...new Set(rows.map(({ line }) => line))];
  const named = lines.slice(0, MOST_NAMED).join(", ") + (lines.length > MOST_NAMED ? " and more" : "");
  return lines.length === 0 ? [] : [lines.length === 1 ? `Line ${named} ${one}.` : `Lines ${named} ${several}.`];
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
export function describeReading({ source, table, column, totals, dropped, round }: Decisions): string[] {
  const isMarked = source.rows.some(({ cells }) => cells.some(({ namesChain }) => namesChain));
  return [
    ...(source.notes ?? []),
    ...about(table.above, "was read as a heading", "were read as headings"),
    ...about(totals, "was read as a total, and not as a voter", "were read as totals, and not as voters"),
    ...about(dropped, "had an address that can never vote, left out", "had addresses that can never vote, left out"),
    column === undefined ? "Everyone has one vote." : `The weights come from ${columnName(table.header, column)}.`,
    ...(column === undefined || round === undefined ? [] : [`They are rounded to ${plural(round, "decimal")}.`]),
    ...(isMarked
      ? ["The list names a network beside its addresses. A Safe can vote only on a network where it exists."]
      : []),
  ];
}
