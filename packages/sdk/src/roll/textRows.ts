import { asFigure, linesOf } from "../values/file.ts";
import { isAddressLike } from "./addresses.ts";
import { fieldsByRow, occurrences } from "./delimited.ts";
import { say } from "./file.words.ts";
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

/** Splits text into rows. Without a delimiter, each line is a single cell. */
export function readTextRows(input: string): { rows: Row[]; delimiter: string | undefined } {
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

  const delimiter = findDelimiter(input);
  if (delimiter === undefined) {
    for (const [line, text] of linesOf(input)) add(line, [text]);
    return { rows: list.rows, delimiter };
  }
  if (occurrences(input, delimiter) > MOST_CELLS) throw tooManyCells();

  for (const [line, fields] of fieldsByRow(input, delimiter)) add(line, fields);
  return { rows: list.rows, delimiter };
}
