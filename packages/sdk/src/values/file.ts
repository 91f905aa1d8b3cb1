import { cleanLine } from "../words/clean.ts";
import { asText, type TextValue } from "../words/message.ts";

/** The most bytes in a roll or a configuration. */
export const FILE_LIMIT = 20 * 1024 * 1024;

/** Node 20 decodes Windows-1252 as Latin-1, which differs in these 32 characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decode(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, 4_096);
  const zeros = (parity: number) => sample.filter((byte, position) => byte === 0 && position % 2 === parity).length;
  const marked = (first: number, second: number) => bytes[0] === first && bytes[1] === second;
  if (marked(0xfe, 0xff)) return new TextDecoder("utf-16be").decode(bytes);
  if (marked(0xff, 0xfe) || zeros(1) > sample.length / 4) return new TextDecoder("utf-16le").decode(bytes);
  if (zeros(0) > sample.length / 4) return new TextDecoder("utf-16be").decode(bytes);

  // One stray byte does not undo a file whose other accents are UTF-8.
  const utf8 = new TextDecoder().decode(bytes);
  if (!utf8.includes("\ufffd") || marked(0xef, 0xbb)) return utf8;
  const accents = utf8.slice(0, 1_000_000).match(/\P{ASCII}/gu) ?? [];
  if (accents.filter((accent) => accent === "\ufffd").length * 2 < accents.length) return utf8;

  const units = new Uint16Array(bytes).map((byte) =>
    byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte,
  );
  return new TextDecoder("utf-16le").decode(units);
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour code starts with Escape.
const COLOUR = /\x1b\[[\d;]{0,40}m/g;

/** The text of a file saved as UTF-8, UTF-16 or Windows-1252, with no colour codes and every line ending as `\n`. */
export function decodeText(input: string | Uint8Array): string {
  const text = typeof input === "string" ? input : decode(input);
  return text
    .replace(/^\ufeff/, "")
    .replace(COLOUR, "")
    .replace(/\r\r\n|\r\n?|[\u2028\u2029]/g, "\n");
}

/** Yields each line with its number, without holding them all at once. */
export function* linesOf(text: string): Generator<[line: number, text: string]> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    if (end > start) yield [line, text.slice(start, end)];
    start = end + 1;
  }
}

/** A piece of a file, short and safe enough to show in a message. */
export const asQuote = (text: string): TextValue =>
  asText(`${cleanLine(text.slice(0, 60))}${text.length > 60 ? "…" : ""}`);

/** A number as a file or its editor shows it, such as a line's, with no mark between its thousands. */
export const asFigure = (figure: number): TextValue => asText(`${figure}`);
