import { keccak_256 } from "@noble/hashes/sha3.js";
import type { Address } from "viem";
import { explainError } from "../errors/explainError.ts";
import { parseAddressWith } from "../values/address.ts";
import type { Fault } from "./problems.ts";
import { say } from "./problems.words.ts";
import { type Cell, isShort, quoteOf } from "./rows.ts";

const MADE_A_NUMBER = /^(\d([.,]\d+)?e\+?(29|[34]\d)|\d{30,}([.,]0+)?|\d{1,3}([., ]\d{3}){10,})$/i;
const ENS_NAME = /^[^\s@]+\.eth$/i;
const MISTYPED = /^(0[x×][0-9a-z.…]*|[o0]?x[0-9a-z]{30,}|[0-9a-f]{38,42}|0x[0-9a-f ]{40,44})$/i;

export const isWellFormed = ({ text }: Cell): boolean => /^0x[0-9a-f]{40}$/i.test(text);

export const holdsAddress = (text: string): boolean => /0x[0-9a-f]{20}/i.test(text);

/** Every whole address within a text, in lower case. */
export const addressesIn = (text: string): string[] =>
  text.length < 42 ? [] : (text.toLowerCase().match(/0x[0-9a-f]{40}(?![0-9a-f])/g) ?? []);

/** Whether a cell was meant as an address, rightly written or not. */
export function isAddressLike(cell: Cell): boolean {
  const { text } = cell;
  if (text.length < 3 || !isShort(cell)) return false;
  if (isWellFormed(cell) || MADE_A_NUMBER.test(text) || ENS_NAME.test(text)) return true;
  // Two words that start with an address are a line still to be split.
  return MISTYPED.test(text) && !/^0x[0-9a-f]{40} /i.test(text);
}

const digits = new Uint8Array(40);
const ascii = new TextDecoder();

/** viem's `getAddress`, at a third of the time. Checksums are the largest part of reading a roll. */
function checksummed(address: Address): Address {
  for (let place = 0; place < 40; place++) digits[place] = address.charCodeAt(2 + place);
  const hash = keccak_256(digits);
  const cased = digits.map((digit, place) => {
    const isUpper = (hash[place >> 1] ?? 0) & (place % 2 === 0 ? 0x80 : 0x08);
    return digit >= 0x61 && isUpper ? digit - 0x20 : digit;
  });
  return `0x${ascii.decode(cased)}`;
}

/** @returns The address, or why the cell is not one. */
export function readAddress(cell: Cell): Address | Fault {
  const { text } = cell;
  if (text === "") return { reason: say("address.missing") };
  if (/^((grand |sub-?)?totals?|sum|summe|gesamt)\b/i.test(text)) {
    return { reason: say("address.total", { text: quoteOf(cell) }) };
  }
  if (MADE_A_NUMBER.test(text)) return { reason: say("address.number", { text: quoteOf(cell) }) };
  if (ENS_NAME.test(text)) return { reason: say("address.name", { text: quoteOf(cell) }) };

  // As in "Ann <0x…>". Other digits might be a weight or a second address, so they are not passed over.
  const labelled = /^(?:\D*[\s<(:])?(0x[0-9a-f]{40})(?:[\s>),;.]\D*)?$/i.exec(text.length > 300 ? "" : text)?.[1];
  try {
    return parseAddressWith(labelled ?? text, checksummed);
  } catch (error) {
    const [why] = explainError(error).messages;
    if (!why) throw error;
    return { reason: say("address.invalid", { text: quoteOf(cell), why }) };
  }
}
