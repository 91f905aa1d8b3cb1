import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { parseQuorum } from "../../index.ts";

test("a quorum given as a fraction is the least weight that reaches it", () => {
  const quorumOf = (text, totalWeight) => parseQuorum(text, { totalWeight, weightDecimals: 0 });
  for (const text of ["1/3", " 1 / 3 ", "⅓", "33 1/3%", "33⅓ %"]) {
    assert.deepEqual([quorumOf(text, 30_000n), quorumOf(text, 30_001n)], [10_000n, 10_001n], text);
  }
  assert.throws(() => quorumOf("4/3", 1n), { code: "QuorumTooHigh" });
  for (const text of ["1/0", "1/", "1/2/3", "0.5/3", "-1/3", "1½"]) {
    assert.throws(() => quorumOf(text, 90n), /such as 1\/3/, text);
  }
  const positive = (max) => fc.bigInt({ min: 1n, max });
  const isLeast = fc.property(positive(99n), positive(99n), positive(2n ** 95n), (top, more, total) => {
    const quorum = quorumOf(`${top}/${top + more}`, total);
    return quorum * (top + more) >= top * total && (quorum - 1n) * (top + more) < top * total;
  });
  fc.assert(isLeast, { seed: 1, numRuns: 300 });
});
