// Specification 4.16, Encrypted tally.

import { bytesToHex } from "@noble/hashes/utils.js";
import { addCiphertexts } from "./answers.ts";
import type { Ballot } from "./ballots.ts";
import { type Election, needsShuffles } from "./elections.ts";
import { demand } from "./faults.ts";
import { toLittleEndian } from "./group/arithmetic.ts";
import { group } from "./group/group.ts";
import { listOf, nth } from "./lists.ts";
import { type Ciphertext, digest, hexDigest, toJson, weightInJson } from "./messages.ts";
import { choiceCount, type Question } from "./questions.ts";

export interface Tally {
  /** By question: a sum for each choice of marks, or a ciphertext for each paper's ranking. */
  ciphertexts: Ciphertext[][];
  /** How many papers it holds. */
  papers: number;
  /** Their weight in all. */
  weight: bigint;
}

export function checkWeights(election: Election, weights: readonly bigint[]): void {
  const ranked = needsShuffles(election);
  for (const weight of weights) {
    demand(weight >= 0n, "bad-weight");
    demand(!ranked || weight === 1n, "weighted-ranking");
  }
}

/** A tally of one good ballot, not yet raised to its weight. */
export const tallyOf = ({ answers }: Ballot, weight: bigint): Tally => ({
  ciphertexts: answers.map(({ choices }) => [choices].flat()),
  papers: 1,
  weight,
});

function merge(questions: readonly Question[], tallies: readonly Tally[]): Tally {
  const ciphertexts = questions.map((question, index) => {
    const rows = tallies.map((tally) => nth(tally.ciphertexts, index));
    if (question.kind === "ranking") return rows.flat();
    return listOf(choiceCount(question), (choice) => addCiphertexts(rows.map((row) => nth(row, choice))));
  });
  return {
    ciphertexts,
    papers: tallies.reduce((total, { papers }) => total + papers, 0),
    weight: tallies.reduce((total, { weight }) => total + weight, 0n),
  };
}

/** Adds up tallies of one ballot each. Those of one weight are raised to it together. */
export function weigh(questions: readonly Question[], singles: readonly Tally[]): Tally {
  const byWeight = new Map<bigint, Tally[]>();
  for (const single of singles) {
    const same = byWeight.get(single.weight) ?? [];
    same.push(single);
    byWeight.set(single.weight, same);
  }
  const parts = [...byWeight].map(([weight, same]) => {
    const tally = merge(questions, same);
    if (weight === 1n) return tally;
    const raise = ({ alpha, beta }: Ciphertext) => ({
      alpha: group.product([[alpha, weight]]),
      beta: group.product([[beta, weight]]),
    });
    return { ...tally, ciphertexts: tally.ciphertexts.map((row) => row.map(raise)) };
  });
  return merge(questions, parts);
}

/** The specification keeps rankings in the order of casting. belenios-tool sorts them by their RFC 8032 bytes. */
function sorted(ciphertexts: readonly Ciphertext[]): Ciphertext[] {
  const keyed = ciphertexts.map((ciphertext) => ({
    ciphertext,
    key: bytesToHex(toLittleEndian(ciphertext.beta + ciphertext.alpha)),
  }));
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ ciphertext }) => ciphertext);
}

export const withRankingsSorted = (questions: readonly Question[], ciphertexts: Ciphertext[][]): Ciphertext[][] =>
  ciphertexts.map((row, index) => (questions[index]?.kind === "ranking" ? sorted(row) : row));

/** The whole tally from what `weigh` gave for its parts. It does not depend on the order of the papers. */
export function completeTally(questions: readonly Question[], parts: readonly Tally[]): Tally {
  const tally = merge(questions, parts);
  return { ...tally, ciphertexts: withRankingsSorted(questions, tally.ciphertexts) };
}

export const sizedTallyJson = ({ papers, weight, ciphertexts }: Tally): string =>
  toJson({ num_tallied: papers, total_weight: weightInJson(weight), encrypted_tally: hexDigest(toJson(ciphertexts)) });

/** 32 bytes that name a tally, and change with each shuffle of it. */
export const tallyHash = (tally: Tally): Uint8Array => digest(sizedTallyJson(tally));
