import assert from "node:assert/strict";
import { test } from "node:test";
import { voteFromJson } from "./voteFromJson.ts";
import { voteToJson } from "./voteJson.ts";

const hex = (bytes) => `0x${"aB".repeat(bytes)}`;
const LARGEST = {
  ballotId: "9".repeat(30),
  voter: "0x3c4Aa6dE5170410bB467984f24e71172D0795649",
  choices: [2, 1],
  signedAt: 2 ** 32 - 1,
  index: 2 ** 24 - 1,
  weight: `${2n ** 96n - 1n}`,
  proof: Array(24).fill(hex(32)),
  signature: hex(8_192),
};
const WRONG = {
  ballotId: [7, "", "-1", "0x7", "9".repeat(31)],
  voter: [7],
  choices: ["1", [0], [1.5], [1_000], Array(1_000).fill(1)],
  signedAt: ["1", -1, 2 ** 32],
  index: [0.5, 2 ** 24],
  weight: [1, `${2n ** 96n}`],
  proof: [hex(32), [hex(31)], [hex(33)], Array(25).fill(hex(32))],
  signature: ["", "0x1", "0xzz", hex(8_193)],
};

test("the largest vote is read whole, and what else came with it is left out", () => {
  assert.deepEqual(voteToJson(voteFromJson({ ...LARGEST, note: "x" })), LARGEST);
  assert.deepEqual(Object.keys(voteFromJson({ ...LARGEST, note: "x" })), Object.keys(LARGEST));
});

test("a field that is missing or wrong is named", () => {
  for (const [field, values] of Object.entries(WRONG)) {
    const { [field]: _, ...without } = LARGEST;
    for (const json of [without, ...[null, ...values].map((value) => ({ ...LARGEST, [field]: value }))]) {
      assert.throws(() => voteFromJson(json), {
        code: "InvalidInput",
        field,
        message: RegExp(`“${field}” must be \\w`),
      });
    }
  }
  assert.throws(() => voteFromJson({ ...LARGEST, voter: "0x12" }), { code: "InvalidAccount", field: "voter" });
  assert.throws(() => voteFromJson([]), { message: "A vote must be a JSON object." });
});
