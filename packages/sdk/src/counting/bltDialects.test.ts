import assert from "node:assert/strict";
import { test } from "node:test";
import { readBlt } from "./readBlt.ts";

const BALLOTS = "4 1 2 0\n2 3 0\n0";
const NAMES = '"Ann"\n"Bo"\n"Cy"\n"Chair"';
const ELECTION = {
  title: "Chair",
  proposals: ["Ann", "Bo", "Cy"],
  withdrawn: [],
  votes: [
    { choices: [1, 2], weight: 4n },
    { choices: [3], weight: 2n },
  ],
  weightDecimals: 0,
};

const DIALECTS = {
  "names in comments below the ballots": [
    `3 1\n${BALLOTS}\n# ALTERNATIVE NAME 1: Ann\n# ALTERNATIVE NAME 2: Bo\n# ALTERNATIVE NAME 3: Cy\n"Chair"`,
  ],
  "names in comments above the ballots": [`# 1. Ann\n# 2. Bo\n# 3. "Cy"\n3 1\n${BALLOTS}\nChair`],
  "unquoted names on one line": [`3 1\n${BALLOTS}\nAnn Bo Cy\nChair`],
  "unquoted names and title on one line": [`3 1\n${BALLOTS}\nAnn Bo Cy Chair`],
  "colour codes and padding": [`3 1\n${BALLOTS}\n\x1b[32mAnn\x1b[0m\nBo\0\0\nCy\nChair\x1a`],
  "the empty cells that a spreadsheet adds": [
    "3 1,\n4 1 2 0,\n,\n2 3 0,\n0,\nAnn,\nYoung,Bo\nCy,\nChair,",
    { proposals: ["Ann", "Young,Bo", "Cy"] },
  ],
  "block comments": [`3 1 /* one\nseat /* only */ */\n${BALLOTS}\n${NAMES}`],
  "everything on one line": ['3 1 4 1 2 0 2 3 0 0 "Ann" "Bo" "Cy" "Chair"'],
  "an order for ties": [`3 1\n[tie 3 1 2]\n${BALLOTS}\n${NAMES}`, { tieOrder: [3, 1, 2] }],
  "nicknames and withdrawals": [`3 1 [nick a b c] [withdrawn b]\n4 a b 0\n2 c 0\n0\n${NAMES}`, { withdrawn: [2] }],
  "ids in place of weights": [
    `3 1\n[droop meek]\n(x) 2 1 0\n0\n${NAMES}`,
    { votes: [{ choices: [2, 1], weight: 1n }] },
  ],
};

for (const [dialect, [text, differences]] of Object.entries(DIALECTS)) {
  test(`BLT is read with ${dialect}`, () => assert.deepEqual(readBlt(text), { ...ELECTION, ...differences }));
}

const REFUSED = [
  [`3 1\n[tie 3 1]\n${BALLOTS}\n${NAMES}`, /Line 2: the option “tie” must list each/],
  [`3 1\n[tie 3 1 2\n${BALLOTS}\n${NAMES}`, /Line 2: an option must end with \]/],
  [`3 1\n[undeclared 2]\n${BALLOTS}\n${NAMES}`, /Line 2: the option “undeclared” is not known/],
  [`3 1\n/* open\n${BALLOTS}\n${NAMES}`, /Line 2: the comment that starts here is never closed/],
  [`3 1\n(x) 2 1 0\n0\n${NAMES}`, /Line 2: .* could be its weight or its first choice/],
  [`3 1\n4 1 0 2 0\n0\n${NAMES}`, /Line 2: “0” is not a candidate/],
  [`3 1\n${BALLOTS}\nAnn Lee Bo Cy Young\nChair`, /names should follow/],
  [`${BALLOTS}\n${NAMES}`, /Line 1: a BLT file starts with/],
];

for (const [text, message] of REFUSED) {
  test(`BLT refusal: ${message.source}`, () => assert.throws(() => readBlt(text), { message }));
}
