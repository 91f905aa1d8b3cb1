import { cleanLine } from "@guildhall/sdk";

/** A bigint is a decimal string, and what is absent is null, so that every item has every key. */
export const toJson = (data: object): string =>
  JSON.stringify(data, (_, value) => (typeof value === "bigint" ? `${value}` : (value ?? null)));

export function printJson(items: readonly object[]): void {
  console.log(toJson(items));
}

/** Lines up each column but the last. Any cell may hold a user's text. */
export function asColumns(rows: readonly string[][]): string[] {
  const cleaned = rows.map((row) => row.map(cleanLine));
  const widths: number[] = [];
  for (const row of cleaned) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, cell.length);
  }
  const padded = (cell: string, column: number) => cell.padEnd(widths[column] ?? 0);
  return cleaned.map((row) => row.map(padded).join("  ").trimEnd());
}
