import { asFigure, linesOf } from "../values/file.ts";
import { isAddressLike } from "./addresses.ts";
import { isEmail, urlsIn } from "./contacts.ts";
import { fieldsByRow, occurrences } from "./delimited.ts";
import { say } from "./file.words.ts";
import { headingScore } from "./headings.ts";
import { cellOf, MOST_CELLS, type Row, RowList, tooManyCells, unreadable } from "./rows.ts";

const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE = 200_000;
const MOST_LINES = 1_100_000;
/** Room for a full roll on one line. */
const LONGEST_LINE = 6 * 1024 * 1024;
/** The fence of a code block, the rule of a Markdown table, or Excel's note of the delimiter. */
const DECORATION = /^(```\w*|[-=:]{3,}|"?sep=.?"?|)$/i;
/** Formats whose fields would be taken for names, and their weights lost. */
const MARKUP = /^(\{\\|<(\?xml|!doctype|html|table))/i;

/** The delimiter that sets an address apart on most lines, if any does. */
function findDelimiter(text: string): string | undefined {
  const start = text.lastIndexOf("\n", Math.max(0, text.search(/0x/i))) + 1;
  const lines = text.slice(start, start + SAMPLE).split("\n", 1_000);
  const scores = DELIMITERS.map(
    (delimiter) =>
      lines.filter((line) => line.includes(delimiter) && line.split(delimiter, 500).map(cellOf).some(isAddressLike))
        .length,
  );
  const best = Math.max(...scores);
  if (best > 0) return DELIMITERS[scores.indexOf(best)];

  // Addresses with a name beside them in the same cell: the heading shows the delimiter.
  const heading =
    text
      .slice(Math.max(0, start - 1_000), start)
      .trimEnd()
      .split("\n")
      .at(-1) ?? "";
  return DELIMITERS.find((delimiter) => heading.includes(delimiter) && lines[0]?.includes(delimiter));
}

/** For a list that may have no wallets: the delimiter of its heading, or the one that sets e-mail addresses apart. */
function findPeoplesDelimiter(text: string): string | undefined {
  const lines = text.slice(0, SAMPLE).split("\n", 1_000);
  const cellsOf = (line: string, delimiter: string) =>
    line.includes(delimiter) ? line.split(delimiter, 500).map((field) => cellOf(field).text) : [];
  const bestBy = (score: (delimiter: string) => number) => {
    const scores = DELIMITERS.map(score);
    return Math.max(...scores) > 0 ? DELIMITERS[scores.indexOf(Math.max(...scores))] : undefined;
  };
  const headings = lines.slice(0, 100).filter((line) => !/@|0x/i.test(line));
  const isContact = (cell: string) => isEmail(cell) || urlsIn(cell)[0] === cell;
  return (
    findDelimiter(text) ??
    bestBy((delimiter) => Math.max(0, ...headings.map((line) => headingScore(cellsOf(line, delimiter))))) ??
    bestBy((delimiter) => lines.filter((line) => cellsOf(line, delimiter).some(isContact)).length)
  );
}

/** Splits text into rows. Without a delimiter, each line is a single cell. */
export function readTextRows(input: string, ofPeople = false): { rows: Row[]; delimiter: string | undefined } {
  if ((input.slice(0, 4_000).match(/[^\P{Cc}\s\0]/gu)?.length ?? 0) > 100) {
    throw unreadable(say("notText"));
  }
  if (MARKUP.test(input.slice(0, 1_000).trimStart())) {
    throw unreadable(say("markup"));
  }
  if (occurrences(input, "\n") > MOST_LINES) throw unreadable(say("tooManyLines"));
  if (occurrences(input, '"') > 2 * MOST_CELLS) throw tooManyCells();
  for (const [line, text] of linesOf(input)) {
    if (text.length > LONGEST_LINE) throw unreadable(say("lineTooLong", { line: asFigure(line) }));
  }
  const list = new RowList();
  const add = (line: number, fields: string[]) => {
    if (!fields.every((field) => DECORATION.test(field.trim()))) list.add({ line, cells: fields.map(cellOf) });
  };

  const delimiter = ofPeople ? findPeoplesDelimiter(input) : findDelimiter(input);
  if (delimiter === undefined) {
    for (const [line, text] of linesOf(input)) add(line, [text]);
    return { rows: list.rows, delimiter };
  }
  if (occurrences(input, delimiter) > MOST_CELLS) throw tooManyCells();

  for (const [line, fields] of fieldsByRow(input, delimiter)) add(line, fields);
  return { rows: list.rows, delimiter };
}
