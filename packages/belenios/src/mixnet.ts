// Specification 6, Shuffle algorithms, for one question. The names are the specification's.
import type { Reader } from "./bytes.ts";
import type { Election } from "./elections.ts";
import { demand } from "./faults.ts";
import { G, ONE, type Power } from "./group/arithmetic.ts";
import { generator } from "./group/embedding.ts";
import { divide, group } from "./group/group.ts";
import { hashToScalar, randomScalar, reduce, sum } from "./group/scalars.ts";
import { listOf, nth } from "./lists.ts";
import { type Ciphertext, type Element, hexDigest } from "./messages.ts";

type Commitments = [t1: Element, t2: Element, t3: Element, t4: [Element, Element], tHat: Element[]];
type Responses = [s1: bigint, s2: bigint, s3: bigint, s4: bigint, sHat: bigint[], sPrime: bigint[]];
export type ShuffleProof = [t: Commitments, s: Responses, c: Element[], cHat: Element[]];

/** What only the shuffler knows. Output i is input `permutation[i]`, encrypted again with that input's randomness. */
export interface Mix {
  output: Ciphertext[];
  permutation: number[];
  randomness: bigint[];
}

/** How often `step` is called for each ciphertext while it is mixed and proved. Checking calls it once. */
export const STEPS_TO_SHUFFLE = 3;

const written = (elements: readonly Element[]) => elements.map((element) => `${element},`).join("");
const pairs = (ciphertexts: readonly Ciphertext[]) => ciphertexts.flatMap(({ alpha, beta }) => [alpha, beta]);
const dot = (a: readonly bigint[], b: readonly bigint[]) => sum(a.map((value, index) => value * nth(b, index)));
const secretly = (...powers: Power[]) => group.secretProduct(powers);
const openly = (...powers: Power[]) => group.product(powers);

const statementOf = (input: readonly Ciphertext[], output: readonly Ciphertext[], c: readonly Element[]) =>
  written([...pairs(input), ...pairs(output), ...c]);

/** GetNIZKPChallenges. */
function challenges({ fingerprint }: Election, statement: string, count: number): bigint[] {
  const seed = hexDigest(`shuffle-challenges|${fingerprint}|${statement}`);
  return listOf(count, (index) => hashToScalar(seed + hexDigest(`${index}`)));
}

/** GetNIZKPChallenge. */
function challengeOf({ fingerprint, key }: Election, statement: string, t: Commitments, cHat: Element[]): bigint {
  return hashToScalar(`shuffle-challenge|${fingerprint}|${written(t.flat())}${statement}${written(cHat)}${key}`);
}

/** GenShuffle. */
export function mix({ key }: Election, input: readonly Ciphertext[], step: () => void): Mix {
  const permutation = listOf(input.length, (index) => index);
  for (let index = input.length - 1; index > 0; index--) {
    const other = Number(randomScalar() % BigInt(index + 1));
    [permutation[index], permutation[other]] = [nth(permutation, other), nth(permutation, index)];
  }
  const randomness = input.map(randomScalar);
  const output = permutation.map((from) => {
    const { alpha, beta } = nth(input, from);
    step();
    return {
      alpha: group.multiply([alpha, secretly([G, nth(randomness, from)])]),
      beta: group.multiply([beta, secretly([key, nth(randomness, from)])]),
    };
  });
  return { output, permutation, randomness };
}

