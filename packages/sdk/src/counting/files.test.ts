import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import Papa from "papaparse";
import { anyBytes, anyText, damaged, seeded, soupOf, UNSAFE, valueOrNamedError } from "../../test/arbitraries.ts";
import { ADDRESSES } from "../../test/rolls.ts";
import { readBlt } from "./readBlt.ts";
import { countRunoff } from "./runoff.ts";
import { writeBlt, writeVotesCsv } from "./write.ts";

const SAMPLE = `# Comments, a withdrawal, ids, a skipped rank and a repeat
3 1
-2
(a) 4 1 - 3 0
2.5 2 3 3 0 # a proxy
1 0
0
"Zoë #1"
"Bo" "Green"
Cy
"Chair"
`;

test("BLT is read in its common dialects, in any encoding", () => {
  const windows = SAMPLE.replaceAll("\n", "\r\n");
  for (const input of [SAMPLE, Buffer.from(windows, "latin1"), Buffer.from(`\ufeff${windows}`, "utf16le")]) {
    assert.deepEqual(readBlt(input), {
      title: "Chair",
      proposals: ["Zoë #1", "Bo Green", "Cy"],
      withdrawn: [2],
      votes: [
        { choices: [1, 3], weight: 40n },
        { choices: [2, 3], weight: 25n },
        { choices: [], weight: 10n },
      ],
      weightDecimals: 1,
    });
  }
  assert.deepEqual(readBlt('2 1\n1 1 0\n0\n"A" "B" "Title"').proposals, ["A", "B"]);
});

test("a withdrawn proposal's votes pass to the next choice", () => {
  const { votes, withdrawn } = readBlt(SAMPLE);
  const [{ standing, tallies }] = countRunoff(3, votes, { withdrawn }).rounds;
  assert.deepEqual({ standing, tallies }, { standing: [1, 3], tallies: [40n, 0n, 25n] });
});

const REFUSED = [
  ["", "InvalidBlt", /empty/],
  ["address,weight", "InvalidBlt", /Line 1: a BLT file starts with/],
  ["3 2\n0", "UnsupportedBlt", /2 seats/],
  ["501 1\n0", "UnsupportedBlt", /limit is 500/],
  ["2 1\n1 1=2 0", "UnsupportedBlt", /Line 2: equal rankings/],
  ["2 1\n1 3 0", "InvalidBlt", /Line 2: “3” is not a candidate/],
  ["2 1\n\n1 1", "InvalidBlt", /Line 3: a ballot must end with 0/],
  ["2 1\n-1 1 0", "InvalidBlt", /starts with its weight/],
  ["2 1\n1 1 0", "InvalidBlt", /cut short/],
  ['2 1\n0\n1 1 0\n"A"\n"B"', "InvalidBlt", /Line 3: this ballot comes after the 0/],
  ['2 1\n0\n"A"', "InvalidBlt", /names should follow/],
  [" ".repeat(200 * 1024 * 1024 + 1), "UnsupportedBlt", /200 MB/],
];

for (const [input, code, message] of REFUSED) {
  test(`BLT refusal: ${message.source}`, () => assert.throws(() => readBlt(input), { code, message }));
}

test("an exported BLT reads back with the same votes, whatever the proposals are called", async () => {
  const votes = fc.array(
    fc.record({ choices: fc.shuffledSubarray([1, 2, 3]), weight: fc.bigInt(1n, 2n ** 96n) }, { noNullPrototype: true }),
  );
  const name = fc.oneof(anyText, soupOf([...'"“”#\n 0', "1 0"], 6));
  const property = fc.property(
    votes,
    fc.array(name, { minLength: 4, maxLength: 4 }),
    fc.nat(18),
    (votes, [title, ...proposals], weightDecimals) => {
      const read = readBlt(writeBlt({ title, proposals, votes, weightDecimals }));
      assert.deepEqual([read.votes, read.proposals.length], [votes, 3]);
    },
  );
  await fc.assert(property, seeded(300));
});

test("any bytes give an election that can be counted, or a named error", async () => {
  const soup = soupOf([...'\n\n  0012-.=#"', "A", "\n0\n", "1 1 0\n", "99999999999999999999"]).map(
    (rest) => `2 1\n${rest}`,
  );
  const property = fc.asyncProperty(fc.oneof(anyBytes, soup, damaged(Buffer.from(SAMPLE))), async (input) => {
    const election = await valueOrNamedError(() => readBlt(input), "InvalidBlt", "UnsupportedBlt");
    if (!election) return;
    const { title, proposals, votes, withdrawn } = election;
    assert.doesNotMatch([title, ...proposals].join(), UNSAFE);
    assert.ok(
      countRunoff(proposals.length, votes, { withdrawn }).winners.every((winner) => !withdrawn.includes(winner)),
    );
  });
  await fc.assert(property, seeded(2_000));
});

test("the CSV of votes has a row for each, and no cell that a spreadsheet would run", () => {
  const csv = writeVotesCsv({
    proposals: ['=HYPERLINK("x")', "Plain, with a comma", "a;@SUM(1)"],
    votes: [
      { voter: ADDRESSES.A, weight: 15n, choices: [2, 1, 3] },
      { voter: ADDRESSES.B, weight: 10n, choices: [] },
    ],
    weightDecimals: 1,
  });
  assert.deepEqual(Papa.parse(csv, { skipEmptyLines: true }).data, [
    ["Voter", "Weight", "Choice 1", "Choice 2", "Choice 3"],
    [ADDRESSES.A, "1.5", "Plain, with a comma", `'=HYPERLINK("x")`, "a;'@SUM(1)"],
    [ADDRESSES.B, "1", "", "", ""],
  ]);
});
