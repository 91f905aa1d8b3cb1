import type { Hex } from "viem";
import { GuildhallError, inField } from "../errors/GuildhallError.ts";
import type { SignedVote } from "../features/ballots/signedVotes.ts";
import { MAX_PROPOSALS } from "../features/ballots/terms.ts";
import { parseAddress } from "../values/address.ts";
import { MAX_AMOUNT } from "../values/amount.ts";
import { isObject } from "../values/envelope.ts";

/** A signed vote as a relay takes and stores it. Figures that can outgrow a double are strings of digits. */
export type VoteJson = Omit<SignedVote, "ballotId" | "weight"> & { ballotId: string; weight: string };

/** Room for a Safe with several passkey signers. */
const LONGEST_SIGNATURE = 8_192;
const LONGEST_PROOF = 24;

export function voteToJson({
  ballotId,
  voter,
  choices,
  signedAt,
  index,
  weight,
  proof,
  signature,
}: SignedVote): VoteJson {
  return { ballotId: `${ballotId}`, voter, choices, signedAt, index, weight: `${weight}`, proof, signature };
}

const isWhole = (value: unknown, least: number, most: number): value is number =>
  Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
const isDigits = (value: unknown): value is string => typeof value === "string" && /^\d{1,30}$/.test(value);
const isBytes = (value: unknown, least: number, most: number): value is Hex =>
  typeof value === "string" && isWhole(value.length / 2 - 1, least, most) && /^0x[0-9a-f]*$/i.test(value);
const isListOf = <Item>(value: unknown, most: number, isItem: (item: unknown) => item is Item): value is Item[] =>
  Array.isArray(value) && value.length <= most && value.every(isItem);

/** Checks the form of a vote that anyone may have sent. Whether it would count is for `checkSignedVote` to say. */
export function voteFromJson(value: unknown): SignedVote {
  if (!isObject(value)) throw new GuildhallError("InvalidInput", "A vote must be a JSON object.");
  const wrong = (field: string, expected: string) =>
    new GuildhallError("InvalidInput", `A vote's “${field}” must be ${expected}.`, { field });

  const { ballotId, voter, choices, signedAt, index, weight, proof, signature } = value;
  if (!isDigits(ballotId)) throw wrong("ballotId", "a string of digits");
  if (typeof voter !== "string") throw wrong("voter", "an address");
  if (!isListOf(choices, MAX_PROPOSALS, (choice) => isWhole(choice, 1, MAX_PROPOSALS))) {
    throw wrong("choices", `a list of proposal numbers from 1 to ${MAX_PROPOSALS}`);
  }
  if (!isWhole(signedAt, 0, 2 ** 32 - 1)) throw wrong("signedAt", "a time in whole seconds");
  if (!isWhole(index, 0, 2 ** 24 - 1)) throw wrong("index", "a place on the roll");
  if (!isDigits(weight) || BigInt(weight) > MAX_AMOUNT) throw wrong("weight", "a string of digits, below 2^96");
  if (!isListOf(proof, LONGEST_PROOF, (node) => isBytes(node, 32, 32)))
    throw wrong("proof", "a list of 32-byte hashes");
  if (!isBytes(signature, 0, LONGEST_SIGNATURE)) throw wrong("signature", "hexadecimal, of 8 KB at most");

  const address = inField("voter", () => parseAddress(voter));
  return {
    ballotId: BigInt(ballotId),
    voter: address,
    choices,
    signedAt,
    index,
    weight: BigInt(weight),
    proof,
    signature,
  };
}
