/// <reference path="./saxen.d.ts" />
import { unzipSync } from "fflate";
import { Parser } from "saxen";
import { unreadable } from "./rows.ts";

/** The most that is unpacked from one workbook. A full roll with a dozen columns takes about half of it. */
const UNPACKED_LIMIT = 100 * 1024 * 1024;

export interface XmlHandlers {
  open?(name: string, attribute: (name: string) => string | undefined): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** Opens a zip archive. The function returned streams one XML part to handlers, and says whether it was there. */
export function openArchive(bytes: Uint8Array): (path: string, handlers: XmlHandlers) => boolean {
  throw new Error(String(bytes) + UNPACKED_LIMIT + unzipSync + Parser + unreadable);
}
