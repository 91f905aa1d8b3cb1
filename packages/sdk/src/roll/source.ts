import { decodeText } from "../values/file.ts";
import { say } from "./file.words.ts";
import { readJsonRows } from "./jsonRows.ts";
import { type Source, unreadable } from "./rows.ts";
import { readTextRows } from "./textRows.ts";
import { readWorkbookRows } from "./workbook.ts";

/** Tells a file's format by its content, and takes it apart into rows. @param ofPeople It need have no wallets. */
export function readSource(input: string | Uint8Array, sheet: string | undefined, ofPeople = false): Source {
  const start = typeof input === "string" ? "" : String.fromCharCode(...input.subarray(0, 4));
  if (typeof input !== "string" && start === "PK\x03\x04") return readWorkbookRows(input, sheet, ofPeople);
  if (start === "\xd0\xcf\x11\xe0") {
    throw unreadable(say("oldWorkbook"));
  }
  if (start === "%PDF") throw unreadable(say("pdf"));
  const text = decodeText(input);
  return readJsonRows(text, sheet) ?? readTextRows(text, ofPeople);
}
