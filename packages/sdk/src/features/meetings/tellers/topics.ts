// What each of the tellers' messages is filed under. A teller has one message on a topic, so a topic names all that
// the message depends on: after a reorg, or when a teller is replaced, the next attempt has a topic of its own.
import { concat, type Hex, keccak256, numberToHex, stringToHex } from "viem";
import type { Panel, Poll } from "../secret/poll.ts";

/** The rounds in which a key is made, in order. */
export const KEY_ROUNDS = ["introduction", "dealing", "confirmation"] as const;

export type KeyRound = (typeof KEY_ROUNDS)[number];
export type CountRound = "shuffle" | "share";
/** What a teller's message is for. */
export type Purpose = KeyRound | "complaint" | CountRound;

const hashOf = (label: string, ...parts: Hex[]): Hex =>
  keccak256(concat([keccak256(stringToHex(`guildhall ${label}`)), ...parts]));

const placeOf = ({ chainId, contract }: Panel) => [numberToHex(chainId, { size: 32 }), contract];

export function keyId(panel: Panel): Hex {
  const { salt, threshold, tellers } = panel.secret;
  return hashOf("key", ...placeOf(panel), salt, numberToHex(threshold, { size: 1 }), ...tellers);
}

export const keyTopic = (panel: Panel, purpose: KeyRound | "complaint"): Hex => hashOf(purpose, keyId(panel));

export const electionId = (poll: Poll): Hex => hashOf("election", ...placeOf(poll), poll.seal);

/** The topic of the first shuffle or, with no rankings, of the shares. */
export const firstCountTopic = (poll: Poll, journalHash: Hex): Hex => hashOf("count", electionId(poll), journalHash);

/** The topic of whatever builds on a shuffle. */
export const topicAfter = ({ topic, digest, seat }: { topic: Hex; digest: Hex; seat: number }): Hex =>
  hashOf("shuffled", topic, numberToHex(seat, { size: 1 }), digest);
