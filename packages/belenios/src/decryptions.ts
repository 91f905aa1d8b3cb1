// Specification 4.18, Partial decryptions.
import type { Election } from "./elections.ts";
import { at, demand } from "./faults.ts";
import { G } from "./group/arithmetic.ts";
import { group } from "./group/group.ts";
import { proveKnowledge, provesKnowledge } from "./knowledge.ts";
import { nth } from "./lists.ts";
import type { Element, Proof } from "./messages.ts";
import type { Tally } from "./tally.ts";

/** One entry of each for every ciphertext of the tally. */
export interface PartialDecryption {
  decryption_factors: Element[][];
  decryption_proofs: Proof[][];
}

export const decryptionPrefix = ({ fingerprint }: Election, key: Element): string => `decrypt|${fingerprint}|${key}`;

export function decrypt(election: Election, tally: Tally, privateKey: bigint, step: () => void): PartialDecryption {
  const prefix = decryptionPrefix(election, group.secretProduct([[G, privateKey]]));
  const parts = tally.ciphertexts.map((row) =>
    row.map(({ alpha }) => {
      step();
      return {
        factor: group.secretProduct([[alpha, privateKey]]),
        proof: proveKnowledge(prefix, [G, alpha], privateKey),
      };
    }),
  );
  return {
    decryption_factors: parts.map((row) => row.map(({ factor }) => factor)),
    decryption_proofs: parts.map((row) => row.map(({ proof }) => proof)),
  };
}

export function checkDecryption(
  election: Election,
  tally: Tally,
  key: Element,
  decryption: PartialDecryption,
  step: () => void,
): void {
  const prefix = decryptionPrefix(election, key);
  for (const [question, row] of tally.ciphertexts.entries()) {
    const factors = nth(decryption.decryption_factors, question);
    const proofs = nth(decryption.decryption_proofs, question);
    at({ question }, () => {
      for (const [index, { alpha }] of row.entries()) {
        const claims: [Element, Element][] = [
          [G, key],
          [alpha, nth(factors, index)],
        ];
        demand(provesKnowledge(prefix, claims, nth(proofs, index)), "decryption-proof");
        step();
      }
    });
  }
}
