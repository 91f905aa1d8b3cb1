import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { say } from "./words.ts";

/**
 * A tracking number as `trackingNumber` writes it, from however its keeper typed it.
 *
 * @example
 * parseTrackingNumber("7f3a 91c2 ob4e 55d1 a0c6"); // "7F3A-91C2-0B4E-55D1-A0C6"
 */
export function parseTrackingNumber(text: string): string {
  const digits = text
    .normalize("NFKC")
    .toUpperCase()
    .replace(/[\s\p{Pd}]/gu, "")
    .replaceAll("O", "0")
    .replace(/[IL]/g, "1");
  if (!/^[\dA-F]{20}$/.test(digits)) throw new GuildhallError("InvalidInput", say("notATrackingNumber"));
  return digits.replace(/(.{4})(?=.)/g, "$1-");
}
