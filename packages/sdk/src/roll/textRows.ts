import Papa from "papaparse";
import { linesOf } from "../values/file.ts";
import { holdsAddress, isAddressLike } from "./addresses.ts";
import { cellOf, MOST_CELLS, type Row, RowList, tooManyCells, unreadable } from "./rows.ts";

const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE = 200_000;
const MOST_LINES = 1_100_000;
/** The fence of a code block, the rule of a Markdown table, or Excel's note of the delimiter. */
const DECORATION = /^(```\w*|[-=:]{3,}|sep=.?)$/i;

function occurrences(text: string, mark: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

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
  if (occurrences(input, "\n") > MOST_LINES) throw unreadable("This file has more than a million lines.");
  const list = new RowList();
  const add = (line: number, fields: string[]) => {
    const cells = fields.map(cellOf);
    if (!cells.every(({ text }) => text === "" || DECORATION.test(text))) list.add({ line, cells });
  };

  const delimiter = findDelimiter(input);
  if (delimiter === undefined) {
    for (const [line, text] of linesOf(input)) add(line, [text]);
    return { rows: list.rows, delimiter };
  }
  if (occurrences(input, delimiter) > MOST_CELLS) throw tooManyCells();

  // A quote opens a field only if it comes first in it.
  const text = input.replace(new RegExp(`(^|[${delimiter}])[ \u00a0]{1,40}"`, "gm"), '$1"');
  let [line, start] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step({ data, errors, meta }) {
      const raw = text.slice(start, meta.cursor);
      // A stray quote would swallow the voters below it, so those lines are read one by one.
      const swallows = data.some((field) => field.includes("\n") && field.includes(delimiter) && holdsAddress(field));
      if (errors.length > 0 || swallows) {
        for (const [offset, single] of linesOf(raw)) add(line + offset - 1, splitLine(single, delimiter));
      } else {
        add(line, data);
      }
      line += occurrences(raw, "\n");
      start = meta.cursor;
    },
  });
  return { rows: list.rows, delimiter };
}

function splitLine(line: string, delimiter: string): string[] {
  if (!line.includes('"')) return line.split(delimiter);
  const { data, errors } = Papa.parse<string[]>(line, { delimiter, newline: "\n" });
  return errors.length === 0 && data[0] ? data[0] : line.split(delimiter);
}
