// The fields that a signed vote and a signed paper share, as anyone may post them to a relay.
import * as v from "valibot";
import type { Hex } from "viem";
import { MAX_AMOUNT } from "./amount.ts";

/** Room for a Safe with several passkey signers. */
const LONGEST_SIGNATURE = 8_192;
const LONGEST_PROOF = 24;

export const whole = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
export const bytes = (least: number, most: number) =>
  v.custom<Hex>(
    (text) => typeof text === "string" && new RegExp(`^0x([0-9a-f]{2}){${least},${most}}$`, "i").test(text),
  );

export const Digits = v.pipe(v.string(), v.regex(/^\d{1,30}$/), v.toBigint());

export const SIGNED_BY_MEMBER = {
  signedAt: whole(0, 2 ** 32 - 1),
  index: whole(0, 2 ** 24 - 1),
  weight: v.pipe(Digits, v.maxValue(MAX_AMOUNT)),
  proof: v.pipe(v.array(bytes(32, 32)), v.maxLength(LONGEST_PROOF)),
  signature: bytes(0, LONGEST_SIGNATURE),
};
