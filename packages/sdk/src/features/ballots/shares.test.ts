import assert from "node:assert/strict";
import { test } from "node:test";
import { formatShare, sortByVotes } from "./shares.ts";

test("a share is rounded, but never onto none, half or all", () => {
  const shares = [0n, 1n, 40n, 49_960n, 49_999n, 50_000n, 50_001n, 66_667n, 99_960n, 99_999n, 100_000n];
  assert.equal(
    shares.map((part) => formatShare(part, 100_000n)).join(" "),
    "0% <0.01% 0.04% 49.96% <50% 50% >50% 66.7% 99.96% >99.99% 100%",
  );
  assert.equal(formatShare(0n, 0n), "0%");
  for (let part = 0n; part <= 30_001n; part++) {
    const text = formatShare(part, 30_001n);
    assert.ok(Math.abs(Number(text.replace(/[<>%]/g, "")) - Number(part) / 300.01) <= 0.05, text);
    assert.equal(["0%", "50%", "100%"].includes(text), part === 0n || part === 30_001n, text);
  }
});

test("results go from most to least, and level ones keep the paper's order", () => {
  assert.deepEqual(sortByVotes([1, 2, 3, 4], [1n, 2n ** 90n, 1n, 2n ** 90n + 1n]), [4, 2, 1, 3]);
});
