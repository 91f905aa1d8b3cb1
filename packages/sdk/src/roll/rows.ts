import { GuildhallError } from "../errors/GuildhallError.ts";
import { isChainMark } from "../values/chainNames.ts";
import { asFigure, asQuote } from "../values/file.ts";
import type { Message, Value } from "../words/message.ts";
import { say } from "./file.words.ts";
import { MOST_VOTERS } from "./pages.ts";

/** Room for titles and faulty rows beside a full roll. */
const MOST_ROWS = 120_000;
export const MOST_CELLS = 3_000_000;
export const MOST_COLUMNS = 1_000;
/** A row that is no table's can hold a full roll, with a name and a weight for each voter. */
export const MOST_IN_A_ROW = 4 * MOST_VOTERS;
/** No address, weight or column name is longer, so no pattern need ever look further. */
const LONGEST_CELL = 300;

export interface Cell {
  text: string;
  /** A workbook or JSON stored it as a number, so its decimal mark is a point in any language. */
  stored?: boolean;
  /** In free text, the word before it. */
  after?: string | undefined;
  /** An address that came after the prefix of a chain. */
  namesChain?: boolean;
  /** What it holds, where a workbook has no text for that. */
  described?: Message;
}

export interface Row {
  /** The line of the file, or the row of the sheet, from 1. */
  line: number;
  cells: Cell[];
  /** Why the row cannot be read as a voter. */
  fault?: Message;
  /** It was free text, and words such as a name were taken out. */
  hadWords?: boolean;
}

/** A file, taken apart. */
export interface Source {
  rows: Row[];
  /** The names of the columns, or null for none, where the format leaves no need to look for a heading. */
  header?: Row | null;
  delimiter?: string | undefined;
  notes?: Message[];
}

export const EMPTY: Cell = { text: "" };

export const unreadable = (message: Message) => new GuildhallError("InvalidRoll", message);
export const noAddresses = () => unreadable(say("noAddresses"));
export const tooManyVoters = () => unreadable(say("tooManyVoters"));
export const tooManyCells = () => unreadable(say("tooManyCells"));
export const tooWide = (line: number) => unreadable(say("tooWide", { line: asFigure(line) }));

/** A cell as a message quotes it. */
export const quoteOf = ({ text, described }: Cell): Value => described ?? asQuote(text);

/** Drops what nobody sees, and the quotes that keep a spreadsheet from turning an address into a number. */
function tidy(raw: string): string {
  if (/^[\w.,]*$/.test(raw)) return raw;
  return raw
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replace(/[\p{Cf}\0]/gu, "")
    .replace(/\s\s+|[^\S ]/g, " ")
    .trim()
    .replace(/^(?:=?["“”]|['‘`])(.*?)["“”'’`]?$/, "$1")
    .trim();
}

/** CAIP-10, ERC-681 or ERC-3770. A short name must be a known one, since "Ann:" is a label. */
const PREFIXED = /^(?:(?:did:pkh:)?eip155:\d+|ethereum|([\w-]+)):(0x[0-9a-z]+)(?:@\d+)?$/i;

export function cellOf(raw: string): Cell {
  const text = raw === "" ? raw : tidy(raw);
  if (!text.includes(":")) return text === "" ? EMPTY : { text };
  const [, shortName, address] = PREFIXED.exec(text) ?? [];
  return address && (!shortName || isChainMark(shortName.toLowerCase()))
    ? { text: address, namesChain: true }
    : { text };
}

export const isShort = ({ text }: Cell): boolean => text.length <= LONGEST_CELL;

export const textAt = (row: Row | undefined, column: number): string => row?.cells[column]?.text ?? "";

/** Gathers the rows that hold something, and refuses as soon as there are too many. */
export class RowList {
  readonly rows: Row[] = [];
  #cells = 0;

  add(row: Row): void {
    row.cells.length = row.cells.findLastIndex(({ text }) => text !== "") + 1;
    if (row.cells.length === 0) return;
    const { length } = row.cells;
    if (length > MOST_COLUMNS && row.cells.filter(({ text }) => /0x/i.test(text)).length * 4 < length)
      throw tooWide(row.line);
    this.#cells += row.cells.length;
    if (this.#cells > MOST_CELLS) throw tooManyCells();
    if (this.rows.push(row) > MOST_ROWS) throw tooManyVoters();
  }
}
