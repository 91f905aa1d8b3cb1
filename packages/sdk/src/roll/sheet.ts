import { inEnglish } from "../words/english.ts";
import type { Message } from "../words/message.ts";
import { damaged, type ReadPart } from "./archive.ts";
import { say } from "./problems.words.ts";
import { type Cell, cellOf, EMPTY, MOST_CELLS, type Row, RowList, tooManyCells } from "./rows.ts";

/** What a workbook's cells refer to by number. */
export interface Lookups {
  strings: Cell[];
  /** Whether each style shows a number as a date or a time. */
  dateStyles: boolean[];
}

const LAST_COLUMN = 16_383;
/** The formats that every workbook has, by their ids in ECMA-376, that show dates and times. */
const isBuiltInDate = (id: number) => (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47);

/** Workbooks write a control character as `_x000D_`. */
const textCell = (text: string) =>
  cellOf(text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16))));

export function readStrings(read: ReadPart, path: string): Cell[] {
  const strings: Cell[] = [];
  let text = "";
  let inText = false;
  let inPhonetics = false;
  read(path, {
    open(name) {
      if (name === "si") text = "";
      else if (name === "t") inText = !inPhonetics;
      else if (name === "rPh") inPhonetics = true;
    },
    text(more) {
      if (inText) text += more;
    },
    close(name) {
      inText = false;
      if (name === "rPh") inPhonetics = false;
      else if (name === "si" && strings.push(textCell(text)) > MOST_CELLS) throw tooManyCells();
    },
  });
  return strings;
}

export function readDateStyles(read: ReadPart, path: string): boolean[] {
  const custom = new Map<number, boolean>();
  const styles: boolean[] = [];
  let inCellStyles = false;
  read(path, {
    open(name, attribute) {
      if (name === "cellXfs") inCellStyles = true;
      else if (name === "numFmt" && styles.length === 0) {
        const code = (attribute("formatCode") ?? "").slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "");
        custom.set(Number(attribute("numFmtId")), /[dmyhs]/i.test(code) && !/#|general|standard/i.test(code));
      } else if (name === "xf" && inCellStyles) {
        const id = Number(attribute("numFmtId"));
        styles.push(custom.get(id) ?? isBuiltInDate(id));
      }
      if (styles.length + custom.size > 100_000) throw damaged();
    },
    close(name) {
      if (name === "cellXfs") inCellStyles = false;
    },
  });
  return styles;
}

/**
 * Spreadsheets keep numbers in binary, and Excel writes the 1.1 that was typed as 1.1000000000000001.
 * A formula's result is taken as they show it, to 15 digits. More than 17 digits came from an exact program.
 */
function numberCell(written: string, isFormula: boolean): Cell {
  const value = Number(written);
  const digits = written.replace(/e.*|\D/gi, "").replace(/^0+/, "");
  if (/^\d+$/.test(written) || digits.length > 17 || !Number.isFinite(value)) return { text: written, stored: true };
  const shown = value.toPrecision(15);
  // A result that was pasted as a value keeps its noise, as in 0.30000000000000004.
  return { text: String(isFormula || /000(e|$)/.test(shown) ? Number(shown) : value), stored: true };
}

const describedCell = (described: Message): Cell => ({ text: inEnglish(described), described });

/** Day 25,569 of a spreadsheet's calendar is 1 January 1970. */
function dateCell(days: number): Cell {
  const text = new Date((days - 25_569) * 86_400_000).toJSON()?.slice(0, 10);
  return text ? { text } : describedCell(say("cell.date"));
}

function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,4}/.exec(reference ?? "")?.[0];
  return letters ? [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1 : undefined;
}

export interface Sheet {
  rows: Row[];
  /** How many of them the spreadsheet hides, as a filter does. */
  hidden: number;
}

export function readSheet(read: ReadPart, path: string, { strings, dateStyles }: Lookups): Sheet {
  const list = new RowList();
  let row: Row = { line: 0, cells: [] };
  let cell = { column: -1, type: "n", isDate: false, isFormula: false, value: "" };
  let hidden = 0;
  let isHidden = false;
  let inRow = false;
  let inValue = false;
  let inPhonetics = false;

  const finish = (): Cell => {
    const { type, value, isDate, isFormula } = cell;
    if (value.trim() === "") return isFormula && type === "n" ? describedCell(say("cell.formula")) : EMPTY;
    if (type === "b") return { text: value === "0" ? "FALSE" : "TRUE" };
    if (type === "n") return isDate ? dateCell(Number(value)) : numberCell(value.trim(), isFormula);
    const found = type === "s" ? strings[Number(value)] : textCell(value);
    if (!found) throw damaged();
    return found;
  };

  read(path, {
    open(name, attribute) {
      if (name === "c") {
        const column = columnOf(attribute("r")) ?? cell.column + 1;
        if (column > LAST_COLUMN || !inRow) throw damaged();
        const isDate = dateStyles[Number(attribute("s") ?? 0)] ?? false;
        cell = { column, type: attribute("t") || "n", isDate, isFormula: false, value: "" };
      } else if (name === "v" || name === "t") inValue = !inPhonetics;
      else if (name === "f") cell.isFormula = true;
      else if (name === "rPh") inPhonetics = true;
      else if (name === "row") {
        row = { line: Number.parseInt(attribute("r") ?? "", 10) || row.line + 1, cells: [] };
        isHidden = ["1", "true"].includes(attribute("hidden") ?? "");
        if (inRow || row.line < 1) throw damaged();
        inRow = true;
        cell.column = -1;
      }
    },
    text(more) {
      if (inValue) cell.value += more;
    },
    close(name) {
      inValue = false;
      if (name === "rPh") inPhonetics = false;
      else if (name === "c") {
        const filled = finish();
        if (filled === EMPTY) return;
        while (row.cells.length < cell.column) row.cells.push(EMPTY);
        row.cells[cell.column] = filled;
      } else if (name === "row") {
        if (isHidden && row.cells.length > 0) hidden++;
        list.add(row);
        inRow = false;
      }
    },
  });
  return { rows: list.rows, hidden };
}
