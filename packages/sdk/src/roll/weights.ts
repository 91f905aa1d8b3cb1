import { type Decimal, decimalOf } from "../values/decimal.ts";
import { quote } from "../values/file.ts";
import { Doubt } from "./questions.ts";
import { type Cell, EMPTY, type Row, unreadable } from "./rows.ts";

type Mark = "point" | "comma";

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
  const first: Partial<Record<Mark | "either", string>> = {};
  for (const { line, cells } of rows) {
    const cell = cells[column] ?? EMPTY;
    const digits = cell.stored ? undefined : takeApart(cell)?.digits;
    if (digits === undefined || !/[.,]/.test(digits)) continue;
    const point = FORMS.point.test(digits);
    const comma = FORMS.comma.test(digits);
    if (point || comma)
      first[point && comma ? "either" : point ? "point" : "comma"] ??= `${quote(digits)} on line ${line}`;
  }
  const ask = (cause: string) =>
    new Doubt({
      id: "decimalMark",
      cause: `${cause} Which is the decimal mark?`,
      answers: [
        { value: "point", label: "A point: 1,000 is a thousand, and 1.500 is one and a half" },
        { value: "comma", label: "A comma: 1.000 is a thousand, and 1,500 is one and a half" },
      ],
    });
  if (first.point && first.comma) throw ask(`The weights are written in two ways: ${first.point}, and ${first.comma}.`);
  if (first.either && !first.point && !first.comma) {
    throw ask(`The weight ${first.either} is ambiguous: its separator could mark thousands or decimals.`);
  }
  return first.comma ? "comma" : "point";
}

/** @returns A reader for the cells of one column, which gives a weight or the reason why there is none. */
export function weightReader(
  rows: readonly Row[],
  column: number,
  answer: string | undefined,
): (cell: Cell) => Decimal | { reason: string } {
  if (answer !== undefined && answer !== "point" && answer !== "comma") {
    throw unreadable(`The decimal mark is “point” or “comma”, not ${quote(answer)}.`);
  }
  const mark = answer ?? findMark(rows, column);
  let columnUnit: string | undefined;

  return (cell) => {
    const faulty = (what: string) => ({ reason: `The weight ${quote(cell.text)} ${what}` });
    if (cell.text === "") return { reason: "The weight is missing." };

    const written = takeApart(cell);
    const value = written && valueIn(written.digits, cell.stored ? "point" : mark);
    if (!written || !value) return faulty(isNumber(cell) ? `does not fit a decimal ${mark}.` : "is not a number.");
    if (value.units === 0n) return { reason: "The weight is zero. Give this voter a weight, or remove the row." };
    if (written.negative) return faulty("is negative.");
    // Spreadsheets cut numbers of twelve digits or more down to this form when they save text.
    if (!cell.stored && /[.,]\d*[1-9]\d*e\+?(1[1-9]|[2-9]\d)$/i.test(written.digits)) {
      return faulty("may have been rounded by a spreadsheet. Write it out in full.");
    }
    columnUnit ??= written.unit;
    if (written.unit !== columnUnit && (written.unit !== "" || columnUnit === "%")) {
      return faulty("is not in the same unit as the weights above it.");
    }
    return value;
  };
}
