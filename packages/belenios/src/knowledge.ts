// The Schnorr proof that the specification uses for keys (4.5), signatures (4.6.1, 4.14) and rankings (4.11.2), and
// with a second base for decryptions (4.18). They differ in what the hash begins with.
import { group } from "./group/group.ts";
import { hashToScalar, randomScalar, reduce } from "./group/scalars.ts";
import type { Element, Proof } from "./messages.ts";

/** Proves that one secret is the exponent of each base. */
export function proveKnowledge(prefix: string, bases: readonly Element[], secret: bigint): Proof {
  const nonce = randomScalar();
  const commitments = bases.map((base) => group.secretProduct([[base, nonce]]));
  const challenge = hashToScalar(`${prefix}|${commitments.join(",")}`);
  return { challenge, response: reduce(nonce - secret * challenge) };
}

/** Each claim is a base, and what it is said to give when raised to the secret. */
export function provesKnowledge(prefix: string, claims: readonly [Element, Element][], proof: Proof): boolean {
  const commitments = claims.map(([base, power]) =>
    group.product([
      [base, proof.response],
      [power, proof.challenge],
    ]),
  );
  return hashToScalar(`${prefix}|${commitments.join(",")}`) === proof.challenge;
}
