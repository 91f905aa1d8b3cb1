// A share is a teller's partial decryption and one more proof. The hash of the specification's proof leaves out the
// factor, so the key's owner can fit a false factor to a proof afterwards. It opens to a random point, which stops a
// count or garbles a ranking, and by trying again and again they can choose a short ranking. The added proof covers all
// the factors at once, and its hash holds them.
import { pack, readerOf } from "./bytes.ts";
import { checkSeat, type JointKey } from "./ceremony.ts";
import { checkDecryption, decrypt, type PartialDecryption } from "./decryptions.ts";
import type { Election } from "./elections.ts";
import { demand, faultOf, type ShareFault } from "./faults.ts";
import { G } from "./group/arithmetic.ts";
import { group } from "./group/group.ts";
import { hashToScalar } from "./group/scalars.ts";
import { proveKnowledge, provesKnowledge } from "./knowledge.ts";
import { nth, type Progress, stepper } from "./lists.ts";
import { type Element, hexDigest, type Proof } from "./messages.ts";
import { shareSize } from "./sizes.ts";
import type { Tally } from "./tally.ts";
import { privateKeyOf } from "./tellers.ts";

const sizeOf = ({ ciphertexts }: Tally) => ciphertexts.flat().length;

/** Folds a list of points into one, by weights that are drawn after the alphas and factors are fixed. */
function folding(election: Election, tally: Tally, key: Element, decryption: PartialDecryption, step: () => void) {
  const alphas = tally.ciphertexts.flat().map(({ alpha }) => alpha);
  const factors = decryption.decryption_factors.flat();
  const seed = hexDigest(`guildhall-weights|${election.fingerprint}|${key}|${alphas.join(",")}|${factors.join(",")}`);
  const raise = (element: Element, index: number) => {
    step();
    return group.product([[element, hashToScalar(`${seed}|${index}`)]]);
  };
  const fold = (elements: Element[]) => group.multiply(elements.map(raise));
  return { prefix: `guildhall-factors|${seed}`, alpha: () => fold(alphas), factor: () => fold(factors) };
}

export function sealShare(
  election: Election,
  tally: Tally,
  decryption: PartialDecryption,
  privateKey: bigint,
  step: () => void,
): Uint8Array {
  const { prefix, alpha } = folding(election, tally, group.secretProduct([[G, privateKey]]), decryption, step);
  return pack(decryption, proveKnowledge(prefix, [G, alpha()], privateKey));
}

/**
 * A teller's share in opening a tally. Give it only a tally that was worked out from the papers after the close, and
 * shuffled if it has rankings: it opens whatever it is given.
 */
export function makeShare(
  election: Election,
  key: JointKey,
  seat: number,
  secret: Uint8Array,
  tally: Tally,
  onProgress?: Progress,
): Uint8Array {
  const privateKey = privateKeyOf(key, seat, secret);
  const step = stepper(2 * sizeOf(tally), onProgress);
  return sealShare(election, tally, decrypt(election, tally, privateKey, step), privateKey, step);
}

export function readShare(
  { questions }: Election,
  { ciphertexts, papers }: Tally,
  bytes: Uint8Array,
): { decryption: PartialDecryption; factorsProof: Proof } {
  const reader = readerOf(bytes, shareSize(questions, papers));
  const decryption = {
    decryption_factors: ciphertexts.map((row) => row.map(reader.element)),
    decryption_proofs: ciphertexts.map((row) => row.map(reader.proof)),
  };
  return { decryption, factorsProof: reader.proof() };
}

export function checkShare(
  election: Election,
  key: JointKey,
  seat: number,
  tally: Tally,
  bytes: Uint8Array,
  onProgress?: Progress,
): ShareFault | undefined {
  checkSeat(key.ceremony, seat);
  const verificationKey = nth(key.verificationKeys, seat).public_key;
  const step = stepper(3 * sizeOf(tally), onProgress);
  return faultOf(() => {
    const { decryption, factorsProof } = readShare(election, tally, bytes);
    checkDecryption(election, tally, verificationKey, decryption, step);
    const { prefix, alpha, factor } = folding(election, tally, verificationKey, decryption, step);
    const claims: [Element, Element][] = [
      [G, verificationKey],
      [alpha(), factor()],
    ];
    demand(provesKnowledge(prefix, claims, factorsProof), "factors-proof");
  });
}
