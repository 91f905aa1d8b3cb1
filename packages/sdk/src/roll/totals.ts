import { formatUnits } from "viem";
import { type Decimal, scaleTo } from "../values/decimal.ts";
import { asText, type Message } from "../words/message.ts";
import { holdsAddress, isAddressLike } from "./addresses.ts";
import { wordsIn } from "./looseRows.ts";
import type { Fault } from "./problems.ts";
import { say } from "./problems.words.ts";
import { type Cell, isShort, type Row } from "./rows.ts";
import { isNumber } from "./weights.ts";

/** The whole of a label must fit, so that a member called Total Care Ltd is never dropped. */
const LABEL =
  /^((grand|sub-?) ?)?(totals?|totaal|totale|sum|summe|suma|somme|gesamt(summe)?|insgesamt)( (of |général|general)?(all|votes|weights?|shares|voters|members|holders)?)*$/i;

const wordsOf = ({ cells }: Row): Cell[] =>
  cells.filter(isShort).flatMap((cell) => (isNumber(cell) ? [cell] : wordsIn(cell.text)));

/** Whether a row sums up the others, as a spreadsheet's last one often does. */
export function isTotalRow(row: Row): boolean {
  if (row.cells.some((cell) => holdsAddress(cell.text) || isAddressLike(cell))) return false;
  // What follows the label and its figure is a remark.
  const label = row.cells.findIndex((cell) => /\p{L}/u.test(cell.text) && !isNumber(cell));
  const figure = row.cells.findIndex((cell, column) => column > label && isNumber(cell));
  const cells = figure < 0 ? row.cells : row.cells.slice(0, figure);
  const words = wordsOf({ ...row, cells }).filter(({ text }) => !/\d/.test(text));
  return LABEL.test(words.flatMap(({ text }) => text.match(/\p{L}[\p{L}-]*/gu) ?? []).join(" "));
}

/** Why a list's last total casts doubt on it, if none of that row's figures is the sum of the weights. */
export function checkTotal(row: Row, sum: Decimal, read: (cell: Cell) => Decimal | Fault): Message | undefined {
  const words = wordsOf(row);
  const figures = words.map(read).filter((figure) => "units" in figure);
  const isSum = (figure: Decimal) => {
    const decimals = Math.max(figure.decimals, sum.decimals);
    return scaleTo(figure, decimals) === scaleTo(sum, decimals);
  };
  if (figures.length === 0 || figures.some(isSum) || words.some(({ text }) => /^sub/i.test(text))) return undefined;
  return say("total.differs", { sum: asText(formatUnits(sum.units, sum.decimals)) });
}
