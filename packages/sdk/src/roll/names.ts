import type { Address } from "viem";
import { cleanLine } from "../words/clean.ts";
import { addressesIn, holdsAddress } from "./addresses.ts";
import { namePartOf } from "./headings.ts";
import { isShort, type Row, type Source, textAt } from "./rows.ts";
import type { Table } from "./table.ts";

export const LONGEST_NAME = 100;

/** The columns that make up a name, in the order in which it is read. */
export function nameColumns({ header, addressColumn }: Pick<Table, "header" | "addressColumn">): number[] {
  const parts =
    header?.cells.map(({ text }, column) => (column === addressColumn ? undefined : namePartOf(text))) ?? [];
  const [given, family, whole, perhaps] = (["given", "family", "whole", "perhaps"] as const).map((part) =>
    parts.includes(part) ? parts.indexOf(part) : undefined,
  );
  // Beside a given name, a column that is just called "Name" holds the family's.
  const columns = given === undefined ? [whole ?? family ?? perhaps] : [given, family ?? whole];
  return columns.filter((column) => column !== undefined);
}

/** With no heading to go by: the words of a row with one address, less anything with a digit or an @ in it. */
function wordsBeside(row: Row | undefined): string {
  const texts = row?.cells.filter(isShort).map(({ text }) => text) ?? [];
  if (new Set(texts.flatMap(addressesIn)).size !== 1) return "";
  const words = texts.join(" ").split(/[\s,;:|=<>()]+/);
  return words.filter((word) => /\p{L}/u.test(word) && !/[\d@]/.test(word)).join(" ");
}

export function namesIn(
  source: Source,
  table: Table,
  voters: readonly { line: number; address: Address }[],
): Record<string, string> {
  const columns = nameColumns(table);
  if (table.header && columns.length === 0) return {};
  // A JSON file can have every row on one line, so a row is found by its address.
  const rows = table.header
    ? new Map(table.rows.toReversed().map((row) => [addressesIn(textAt(row, table.addressColumn))[0], row]))
    : undefined;
  const lines = new Map(source.rows.map((row) => [row.line, row]));
  const names = voters.map(({ line, address }) => {
    const key = address.toLowerCase();
    const written = rows
      ? columns.map((column) => textAt(rows.get(key), column)).join(" ")
      : wordsBeside(lines.get(line));
    const isOwn = rows || lines.get(line)?.cells.some(({ text }) => addressesIn(text).includes(key));
    return [key, isOwn && !holdsAddress(written) ? cleanLine(written).slice(0, LONGEST_NAME) : ""] as const;
  });
  return Object.fromEntries(names.filter(([, name]) => name !== ""));
}
