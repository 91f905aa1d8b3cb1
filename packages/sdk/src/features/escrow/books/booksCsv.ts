import * as v from "valibot";
import { formatUnits } from "viem";
import { isEther } from "../../../chain/asset.ts";
import type { Hall } from "../../../chain/hall.ts";
import { checkArguments } from "../../../values/arguments.ts";
import { asCell, writeCsv } from "../../../values/csv.ts";
import { inEnglish } from "../../../words/english.ts";
import { isoTime } from "../../../words/figures.ts";
import { type BookEntry, type Books, describePayment } from "./books.ts";

const figure = ({ asset }: BookEntry, amount: bigint) => (amount > 0n ? formatUnits(amount, asset.decimals) : "");

function milestonesCell(entry: BookEntry): string {
  const { milestones } = entry;
  const parts = milestones.map(({ name, amount }) =>
    milestones.length > 1 ? `${name} (${figure(entry, amount)})` : name,
  );
  return asCell(parts.join(", "));
}

const COLUMNS: Record<string, (entry: BookEntry) => string> = {
  "Time (UTC)": ({ time }) => isoTime(time),
  Entry: ({ kind }) => inEnglish(describePayment(kind)),
  Agreement: ({ agreement }) => `${agreement}`,
  Title: ({ title = "" }) => asCell(title),
  Milestone: milestonesCell,
  Counterparty: ({ counterparty = "" }) => counterparty,
  In: (entry) => figure(entry, entry.amount),
  Out: (entry) => figure(entry, -entry.amount),
  "Paid out of escrow": (entry) => figure(entry, entry.released),
  "Ruling fee": (entry) => figure(entry, entry.fee),
  Asset: ({ asset }) => asCell(asset.symbol),
  Token: ({ asset }) => (isEther(asset) ? "" : asset.address),
  "Paid to": ({ paidTo = "" }) => paidTo,
  Transaction: ({ transaction }) => transaction,
};

/**
 * Books as CSV, oldest first, with exact amounts. Programs read it, so it is always in English.
 *
 * @example
 * await writeFile("books.csv", await booksToCsv(hall, await getBooks(hall, { account })));
 */
export async function booksToCsv(
  hall: Hall,
  books: Pick<Books, "entries" | "incomplete" | "timeZone">,
): Promise<string> {
  const list = v.array(v.unknown());
  checkArguments(hall, books, { entries: list, incomplete: list, timeZone: v.string() });
  const gaps = books.incomplete.map((id) => {
    const cells: Record<string, string> = { Entry: "Earlier entries are missing", Agreement: `${id}` };
    return ["", ...Object.keys(COLUMNS).map((column) => cells[column] ?? "")];
  });
  const rows = books.entries.map((entry) => [entry.date, ...Object.values(COLUMNS).map((cell) => cell(entry))]);
  return writeCsv([[`Date (${books.timeZone})`, ...Object.keys(COLUMNS)], ...gaps, ...rows]);
}
