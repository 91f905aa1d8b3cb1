import { type Decimal, decimalOf } from "../values/decimal.ts";
import { asFigure, asQuote } from "../values/file.ts";
import type { Message } from "../words/message.ts";
import { say as sayOfFile } from "./file.words.ts";
import type { Fault } from "./problems.ts";
import { say as sayOfLine } from "./problems.words.ts";
import { Doubt } from "./questions.ts";
import { say } from "./reading.words.ts";
import { type Cell, EMPTY, quoteOf, type Row, unreadable } from "./rows.ts";

type Mark = "point" | "comma";
type Miswriting = "notANumber" | "unfitForPoint" | "unfitForComma" | "negative" | "rounded" | "otherUnit";

// Groups of three digits, or of two before the last as in India.
const FORMS: Record<Mark, RegExp> = {
  point: /^(\d*|[1-9]\d{0,2}([, '’_])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?(?:e([+-]?\d\d?))?$/i,
  comma: /^(\d*|[1-9]\d{0,2}([. '’_])\d{3}(?:\2\d{3})*)(?:,(\d*))?(?:e([+-]?\d\d?))?$/i,
};
const NUMBER =
  /^([-−–(+]?) ?([$€£¥]?) ?([.,]?\d(?:[\d.,'’_ ]*[\d.])?(?:e[+-]?\d+)?)( ?[%$€£¥]| \p{L}{2,12})?([-)]?)$/iu;
const MULTIPLIER = /^(thousand|million|billion|hundred|mio|mrd|mil|mln|mn|mm|bn|tsd|lakh|crore)s?$/;

interface Written {
  negative: boolean;
  digits: string;
  /** Such as "€" or "shares". */
  unit: string;
}

function takeApart({ text }: Cell): Written | undefined {
  const [, sign = "", before = "", digits, after = "", trail = ""] = NUMBER.exec(text.length > 100 ? "" : text) ?? [];
  const unit = (before + after).trim().toLowerCase();
  if (digits === undefined || MULTIPLIER.test(unit) || (sign === "(") !== (trail === ")")) return undefined;
  return { negative: !["", "+"].includes(sign) || trail !== "", digits, unit: unit.replace(/s$/, "") };
}

function valueIn(digits: string, mark: Mark): Decimal | undefined {
  const [, whole, , fraction = "", exponent = "0"] = FORMS[mark].exec(digits) ?? [];
  return whole === undefined ? undefined : decimalOf(whole.replace(/\D/g, ""), fraction, Number(exponent));
}

export function isNumber(cell: Cell): boolean {
  const digits = takeApart(cell)?.digits;
  return digits !== undefined && (FORMS.point.test(digits) || FORMS.comma.test(digits));
}

/** Finds the decimal mark that the whole column agrees on. */
function findMark(rows: readonly Row[], column: number): Mark {
  const first: Partial<Record<Mark | "either", { digits: string; line: number }>> = {};
  for (const { line, cells } of rows) {
    const cell = cells[column] ?? EMPTY;
    const digits = cell.stored ? undefined : takeApart(cell)?.digits;
    if (digits === undefined || !/[.,]/.test(digits)) continue;
    const point = FORMS.point.test(digits);
    const comma = FORMS.comma.test(digits);
    if (point || comma) first[point && comma ? "either" : point ? "point" : "comma"] ??= { digits, line };
  }
  const ask = (cause: Message) =>
    new Doubt("decimalMark", cause, [
      { value: "point", label: say("mark.point") },
      { value: "comma", label: say("mark.comma") },
    ]);
  if (first.point && first.comma) {
    throw ask(
      say("mark.both", {
        point: asQuote(first.point.digits),
        pointLine: asFigure(first.point.line),
        comma: asQuote(first.comma.digits),
        commaLine: asFigure(first.comma.line),
      }),
    );
  }
  if (first.either && !first.point && !first.comma) {
    throw ask(say("mark.either", { text: asQuote(first.either.digits), line: asFigure(first.either.line) }));
  }
  return first.comma ? "comma" : "point";
}

/** @returns A reader for the cells of one column, which gives a weight or the reason why there is none. */
export function weightReader(
  rows: readonly Row[],
  column: number,
  answer: string | undefined,
): (cell: Cell) => Decimal | Fault {
  if (answer !== undefined && answer !== "point" && answer !== "comma") {
    throw unreadable(sayOfFile("option.decimalMark", { answer: asQuote(answer) }));
  }
  const mark = answer ?? findMark(rows, column);
  const unfit = mark === "point" ? "unfitForPoint" : "unfitForComma";
  let columnUnit: string | undefined;

  return (cell) => {
    const faulty = (how: Miswriting) => ({ reason: sayOfLine(`written.${how}`, { text: quoteOf(cell) }) });
    if (cell.text === "") return { reason: sayOfLine("weight.missing") };

    const written = takeApart(cell);
    const value = written && valueIn(written.digits, cell.stored ? "point" : mark);
    if (!written || !value) return faulty(isNumber(cell) ? unfit : "notANumber");
    if (value.units === 0n) return { reason: sayOfLine("weight.zero") };
    if (written.negative) return faulty("negative");
    // Spreadsheets cut numbers of twelve digits or more down to this form when they save text.
    if (!cell.stored && /[.,]\d*[1-9]\d*e\+?(1[1-9]|[2-9]\d)$/i.test(written.digits)) {
      return faulty("rounded");
    }
    columnUnit ??= written.unit;
    if (written.unit !== columnUnit && (written.unit !== "" || columnUnit === "%")) {
      return faulty("otherUnit");
    }
    return value;
  };
}
