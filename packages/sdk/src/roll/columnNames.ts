import { asFigure, asQuote } from "../values/file.ts";
import type { Message } from "../words/message.ts";
import type { Answer } from "./questions.ts";
import { say } from "./reading.words.ts";
import { EMPTY, quoteOf, type Row, textAt } from "./rows.ts";

export const MOST_ANSWERS = 30;

/** For the middle of a sentence. */
export const columnName = (header: Row | undefined, column: number): Message =>
  textAt(header, column) === ""
    ? say("column.numbered", { number: asFigure(column + 1) })
    : say("column.named", { heading: asQuote(textAt(header, column)) });

/** For the start of one. */
export const columnTitle = (header: Row | undefined, column: number): Message =>
  textAt(header, column) === ""
    ? say("columnTitle.numbered", { number: asFigure(column + 1) })
    : say("columnTitle.named", { heading: asQuote(textAt(header, column)) });

/** The first few of something, with no "and" to suggest that they are all. It takes one at least. */
export const seriesOf = (items: Message[]): Message =>
  items.reduce((earlier, next) => say("series", { earlier, next }));

/** Columns as answers to a question, each with its first few values. */
export function columnAnswers(header: Row | undefined, rows: readonly Row[], columns: number[]): Answer[] {
  return columns.slice(0, MOST_ANSWERS).map((column) => {
    const cells = rows.map((row) => row.cells[column] ?? EMPTY).filter(({ text }) => text !== "");
    const examples = cells.slice(0, 3).map((cell) => say("quoted", { text: quoteOf(cell) }));
    const title = columnTitle(header, column);
    return {
      value: String(column + 1),
      label: examples.length > 0 ? say("column.answer", { column: title, examples: seriesOf(examples) }) : title,
    };
  });
}
