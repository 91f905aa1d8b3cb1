import { GuildhallError } from "../errors/GuildhallError.ts";
import { asFigure, linesOf } from "../values/file.ts";
import type { Message } from "../words/message.ts";
import { say } from "./blt.words.ts";

const LONGEST_LINE = 100_000;
/** A quoted name, in which nothing starts a comment, or a mark that starts or ends one. */
const MARKS = /"[^"]*"|“[^“”]*”|#|(?<!\S)\/\*|\*\//g;
/** A spreadsheet that found a second cell on any line fills every other line up with separators. */
const EMPTY_CELLS = /(?<![,;])[,;]+$/;

export const invalid = (reason: Message) => new GuildhallError("InvalidBlt", reason);
export const unsupported = (reason: Message) => new GuildhallError("UnsupportedBlt", reason);

export type Statements = Generator<[line: number, text: string], undefined>;

/** The lines that say something, without their comments. Droop's block comments can span lines, and nest. */
export function* statementsOf(text: string, onComment: (comment: string) => void): Statements {
  const openedOn: number[] = [];
  let isFromSheet: boolean | undefined;
  // DOS programs end a file with Ctrl-Z, and fixed-width exports pad with NUL.
  for (const [line, raw] of linesOf(text.replaceAll("\x1a", "").replaceAll("\0", ""))) {
    if (raw.length > LONGEST_LINE) throw invalid(say("lineTooLong", { line: asFigure(line) }));
    let kept = "";
    let from = 0;
    for (const { 0: mark, index } of raw.matchAll(MARKS)) {
      if (mark === "#" && openedOn.length === 0) {
        onComment(raw.slice(index + 1).trim());
        kept += raw.slice(from, index);
        from = raw.length;
        break;
      }
      if (mark === "/*" && openedOn.push(line) === 1) kept += raw.slice(from, index);
      if (mark === "*/" && openedOn.pop()) from = index + 2;
    }
    if (openedOn.length === 0) kept += raw.slice(from);
    const said = kept.trim();
    if (said === "" || said.startsWith("```")) continue;
    isFromSheet ??= EMPTY_CELLS.test(said);
    const filled = isFromSheet ? said.replace(EMPTY_CELLS, "").trimEnd() : said;
    if (filled !== "") yield [line, filled];
  }
  if (openedOn[0]) throw invalid(say("openComment", { line: asFigure(openedOn[0]) }));
}
