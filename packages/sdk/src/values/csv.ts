/**
 * Puts an apostrophe wherever a spreadsheet could start a formula: at the start of a cell, and after a
 * semicolon, since one set to semicolons would start a cell there.
 */
export const asCell = (text: string): string => text.replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");

/** Excel reads a file as UTF-8 only if it starts with this. */
const BYTE_ORDER_MARK = "\ufeff";

/** A file for a spreadsheet. Whatever a user wrote must have passed through `asCell`. */
export async function writeCsv(rows: string[][]): Promise<string> {
  const { default: papa } = await import("papaparse");
  return `${BYTE_ORDER_MARK}${papa.unparse(rows)}\r\n`;
}
