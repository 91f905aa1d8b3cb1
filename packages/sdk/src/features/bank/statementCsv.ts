import * as v from "valibot";
import { formatEther } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { checkArguments } from "../../values/arguments.ts";
import { asCell, writeCsv } from "../../values/csv.ts";
import { inEnglish } from "../../words/english.ts";
import { isoTime } from "../../words/figures.ts";
import { describeKind, type Statement } from "./statement.ts";

/**
 * A statement as CSV, oldest first, with exact amounts and times in UTC. Programs read it, so it is always in English.
 *
 * @example
 * await writeFile("statement.csv", await statementToCsv(hall, await getStatement(hall, { bank, account })));
 */
export async function statementToCsv(hall: Hall, statement: Statement): Promise<string> {
  checkArguments(hall, statement, { entries: v.array(v.unknown()), complete: v.boolean() });
  const { entries, complete } = statement;
  const amounts = ["In", "Out", "Balance"].map((column) => asCell(`${column} (${hall.config.chain.symbol})`));
  const rows = entries.map(({ time, kind, counterparty = "", note, amount, balance, transaction = "" }) => [
    isoTime(time),
    inEnglish(describeKind(kind)),
    counterparty,
    asCell(note),
    amount > 0n ? formatEther(amount) : "",
    amount < 0n ? formatEther(-amount) : "",
    balance === undefined ? "" : formatEther(balance),
    transaction,
  ]);
  if (!complete) rows.unshift(["", "Earlier entries are missing", "", "", "", "", "", ""]);

  const header = ["Time (UTC)", "Entry", "Other account", "Note", ...amounts, "Transaction"];
  return writeCsv([header, ...rows]);
}
