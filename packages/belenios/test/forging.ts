// What a cheat would build with. Each test forges one thing, and mends every hash and proof around it.
import assert from "node:assert/strict";
import { ED25519_TORSION_SUBGROUP } from "@noble/curves/ed25519.js";
import type { Answer } from "../src/answers.ts";
import { answerContext, signBallot } from "../src/ballots.ts";
import { decrypt, decryptionPrefix, type PartialDecryption } from "../src/decryptions.ts";
import type { Election } from "../src/elections.ts";
import { type Fault, faultOf } from "../src/faults.ts";
import { G, ONE } from "../src/group/arithmetic.ts";
import { divide, group } from "../src/group/group.ts";
import { compress, Point } from "../src/group/noble.ts";
import { hashToScalar, randomScalar, reduce } from "../src/group/scalars.ts";
import { nth } from "../src/lists.ts";
import type { Element, Proof } from "../src/messages.ts";
import type { Tally } from "../src/tally.ts";

/** The seven points of order 2, 4 and 8. */
export const TORSION = ED25519_TORSION_SUBGROUP.map((hex) => compress(Point.fromHex(hex))).filter((x) => x !== ONE);
/** (0, −1). An even exponent makes it vanish, so a proof with even challenges holds for a point that it is added to. */
export const ORDER_TWO = `7f${"ff".repeat(30)}ec`;

export const gTo = (exponent: bigint): Element => group.product([[G, exponent]]);
export const outside = (element: Element): Element => group.multiply([element, ORDER_TWO]);
export const shifted = (element: Element): Element => group.multiply([element, G]);
export const spoiled = (proof: Proof): Proof => ({ ...proof, response: reduce(proof.response + 1n) });

/** Makes proofs until all their challenges are even. */
export function withEvenChallenges<T extends Proof | Proof[]>(prove: () => T): T {
  for (;;) {
    const proofs = prove();
    if (([proofs].flat() as Proof[]).every(({ challenge }) => challenge % 2n === 0n)) return proofs;
  }
}

/** A well-signed ballot with any answers. */
export function ballotWith(election: Election, answer: (context: string) => Answer[], secret = randomScalar()) {
  const credential = gTo(secret);
  const answers = answer(answerContext(election, credential));
  return { ballot: signBallot(election, { credential, answers }, secret), secret };
}

/** A partial decryption whose first factor is false, and was fitted to the specification's proof afterwards. */
export function withFittedFactor(election: Election, tally: Tally, privateKey: bigint): PartialDecryption {
  const { alpha } = nth(nth(tally.ciphertexts, 0), 0);
  const commitment = gTo(99n);
  const challenge = hashToScalar(`${decryptionPrefix(election, gTo(privateKey))}|${gTo(7n)},${commitment}`);
  const response = reduce(7n - privateKey * challenge);
  const factor = group.product([[divide(commitment, group.product([[alpha, response]])), Point.Fn.inv(challenge)]]);
  const decryption = decrypt(election, tally, privateKey, noStep);
  nth(decryption.decryption_factors, 0)[0] = factor;
  nth(decryption.decryption_proofs, 0)[0] = { challenge, response };
  return decryption;
}

export function assertFault(work: () => unknown, fault: Fault): void {
  assert.deepEqual(faultOf(work), fault);
}

/** The same bytes with one bit changed. */
export const flipped = (bytes: Uint8Array, index: number): Uint8Array => bytes.with(index, (bytes.at(index) ?? 0) ^ 1);

export const noStep = (): void => {};
