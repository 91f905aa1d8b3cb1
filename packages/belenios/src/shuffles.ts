// Specification 4.17, Shuffles.
import { pack, readerOf } from "./bytes.ts";
import type { Election } from "./elections.ts";
import { asFault, at, type ShuffleFault } from "./faults.ts";
import { group } from "./group/group.ts";
import { listOf, nth, type Progress, stepper } from "./lists.ts";
import type { Ciphertext } from "./messages.ts";
import {
  checkShuffleProof,
  mix,
  proveShuffle,
  readShuffleProof,
  type ShuffleProof,
  STEPS_TO_SHUFFLE,
} from "./mixnet.ts";
import { shuffleSize } from "./sizes.ts";
import type { Tally } from "./tally.ts";

/** One entry of each for every ranking. */
export interface Shuffle {
  ciphertexts: Ciphertext[][];
  proofs: ShuffleProof[];
}

/** Which of the questions are rankings. */
export const rankingsOf = ({ questions }: Election): number[] =>
  questions.flatMap(({ kind }, index) => (kind === "ranking" ? [index] : []));

/** Shuffles the papers of every ranking, and proves it. The permutations are forgotten. */
export function makeShuffle(election: Election, tally: Tally, onProgress?: Progress): Uint8Array {
  const inputs = rankingsOf(election).map((question) => nth(tally.ciphertexts, question));
  const step = stepper(inputs.length * tally.papers * STEPS_TO_SHUFFLE, onProgress);
  group.favour(election.key);
  const shuffle: Shuffle = { ciphertexts: [], proofs: [] };
  for (const input of inputs) {
    const mixed = mix(election, input, step);
    shuffle.ciphertexts.push(mixed.output);
    shuffle.proofs.push(proveShuffle(election, input, mixed, step));
  }
  return pack(shuffle);
}

export function readShuffle(election: Election, { papers }: Tally, bytes: Uint8Array): Shuffle {
  const reader = readerOf(bytes, shuffleSize(election.questions, papers));
  const rankings = rankingsOf(election);
  return {
    ciphertexts: rankings.map(() => listOf(papers, reader.ciphertext)),
    proofs: rankings.map(() => readShuffleProof(reader, papers)),
  };
}

/** The tally after a shuffle, which is checked. */
export function applyShuffle(election: Election, tally: Tally, shuffle: Shuffle, onProgress?: Progress): Tally {
  const rankings = rankingsOf(election);
  const step = stepper(rankings.length * tally.papers, onProgress);
  const ciphertexts = [...tally.ciphertexts];
  for (const [index, question] of rankings.entries()) {
    const input = nth(ciphertexts, question);
    const output = nth(shuffle.ciphertexts, index);
    at({ question }, () => checkShuffleProof(election, input, output, nth(shuffle.proofs, index), step));
    ciphertexts[question] = output;
  }
  return { ...tally, ciphertexts };
}

/** Gives the shuffled tally, which the next teller shuffles or all of them open. */
export function checkShuffle(
  election: Election,
  tally: Tally,
  bytes: Uint8Array,
  onProgress?: Progress,
): { tally: Tally } | { fault: ShuffleFault } {
  try {
    return { tally: applyShuffle(election, tally, readShuffle(election, tally, bytes), onProgress) };
  } catch (error) {
    return { fault: asFault(error) };
  }
}
