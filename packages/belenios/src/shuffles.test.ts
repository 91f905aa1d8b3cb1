import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { hexToBytes } from "@noble/hashes/utils.js";
import { castAll, electionOf, MOTION, RANKING } from "../test/election.ts";
import { flipped, gTo, noStep, outside, shifted } from "../test/forging.ts";
import { pack } from "./bytes.ts";
import { toInts } from "./group/embedding.ts";
import { divide, group } from "./group/group.ts";
import { accelerate, checkShuffle, makeShuffle, shuffleSize, type Tally, tallyHash, tallyPapers } from "./index.ts";
import { listOf, nth } from "./lists.ts";
import type { Ciphertext } from "./messages.ts";
import { type Mix, mix, proveShuffle } from "./mixnet.ts";

await accelerate();
const SECRET = 1234n;
const election = electionOf({ publicKey: hexToBytes(gTo(SECRET)) }, [MOTION, RANKING]);
const votes = listOf(3, (voter) => [
  [1, 0, 0],
  [voter, 1, 2],
]);
const { tally } = await tallyPapers(election, castAll(election, votes));
const input = nth(tally.ciphertexts, 1);
const shuffle = makeShuffle(election, tally);

const opened = ({ alpha, beta }: Ciphertext) => toInts(divide(beta, group.product([[alpha, SECRET]])), 3).join();
const FALSE = { fault: { code: "shuffle-proof", question: 1 } };

function shuffled(before: Tally, bytes: Uint8Array): Tally {
  const checked = checkShuffle(election, before, bytes);
  assert.ok("tally" in checked);
  return checked.tally;
}

/** Proves a mix after it was tampered with. */
function checkForged(forge: (mixed: Mix) => Mix) {
  const forged = forge(mix(election, input, noStep));
  return checkShuffle(election, tally, pack(forged.output, proveShuffle(election, input, forged, noStep)));
}

test("a shuffle keeps the sums and the rankings, and leaves no ciphertext of a ranking as it was", () => {
  const after = shuffled(tally, shuffle);
  const output = nth(after.ciphertexts, 1);
  assert.equal(shuffle.length, shuffleSize(election.questions, 3));
  assert.deepEqual(after.ciphertexts[0], tally.ciphertexts[0]);
  assert.deepEqual(output.map(opened).sort(), ["0,1,2", "1,1,2", "2,1,2"]);
  assert.equal(new Set([...input, ...output].flatMap(Object.values)).size, 12);
  assert.notDeepEqual(tallyHash(after), tallyHash(tally));
});

test("every order of the papers comes up", () => {
  const orders = new Set<string>();
  for (let tries = 0; tries < 300 && orders.size < 6; tries++)
    orders.add(mix(election, input, noStep).permutation.join());
  assert.equal(orders.size, 6);
});

test("progress ends at its total", () => {
  const steps: number[] = [];
  const made = makeShuffle(election, tally, (done, total) => steps.push(total - done));
  checkShuffle(election, tally, made, (done, total) => steps.push(total - done));
  assert.deepEqual(steps, [8, 7, 6, 5, 4, 3, 2, 1, 0, 2, 1, 0]);
});

describe("a shuffle is refused", () => {
  for (const part of ["alpha", "beta"] as const) {
    const changing = (change: typeof shifted) => (mixed: Mix) => {
      const first = nth(mixed.output, 0);
      return { ...mixed, output: mixed.output.with(0, { ...first, [part]: change(first[part]) }) };
    };
    test(`that swaps a paper in by its ${part}`, () => assert.deepEqual(checkForged(changing(shifted)), FALSE));

    test(`with an ${part} outside the group`, () => {
      const mixed = mix(election, input, noStep);
      const forged = pack(changing(outside)(mixed).output, proveShuffle(election, input, mixed, noStep));
      assert.deepEqual(checkShuffle(election, tally, forged), { fault: { code: "outside-group", question: 1 } });
    });
  }

  test("that has one paper twice in place of another", () => {
    const twice = <T>(list: T[]) => list.with(1, nth(list, 0));
    const checked = checkForged((mixed) => ({
      ...mixed,
      output: twice(mixed.output),
      permutation: twice(mixed.permutation),
    }));
    assert.deepEqual(checked, FALSE);
  });

  // No hash holds a response, so each of these fails one equation alone.
  for (const [word, response] of ["s1", "s2", "s3", "s4", "the first ŝ"].entries()) {
    test(`in which only ${response} is false`, () => {
      assert.deepEqual(checkShuffle(election, tally, flipped(shuffle, (14 + word) * 32 + 31)), FALSE);
    });
  }

  test("with any word changed, or missing", () => {
    for (let word = 0; word < shuffle.length / 32; word++) {
      assert.ok("fault" in checkShuffle(election, tally, flipped(shuffle, word * 32 + 31)));
    }
    assert.deepEqual(checkShuffle(election, tally, shuffle.subarray(32)), { fault: { code: "wrong-length" } });
  });

  test("that was made of another tally, or for another election", () => {
    assert.deepEqual(checkShuffle(election, shuffled(tally, shuffle), shuffle), FALSE);
    const other = electionOf({ publicKey: hexToBytes(election.key) }, election.questions, 8);
    assert.deepEqual(checkShuffle(other, tally, shuffle), FALSE);
  });
});
