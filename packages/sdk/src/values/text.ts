import { GuildhallError } from "../errors/GuildhallError.ts";
import { cleanLine } from "../words/clean.ts";
import { say } from "./text.words.ts";

/** The most bytes in a title, name, proposal or note. */
export const LINE_LIMIT = 200;
/** The most bytes in terms, a ballot's description or one piece of evidence. */
export const BODY_LIMIT = 16_384;

export const byteLength = (text: string): number => new TextEncoder().encode(text).length;

export function checkLength(text: string, room: number, sizeOf = byteLength): string {
  if (sizeOf(text) <= room) return text;
  throw new GuildhallError("InvalidText", say("tooLong", { count: charactersOver(text, room, sizeOf) }));
}

/** How many characters must go from the end of a text for it to fit in `room` bytes. */
export function charactersOver(text: string, room: number, sizeOf: (text: string) => number): number {
  let used = 0;
  let over = 0;
  for (const character of text) {
    if (used <= room) used += sizeOf(character);
    if (used > room) over++;
  }
  return over;
}

/** Tidies a title, name, proposal or note for publishing, and refuses one that is too long or shows nothing. */
export function parseLine(text: string, { optional = false } = {}): string {
  const line = cleanLine(text);
  if (!optional && /^[\s\p{Default_Ignorable_Code_Point}]*$/u.test(line)) {
    throw new GuildhallError("InvalidText", say("empty"));
  }
  return checkLength(line, LINE_LIMIT);
}

/** What a voter would take for the same line, though its bytes differ. */
const lookOf = (line: string) =>
  line
    .normalize("NFKC")
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .toLowerCase();

/** The place of the first line that looks like an earlier one, or -1. */
export function findRepeat(lines: readonly string[]): number {
  const looks = lines.map(lookOf);
  return looks.findIndex((look, place) => looks.indexOf(look) !== place);
}

/** A run of a user's text. See `splitLinks`. */
export interface TextPart {
  text: string;
  /** Set only for http, https and ipfs links. */
  href?: string;
}

/** Splits text into plain parts and links. Punctuation that ends a sentence is not part of a link. */
export function splitLinks(text: string): TextPart[] {
  return text
    .split(/(\b(?:https?|ipfs):\/\/[^\s<>"\ufffd]*[^\s<>"\ufffd.,;:!?')\]”’])/i)
    .map((part, position) => (position % 2 === 1 && URL.canParse(part) ? { text: part, href: part } : { text: part }))
    .filter((part) => part.text !== "");
}
