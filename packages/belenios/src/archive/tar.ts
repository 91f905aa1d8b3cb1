// Specification 4.4: the old style of tar, with plain files only, and no mark at its end so that it can grow.
import { utf8ToBytes } from "@noble/hashes/utils.js";
import { demand } from "../faults.ts";

export interface TarFile {
  name: string;
  content: Uint8Array;
}

const BLOCK = 512;
const MODE = 100;
const SIZE = 124;
const CHECKSUM = 148;
const TYPE = 156;

const padded = (length: number) => Math.ceil(length / BLOCK) * BLOCK;
const octal = (value: number, digits: number) => `${value.toString(8).padStart(digits, "0")}\0`;

/** The checksum's own place counts as spaces. */
const checksumOf = (header: Uint8Array) =>
  header.reduce((sum, byte, index) => sum + (index >= CHECKSUM && index < TYPE ? 32 : byte), 0);

function field(header: Uint8Array, start: number, end: number): string {
  const [text = ""] = String.fromCharCode(...header.subarray(start, end)).split("\0");
  return text;
}

function numberIn(header: Uint8Array, start: number, end: number): number {
  const digits = field(header, start, end).trim();
  return /^[0-7]+$/.test(digits) ? Number.parseInt(digits, 8) : Number.NaN;
}

export const firstName = (bytes: Uint8Array): string => field(bytes, 0, MODE);

export function writeTar(files: readonly TarFile[], timestamp: number): Uint8Array {
  const bytes = new Uint8Array(files.reduce((sum, { content }) => sum + BLOCK + padded(content.length), 0));
  let offset = 0;
  for (const { name, content } of files) {
    const header = bytes.subarray(offset, offset + BLOCK);
    const fields = [octal(0o644, 7), octal(0, 7), octal(0, 7), octal(content.length, 11), octal(timestamp, 11)];
    header.set(utf8ToBytes(name));
    header.set(utf8ToBytes(fields.join("")), MODE);
    header.set(utf8ToBytes("0"), TYPE);
    header.set(utf8ToBytes(`${octal(checksumOf(header), 6)} `), CHECKSUM);
    bytes.set(content, offset + BLOCK);
    offset += BLOCK + padded(content.length);
  }
  return bytes;
}

export function readTar(bytes: Uint8Array): TarFile[] {
  const files: TarFile[] = [];
  // The tar program ends with blocks of zeros.
  const end = bytes.findLastIndex((byte) => byte !== 0) + 1;
  for (let offset = 0; offset < end; ) {
    const header = bytes.subarray(offset, offset + BLOCK);
    const start = offset + BLOCK;
    const size = numberIn(header, SIZE, SIZE + 12);
    const where = { detail: `byte ${offset}` };
    demand(numberIn(header, CHECKSUM, TYPE) === checksumOf(header), "damaged-archive", where);
    demand(start + size <= bytes.length, "damaged-archive", where);
    files.push({ name: firstName(header), content: bytes.subarray(start, start + size) });
    offset = start + padded(size);
  }
  return files;
}
