import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as fc from "fast-check";
import { damaged, seeded, valueOrNamedError } from "../../test/arbitraries.ts";
import { expand, summaryOf } from "../../test/rolls.ts";
import { readRoll } from "./index.ts";

const HASH = `"0x${"9c".repeat(32)}"`;
const hex = (number) => `0x${number.toString(16)}`;

const WEIGHTED = {
  "a map": (a, b) => `{"@A": ${a}, "@B": "${b}"}`,
  pairs: (a, b) => `[["@A", ${a}], ["@B", "${b}"]]`,
  "pairs under headings": (a, b) => `[["address", "weight"], ["@A", ${a}], ["@B", ${b}]]`,
  "a map for each voter": (a, b) => `[{"@A": ${a}}, {"@B": ${b}}]`,
  records: (a, b) => `[{"address": "@A", "weight": ${a}}, {"weight": ${b}, "address": "@B"}]`,
  "records under keys": (a, b) => `{"data": {"votes": [{"voter": "@A", "vp": ${a}}, {"voter": "@B", "vp": ${b}}]}}`,
  "JSON Lines": (a, b) => `{"account": "@A", "amount": ${a}}\n{"account": "@B", "amount": ${b}}\n`,
  "parallel arrays": (a, b) => `{"token": "@F", "recipients": ["@A", "@B"], "amounts": [${a}, ${b}]}`,
  "a merkle distributor's claims": (a, b) =>
    `{"merkleRoot": ${HASH}, "tokenTotal": "${hex(a + b)}", "claims": {
      "@A": {"index": 0, "amount": "${hex(a)}", "proof": [${HASH}]},
      "@B": {"index": 1, "amount": "${hex(b)}", "proof": [${HASH}]}}}`,
  "a dump of a merkle tree": (a, b) =>
    `{"format": "standard-v1", "leafEncoding": ["address", "uint256"], "tree": [${HASH}, ${HASH}, ${HASH}],
      "values": [{"value": ["@A", "${a}"], "treeIndex": 2}, {"value": ["@B", "${b}"], "treeIndex": 1}]}`,
  BigNumbers: (a, b) => `{"@A": {"type": "BigNumber", "hex": "${hex(a)}"}, "@B": {"_hex": "${hex(b)}"}}`,
  "a piece of a program": (a, b) =>
    `// Holders\nconst list = [{address: '@A', amount: ${a}}, {address: '@B', amount: ${b}n},];`,
};

describe("weights keep every digit in", () => {
  for (const [shape, write] of Object.entries(WEIGHTED)) {
    test(shape, async () => {
      const weight = fc.bigInt(1n, 2n ** 95n - 1n);
      const property = fc.asyncProperty(weight, weight, async (a, b) => {
        assert.equal(await summaryOf(write(a, b), { guess: false }), `A=${a} B=${b}`);
      });
      await fc.assert(property, seeded(20));
    });
  }
});

const CASES = {
  "everyone has one vote in": [
    ['[\n  "@A",\n  "@B"\n]', "A=1 B=1"],
    ['{"name": "Club", "allowlist": ["@A", "@B"]}', "A=1 B=1"],
    ['[{"id": 7, "name": "Ann", "wallet": "@A"}, {"id": 9, "name": "Bo", "wallet": "@B"}]', "A=1 B=1"],
    ['{"@A": true, "@B": true}', "A=1 B=1"],
    ['{"@A": "Ann", "@B": "Bo"}', "A=1 B=1"],
    ['{"Ann": "@A", "Bo": "@B"}', "A=1 B=1"],
    [`{"@A": [${HASH}], "@B": [${HASH}]}`, "A=1 B=1"],
    [`{"root": ${HASH}, "proofs": {"@A": [${HASH}, ${HASH}], "@B": [${HASH}]}}`, "A=1 B=1"],
  ],
  "a number's point is a decimal point in": [['{"@A": 1.500, "@B": 2e3, "@C": 0.1}', "A=1.5 B=2000 C=0.1"]],
  "a faulty item is a problem on its line in": [
    ['{"@A": 5,\n"@A": 6}', "A=5 !2"],
    ['{"@A": 5,\n"@B": null,\n"@C": "many",\n"0x12": 3}', "A=5 !2 !3 !4"],
    ['{"@A": true,\n"@B": false}', "A=1 !2"],
    ['["@A",\n"0x12"]', "A=1 !2"],
    ['[{"address": "@A", "votes": 2},\n{"address": "@B"}]', "A=2 !2"],
    ['[{"address": "@A", "votes": 2},\n{"address": "@B", "votes": 1, "votes": 9}]', "A=2 !2"],
  ],
  "it asks about": [
    ['[{"name": "Ann", "address": "@A", "balance": 40}]', "?weightColumn"],
    ['[{"address": "@A", "maxClaimable": "2", "price": "0.1"}]', "?weightColumn"],
    ['[["address", "flat"], ["@A", 5], ["@B", 7]]', "?weightColumn"],
    ['[{"from": "@A", "to": "@B", "amount": 2}]', "?addressColumn"],
    ['{"members": ["@A"], "banned": ["@B"]}', "?sheet"],
  ],
};

for (const [kind, cases] of Object.entries(CASES)) {
  describe(kind, () => {
    for (const [text, expected] of cases) {
      test(JSON.stringify(text.replaceAll(HASH, "hash")), async () => assert.equal(await summaryOf(text), expected));
    }
  });
}

test("one of several lists is chosen by its key or its number, and the others are accounted for", async () => {
  const text = '{"members": ["@A", "@C"], "banned": ["@B"]}';
  assert.equal(await summaryOf(text, { sheet: "members" }), "A=1 C=1");
  assert.equal(await summaryOf(text, { sheet: "2" }), "B=1");
  assert.match((await readRoll(expand(text), { sheet: "1" })).notes.join(), /elsewhere in the file were left out: 1/);
});

const REFUSED = [
  ['{"@A": 5,\n"@B": 7', /stops on line 2.*cut short/],
  ['{"@A": 5\n"@B": 7}', /Line 2 .* where a comma/],
  ['{"recipients": ["@A", "@B"], "amounts": [5]}', /differ in length/],
  ["[".repeat(10_000), /nested more than 50 deep/],
  ['{"members": []}', /No addresses were found/],
];

for (const [text, message] of REFUSED) {
  test(`it refuses JSON with ${message}`, () => assert.rejects(summaryOf(text), { code: "InvalidRoll", message }));
}

test("damaged JSON gives a reading or a named error", async () => {
  const files = Object.values(WEIGHTED).map((write) => damaged(Buffer.from(expand(write(5n, 7n)))));
  const property = fc.asyncProperty(fc.oneof(...files), async (input) => {
    const reading = await valueOrNamedError(() => readRoll(input), "InvalidRoll");
    assert.ok(!reading || reading.entries.length + reading.problems.length + reading.questions.length > 0);
  });
  await fc.assert(property, seeded(1_000));
});
