import assert from "node:assert/strict";
import { test } from "node:test";
import { countRunoff } from "@guildhall/sdk";
import { bandsOf, EXHAUSTED, ribbonsBetween } from "./flow.ts";

const { rounds } = countRunoff(3, [
  { weight: 5n, choices: [1] },
  { weight: 4n, choices: [3] },
  { weight: 2n, choices: [2, 3] },
  { weight: 1n, choices: [2] },
]);

test("the winner leads every row, and the votes of whoever drops out are all accounted for", () => {
  const [first, second] = bandsOf(rounds);
  assert.deepEqual(first, [
    { number: 3, start: 0n, weight: 4n },
    { number: 1, start: 4n, weight: 5n },
    { number: 2, start: 9n, weight: 3n },
  ]);
  assert.deepEqual(ribbonsBetween(first, second, 2), [
    { number: 3, from: 0n, to: 0n, weight: 4n, moved: false },
    { number: 3, from: 9n, to: 4n, weight: 2n, moved: true },
    { number: 1, from: 4n, to: 6n, weight: 5n, moved: false },
    { number: EXHAUSTED, from: 11n, to: 11n, weight: 1n, moved: true },
  ]);
});
