// A meeting's seal, worked out as the contract does. It shows that words which came from events are the chair's.
import { meetingsAbi } from "@guildhall/abi";
import {
  type Address,
  concat,
  encodeAbiParameters,
  getAbiItem,
  type Hex,
  keccak256,
  parseAbiParameters,
  stringToBytes,
} from "viem";
import type { RollTotals } from "../../../roll/pages.ts";
import type { WrittenRules } from "../meeting.ts";

/** A meeting's words and rules, exactly as they are on the chain. */
export interface Wording {
  title: string;
  agenda: string;
  rules: WrittenRules;
}

export const hashWords = ({ title, agenda }: Pick<Wording, "title" | "agenda">): Hex =>
  keccak256(concat([title, agenda].map((text) => keccak256(stringToBytes(text)))));

/** @param roots Those of the roll's pages. */
export function sealOf(
  { id, chair, roll }: { id: bigint; chair: Address; roll: RollTotals },
  wording: Wording,
  roots: readonly Hex[],
): Hex {
  const totals = [roll.size, roll.published, roll.weightDecimals, roll.totalWeight] as const;
  const start = keccak256(encodeAbiParameters(parseAbiParameters("uint24, uint24, uint8, uint96"), totals));
  const digest = roots.reduce((hash, root) => keccak256(concat([hash, root])), start);
  const [, , rules] = getAbiItem({ abi: meetingsAbi, name: "newMeeting" }).inputs;
  const types = [...parseAbiParameters("uint256, bytes32, address"), rules, { type: "bytes32" }] as const;
  return keccak256(encodeAbiParameters(types, [id, hashWords(wording), chair, wording.rules, digest]));
}
