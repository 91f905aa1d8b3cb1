import { decodeText } from "../values/file.ts";
import { readJsonRows } from "./jsonRows.ts";
import { type Source, unreadable } from "./rows.ts";
import { readTextRows } from "./textRows.ts";
import { readWorkbookRows } from "./workbook.ts";

/** Tells a file's format by its content, and takes it apart into rows. */
export function readSource(input: string | Uint8Array, sheet: string | undefined): Source {
  const start = typeof input === "string" ? "" : String.fromCharCode(...input.subarray(0, 4));
  if (typeof input !== "string" && start === "PK\x03\x04") return readWorkbookRows(input, sheet);
  if (start === "\xd0\xcf\x11\xe0") {
    throw unreadable("This is an old .xls file, or has a password. Save it as .xlsx or CSV, with no password.");
  }
  if (start === "%PDF") throw unreadable("This is a PDF. Save the list as .xlsx or CSV, or paste it.");
  const text = decodeText(input);
  return readJsonRows(text, sheet) ?? readTextRows(text);
}