/** GenShuffleProof. */
export function proveShuffle(
  election: Election,
  input: readonly Ciphertext[],
  mixed: Mix,
  step: () => void,
): ShuffleProof {
  const { output, permutation, randomness } = mixed;
  const count = input.length;
  const hs = listOf(count, generator);
  const r = listOf(count, randomScalar);
  const c = listOf(count, () => ONE);
  for (const [index, from] of permutation.entries()) {
    c[from] = group.multiply([secretly([G, nth(r, from)]), nth(hs, index)]);
    step();
  }
  const statement = statementOf(input, output, c);
  const u = challenges(election, statement, count);
  const uPrime = permutation.map((from) => nth(u, from));

  const w1 = randomScalar();
  const w2 = randomScalar();
  const w3 = randomScalar();
  const w4 = randomScalar();
  const rHat = listOf(count, randomScalar);
  const wHat = listOf(count, randomScalar);
  const wPrime = listOf(count, randomScalar);
  const cHat: Element[] = [];
  const tHat: Element[] = [];
  const t3 = [secretly([G, w3])];
  const t41 = [secretly([election.key, -w4])];
  const t42 = [secretly([G, -w4])];
  let link = generator(-1);
  // The sum of each r̂ times its v, by Horner's rule.
  let chainRandomness = 0n;
  for (const [index, { alpha, beta }] of output.entries()) {
    const w = nth(wPrime, index);
    tHat.push(secretly([G, nth(wHat, index)], [link, w]));
    link = secretly([G, nth(rHat, index)], [link, nth(uPrime, index)]);
    cHat.push(link);
    chainRandomness = reduce(chainRandomness * nth(uPrime, index) + nth(rHat, index));
    t3.push(secretly([nth(hs, index), w]));
    t41.push(secretly([beta, w]));
    t42.push(secretly([alpha, w]));
    step();
  }
  const t4: [Element, Element] = [group.multiply(t41), group.multiply(t42)];
  const t: Commitments = [secretly([G, w1]), secretly([G, w2]), group.multiply(t3), t4, tHat];

  const challenge = challengeOf(election, statement, t, cHat);
  const respond = (nonce: bigint, secret: bigint) => reduce(nonce + challenge * secret);
  const s: Responses = [
    respond(w1, sum(r)),
    respond(w2, chainRandomness),
    respond(w3, dot(r, u)),
    respond(w4, dot(randomness, u)),
    wHat.map((nonce, index) => respond(nonce, nth(rHat, index))),
    wPrime.map((nonce, index) => respond(nonce, nth(uPrime, index))),
  ];
  return [t, s, c, cHat];
}

/**
 * CheckShuffleProof, for lists as long as the input. Every point is either raised, or compared with a product of
 * powers, so none can lie outside the group.
 */
export function checkShuffleProof(
  election: Election,
  input: readonly Ciphertext[],
  output: readonly Ciphertext[],
  [t, s, c, cHat]: ShuffleProof,
  step: () => void,
): void {
  const [t1, t2, t3, [t41, t42], tHat] = t;
  const [s1, s2, s3, s4, sHat, sPrime] = s;
  const h = generator(-1);
  const hs = listOf(input.length, generator);
  const statement = statementOf(input, output, c);
  const u = challenges(election, statement, input.length);
  const minus = -challengeOf(election, statement, t, cHat);

  const factors3 = [openly([G, s3])];
  const factors41 = [openly([election.key, -s4])];
  const factors42 = [openly([G, -s4])];
  let link = h;
  for (const [index, before] of input.entries()) {
    const after = nth(output, index);
    const weight = minus * nth(u, index);
    const response = nth(sPrime, index);
    factors3.push(openly([nth(c, index), weight], [nth(hs, index), response]));
    factors41.push(openly([before.beta, weight], [after.beta, response]));
    factors42.push(openly([before.alpha, weight], [after.alpha, response]));
    const chained = openly([nth(cHat, index), minus], [G, nth(sHat, index)], [link, response]);
    demand(tHat[index] === chained, "shuffle-proof");
    link = nth(cHat, index);
    step();
  }
  const uProduct = u.reduce((a, b) => reduce(a * b), 1n);
  demand(t1 === openly([divide(group.multiply(c), group.multiply(hs)), minus], [G, s1]), "shuffle-proof");
  demand(t2 === openly([link, minus], [h, -minus * uProduct], [G, s2]), "shuffle-proof");
  demand(t3 === group.multiply(factors3), "shuffle-proof");
  demand(t41 === group.multiply(factors41), "shuffle-proof");
  demand(t42 === group.multiply(factors42), "shuffle-proof");
}

export function readShuffleProof({ element, scalar }: Reader, count: number): ShuffleProof {
  return [
    [element(), element(), element(), [element(), element()], listOf(count, element)],
    [scalar(), scalar(), scalar(), scalar(), listOf(count, scalar), listOf(count, scalar)],
    listOf(count, element),
    listOf(count, element),
  ];
}
