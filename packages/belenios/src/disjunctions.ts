// Specification 4.12 and 4.13: proofs that at least one of several ciphertexts holds the number claimed for it.
import { G } from "./group/arithmetic.ts";
import { divide, group } from "./group/group.ts";
import { hashToScalar, randomScalar, reduce, sum } from "./group/scalars.ts";
import { nth } from "./lists.ts";
import type { Ciphertext, Element, Proof } from "./messages.ts";

/** What only the voter knows of a ciphertext. */
export interface Opening {
  value: number;
  randomness: bigint;
}

/** What one proof shows, and what its hash begins with. */
export interface Claim<Subject> {
  prefix: string;
  cases: { of: Subject; is: number }[];
}

/**
 * The voter knows every ciphertext's randomness, so the commitments of the false cases are also worked out from g and
 * the key alone. The proofs are distributed as the specification's, and every case takes the same steps.
 */
export function proveOneOf(key: Element, { prefix, cases }: Claim<Opening>): Proof[] {
  const drafts = cases.map(({ of, is }) => ({
    randomness: of.randomness,
    error: BigInt(of.value - is),
    nonce: randomScalar(),
    challenge: randomScalar(),
  }));
  const commitments = drafts.flatMap(({ error, nonce, challenge }) => [
    group.secretProduct([[G, nonce]]),
    group.secretProduct([
      [key, nonce],
      [G, error * challenge],
    ]),
  ]);
  const missing = hashToScalar(`${prefix}|${commitments.join(",")}`) - sum(drafts.map(({ challenge }) => challenge));
  const truth = drafts.findIndex(({ error }) => error === 0n);
  return drafts.map((draft, index) => {
    const challenge = reduce(draft.challenge + (index === truth ? missing : 0n));
    return { challenge, response: reduce(draft.nonce - draft.randomness * challenge) };
  });
}

const smallPowers = new Map<number, Element>();

function withoutValue(beta: Element, value: number): Element {
  if (value === 0) return beta;
  const power = smallPowers.get(value) ?? group.product([[G, BigInt(value)]]);
  smallPowers.set(value, power);
  return divide(beta, power);
}

/** Gives a function that checks any of these proofs. The key is raised for all of them at once, which is quicker. */
export function checkerOf(key: Element, allProofs: readonly Proof[]) {
  const responses = allProofs.map(({ response }) => response);
  const keyPowers = new Map(group.powers(key, responses).map((power, index) => [responses[index], power]));

  return ({ prefix, cases }: Claim<Ciphertext>, proofs: readonly Proof[]): boolean => {
    const commitments = cases.flatMap(({ of, is }, index) => {
      const { challenge, response } = nth(proofs, index);
      const keyPower = keyPowers.get(response) as Element;
      return [
        group.product([
          [G, response],
          [of.alpha, challenge],
        ]),
        group.multiply([keyPower, group.product([[withoutValue(of.beta, is), challenge]])]),
      ];
    });
    return hashToScalar(`${prefix}|${commitments.join(",")}`) === sum(proofs.map(({ challenge }) => challenge));
  };
}
