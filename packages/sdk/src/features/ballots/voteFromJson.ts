import * as v from "valibot";
import type { Hex } from "viem";
import { GuildhallError, inField } from "../../errors/GuildhallError.ts";
import { parseAddress } from "../../values/address.ts";
import { MAX_AMOUNT } from "../../values/amount.ts";
import { isObject } from "../../values/envelope.ts";
import { asText } from "../../words/message.ts";
import { MAX_PROPOSALS } from "./setup.ts";
import type { SignedVote } from "./signedVotes.ts";
import { say } from "./voteJson.words.ts";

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

/** Checks the form of a vote that anyone may have sent. Whether it would count is for `checkSignedVote` to say. */
export function voteFromJson(value: unknown): SignedVote {
  if (!isObject(value)) throw new GuildhallError("InvalidInput", say("notAnObject"));
  const { success, output, issues } = v.safeParse(Vote, value, { abortEarly: true });
  if (success) return { ...output, voter: inField("voter", () => parseAddress(output.voter)) };
  const field = issues[0].path?.[0].key as keyof SignedVote;
  throw new GuildhallError("InvalidInput", say(`wrong.${field}`, { field: asText(field) }), { field });
}
