// Specification 4.19, Election result.
import { checkSeat, type JointKey } from "./ceremony.ts";
import type { PartialDecryption } from "./decryptions.ts";
import type { Election } from "./elections.ts";
import { demand } from "./faults.ts";
import { toInts } from "./group/embedding.ts";
import { divide, group } from "./group/group.ts";
import { logarithms } from "./group/logarithm.ts";
import { Point } from "./group/noble.ts";
import { reduce } from "./group/scalars.ts";
import { nth, type Progress, stepper } from "./lists.ts";
import { type Element, weightInJson } from "./messages.ts";
import { readShare } from "./shares.ts";
import { MAX_TOTAL_WEIGHT } from "./sizes.ts";
import type { Tally } from "./tally.ts";

/** By question: a total for each choice of marks, or each paper's numbers for a ranking. */
export type Result = (bigint[] | number[][])[];

export interface SeatedShare {
  seat: number;
  share: Uint8Array;
}

/** A partial decryption, and the power of it that goes into the whole. */
export interface Contribution {
  decryption: PartialDecryption;
  exponent: bigint;
}

/** Picks the lowest seats that reach the threshold, each with its Lagrange coefficient. */
export function interpolate(threshold: number, bySeat: ReadonlyMap<number, PartialDecryption>): Contribution[] {
  demand(bySeat.size >= threshold, "too-few-shares");
  const chosen = [...bySeat].sort(([a], [b]) => a - b).slice(0, threshold);
  return chosen.map(([seat, decryption]) => {
    const ratios = chosen
      .filter(([other]) => other !== seat)
      .map(([other]) => Point.Fn.div(BigInt(other + 1), reduce(BigInt(other - seat))));
    return { decryption, exponent: ratios.reduce((a, b) => reduce(a * b), 1n) };
  });
}

export function plaintextsOf(tally: Tally, contributions: readonly Contribution[], step: () => void): Element[][] {
  return tally.ciphertexts.map((row, question) =>
    row.map(({ beta }, index) => {
      const factorOf = ({ decryption_factors }: PartialDecryption) => nth(nth(decryption_factors, question), index);
      step();
      return divide(
        beta,
        group.product(contributions.map(({ decryption, exponent }) => [factorOf(decryption), exponent])),
      );
    }),
  );
}

/** Opens a tally with at least a threshold of shares that `checkShare` has passed. */
export function openTally(
  election: Election,
  key: JointKey,
  tally: Tally,
  shares: readonly SeatedShare[],
  onProgress?: Progress,
): Result {
  const { questions } = election;
  demand(tally.weight <= MAX_TOTAL_WEIGHT, "too-heavy");
  for (const { seat } of shares) checkSeat(key.ceremony, seat);
  const bySeat = new Map(shares.map(({ seat, share }) => [seat, readShare(election, tally, share).decryption]));
  const step = stepper(2 * tally.ciphertexts.flat().length, onProgress);
  const plaintexts = plaintextsOf(tally, interpolate(key.ceremony.threshold, bySeat), step);
  const marks = questions.map((question) =>
    question.kind === "marks" ? Math.min(question.max, question.answers.length) || 1 : 0,
  );
  const logarithm = logarithms(
    tally.weight,
    marks.reduce((a, b) => a + b, 0),
  );

  return questions.map(({ kind, answers }, question) => {
    const row = nth(plaintexts, question);
    if (kind === "ranking") {
      return row.map((plaintext) => {
        step();
        return toInts(plaintext, answers.length);
      });
    }
    return row.map((plaintext) => {
      const total = logarithm(plaintext);
      demand(total !== undefined, "false-result", { question });
      step();
      return total;
    });
  });
}

/** A result as Belenios writes it: totals are numbers up to 2³⁰ and decimal strings from there. */
export const resultInJson = (result: Result): (number | string | number[])[][] =>
  result.map((row) => row.map((entry) => (typeof entry === "bigint" ? weightInJson(entry) : entry)));
