/// <reference path="./saxen.d.ts" />
import { Inflate } from "fflate";
import { Parser } from "saxen";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { say } from "./file.words.ts";
import { unreadable } from "./rows.ts";

/** The most that is unpacked from one workbook. A full roll with a dozen columns takes about half of it. */
const UNPACKED_LIMIT = 100 * 1024 * 1024;
/** Deflate packs a thousandfold at best, so one step unpacks 8 MB at most. */
const PACKED_STEP = 8 * 1024;
/** Far more than the 32,767 characters that a cell holds. */
const XML_STEP = 1024 * 1024;
const DEEPEST = 100;

interface XmlHandlers {
  open?(name: string, attribute: (name: string) => string | undefined): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** Streams one XML part to handlers, and says whether it was there. Names come without their prefixes. */
export type ReadPart = (path: string, handlers: XmlHandlers) => boolean;

interface Entry {
  isDeflated: boolean;
  checksum: number;
  size: number;
  packed: Uint8Array;
}

export const damaged = () => unreadable(say("workbook.damaged"));

// fflate's own zip reader trusts the sizes that a file declares, and checks no checksum.
function readDirectory(bytes: Uint8Array): Map<string, Entry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number) => view.getUint16(at, true);
  const word = (at: number) => view.getUint32(at, true);
  const long = (at: number) => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (word(end) !== 0x06054b50) end--;
  const isZip64 = end >= 20 && word(end - 20) === 0x07064b50;

  const entries = new Map<string, Entry>();
  const decoder = new TextDecoder();
  for (let at = isZip64 ? long(long(end - 12) + 48) : word(end + 16); word(at) === 0x02014b50; ) {
    const extra = at + 46 + short(at + 28);
    const extraEnd = extra + short(at + 30);
    // A figure of all ones stands for the next one in the Zip64 field.
    let field = extra;
    while (field < extraEnd && short(field) !== 1) field += 4 + short(field + 2);
    let taken = 0;
    const figure = (offset: number) =>
      word(at + offset) === 0xffffffff ? long(field + 4 + 8 * taken++) : word(at + offset);
    const size = figure(24);
    const packedSize = figure(20);
    const header = figure(42);
    const start = header + 30 + short(header + 26) + short(header + 28);
    const name = decoder.decode(bytes.subarray(at + 46, extra));
    entries.set(name.replaceAll("\\", "/").replace(/^\//, "").toLowerCase(), {
      isDeflated: short(at + 10) !== 0,
      checksum: word(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extraEnd + short(at + 32);
  }
  return entries;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ (CRC_TABLE[(crc ^ (bytes[at] ?? 0)) & 0xff] ?? 0);
  return ~crc >>> 0;
}

function inflate({ packed, size }: Entry): Uint8Array {
  const whole = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    if (filled + chunk.length > size) throw damaged();
    whole.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length && filled < size; at += PACKED_STEP) {
    stream.push(packed.subarray(at, at + PACKED_STEP), at + PACKED_STEP >= packed.length);
  }
  return whole;
}

const local = (name: string) => name.slice(name.indexOf(":") + 1);

function parseXml(bytes: Uint8Array, { open, text, close }: XmlHandlers): void {
  const parser = new Parser();
  let depth = 0;
  parser.on("openTag", (tag, readAttributes, decode) => {
    if (++depth > DEEPEST) throw damaged();
    open?.(local(tag), (name) => {
      const all = readAttributes() || {};
      const value = name === "id" ? Object.entries(all).find(([key]) => local(key) === name)?.[1] : all[name];
      return value && decode(value);
    });
  });
  parser.on("text", (raw, decode) => text?.(raw.includes("&") ? decode(raw) : raw));
  parser.on("cdata", (raw) => text?.(raw));
  parser.on("closeTag", (tag) => {
    depth--;
    close?.(local(tag));
  });

  const decoder = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8");
  for (let at = 0; at < bytes.length; at += XML_STEP) {
    const chunk = decoder.decode(bytes.subarray(at, at + XML_STEP), { stream: true });
    if (at + XML_STEP < bytes.length && !chunk.includes("</")) throw damaged();
    parser.write(chunk);
  }
  parser.end();
}

/** Whatever else goes wrong in a zip or its XML, such as an offset past the end, means damage. */
function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof GuildhallError ? error : damaged();
  }
}

export function openArchive(bytes: Uint8Array): ReadPart {
  const entries = orDamaged(() => readDirectory(bytes));
  let unpacked = 0;
  return (path, handlers) => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return false;
    unpacked += Math.max(entry.size, entry.packed.length);
    if (unpacked > UNPACKED_LIMIT) {
      throw unreadable(say("workbook.tooLarge"));
    }
    orDamaged(() => {
      const content = entry.isDeflated ? inflate(entry) : entry.packed;
      if (crc32(content) !== entry.checksum) throw damaged();
      parseXml(content, handlers);
    });
    return true;
  };
}
