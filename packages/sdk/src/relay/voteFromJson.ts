import * as v from "valibot";
import type { Hex } from "viem";
import { GuildhallError, inField } from "../errors/GuildhallError.ts";
import type { SignedVote } from "../features/ballots/signedVotes.ts";
import { MAX_PROPOSALS } from "../features/ballots/terms.ts";
import { parseAddress } from "../values/address.ts";
import { MAX_AMOUNT } from "../values/amount.ts";
import { isObject } from "../values/envelope.ts";

/** Room for a Safe with several passkey signers. */
const LONGEST_SIGNATURE = 8_192;
const LONGEST_PROOF = 24;

const whole = (least: number, most: number) => v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const bytes = (least: number, most: number) =>
  v.custom<Hex>(
    (text) => typeof text === "string" && new RegExp(`^0x([0-9a-f]{2}){${least},${most}}$`, "i").test(text),
  );

const Digits = v.pipe(v.string(), v.regex(/^\d{1,30}$/), v.toBigint());
const Vote = v.object({
  ballotId: Digits,
  voter: v.string(),
  choices: v.pipe(v.array(whole(1, MAX_PROPOSALS)), v.maxLength(MAX_PROPOSALS)),
  signedAt: whole(0, 2 ** 32 - 1),
  index: whole(0, 2 ** 24 - 1),
  weight: v.pipe(Digits, v.maxValue(MAX_AMOUNT)),
  proof: v.pipe(v.array(bytes(32, 32)), v.maxLength(LONGEST_PROOF)),
  signature: bytes(0, LONGEST_SIGNATURE),
});

const EXPECTED: Record<keyof SignedVote, string> = {
  ballotId: "a string of digits",
  voter: "an address",
  choices: `a list of proposal numbers from 1 to ${MAX_PROPOSALS}`,
  signedAt: "a time in whole seconds",
  index: "a place on the roll",
  weight: "a string of digits, below 2^96",
  proof: "a list of 32-byte hashes",
  signature: "hexadecimal, of 8 KB at most",
};

/** Checks the form of a vote that anyone may have sent. Whether it would count is for `checkSignedVote` to say. */
export function voteFromJson(value: unknown): SignedVote {
  if (!isObject(value)) throw new GuildhallError("InvalidInput", "A vote must be a JSON object.");
  const { success, output, issues } = v.safeParse(Vote, value, { abortEarly: true });
  if (success) return { ...output, voter: inField("voter", () => parseAddress(output.voter)) };
  const field = issues[0].path?.[0].key as keyof SignedVote;
  throw new GuildhallError("InvalidInput", `A vote's “${field}” must be ${EXPECTED[field]}.`, { field });
}
