import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { strangers } from "../../test/ballots.ts";
import { ADDRESSES, expand, summaryOf } from "../../test/rolls.ts";
import { readRoll } from "./index.ts";

const CASES = {
  "a pasted list": [
    ["@A @B @C", "A=1 B=1 C=1"],
    ["@A @B, @C", "A=1 B=1 C=1"],
    ["@A, @B;@C\t@D\n@E", "A=1 B=1 C=1 D=1 E=1"],
    ["@A;@B;\n@C;@D;", "A=1 B=1 C=1 D=1"],
    ["Voters:\n@A, @B\n\n@C", "A=1 B=1 C=1"],
    ['["@A","@B"]', "A=1 B=1"],
    ["\x1b[32m@A\x1b[0m 5\n@B \x1b[1;33m6\x1b[m", "A=5 B=6"],
    ["- @A\n- @B", "A=1 B=1"],
    ["Ann <@A>\neth:@B", "A=1 B=1"],
    ["@A # Ann, joined 2020\n@B // Bo", "A=1 B=1"],
    ["@A 1 @B 2", "A=1 B=2"],
    ["@A:5\n@B=6.5", "A=5 B=6.5"],
    ["@A,5\n@B;6\n@C\t7\n@D 8", "A=5 B=6 C=7 D=8"],
    ["1) Ann Lee @A 5\n2) Bo @B 6", "A=5 B=6"],
    ["```\n| address | weight |\n|---|---|\n| @A | 5 |\n```", "A=5"],
    ['\u00a0@A\u200b ,\u00a0"2" \n="@B",3\n\'@C,9', "A=2 B=3 C=9"],
  ],
  "titles, headings and other columns": [
    ["Roll 2026\n@A 5\n@B 7", "A=5 B=7"],
    ["sep=;\nClub roll;;\n;;\nName;Adresse;Stimmen\nAnn;@A;3\nBo;@B;4,5", "A=3 B=4.5"],
    ["Name,Address,Wallet,Votes\nAnn,12 High St,@A,3", "A=3"],
    ["name,address,phone\nAnn,@A,07700900123", "A=1"],
    ["name address weight\nAnn Lee @A 3\nBo @B 4", "A=3 B=4"],
    ["address,weight\n@A,3\naddress,weight\n@B,4", "A=3 B=4"],
    ['name,address,weight\n"Ann\nLee",@A,1\nBo,0x12,2', "A=1 !4"],
    ['name,address,weight\n"Ann,@A,1\nBo,@B,2', "A=1 B=2"],
    ['Rank,Address,Quantity,Percentage,Value\n1,@A,"1,000.5",50%,$10\n2,@B,20,1%,$2', "A=1000.5 B=20"],
  ],
  "row numbers and other figures that are no weights": [
    ["1,@A\n2,@B\n3,@C", "A=1 B=1 C=1"],
    ["1. @A\n2. @B", "A=1 B=1"],
    [",Address\n0,@A\n1,@B", "A=1 B=1"],
    ["id,address\n101,@A\n205,@B", "A=1 B=1"],
    ["1,Ann,@A,10\n2,Bo,@B,20", "A=10 B=20"],
    ["Weight,Address\n1,@A\n2,@B\n3,@C", "A=1 B=2 C=3"],
    ["@A,1\n@B,2\n@C,3", "A=1 B=2 C=3"],
    ["@A,1\n@B,2\n@C,3\n@D,4\n@E,5\n@F,6", "?weightColumn"],
    ["1,@A\n2,@B\n7,@C", "?weightColumn"],
    ["Ann,@A,07700900123\nBo,@B,07700900124", "?weightColumn"],
    ["Ann,@A,2019\nBo,@B,2021", "?weightColumn"],
  ],
  "separators, read from the whole column": [
    ['address,weight\n@A,"1,000"\n@B,"2,500.5"', "A=1000 B=2500.5"],
    ['address,weight\n@A,"1,000"\n@B,"2,500,000"', "A=1000 B=2500000"],
    ["address;weight\n@A;1.000\n@B;2,5", "A=1000 B=2.5"],
    ["address,weight\n@A,0.125\n@B,2.500", "A=0.125 B=2.5"],
    ["address;weight\n@A;1 000,5\n@B;2\u202f500\n@C;3'000", "A=1000.5 B=2500 C=3000"],
    ['address,balance\n@A,"1,234.567890123456789012"\n@B,1.5E-3', "A=1234.567890123456789012 B=0.0015"],
    ['address,weight\n@A,"1,000"\n@B,5', "?decimalMark"],
    ["address;weight\n@A;1.5\n@B;2,5", "?decimalMark"],
    ["address,weight\n@A,1,000\n@B,5", "B=5 !2"],
    ["address,weight,name\n@A,1,000\n@B,5,Bo", "B=5 !2"],
  ],
  "addresses after the prefix of a chain": [
    ["eip155:1:@A\neip155:8453:@B", "A=1 B=1"],
    ["eip155:1:@A 5\ndid:pkh:eip155:10:@B 7", "A=5 B=7"],
    ["arb1:@A,5\nethereum:@B@10,7", "A=5 B=7"],
    ["address,votes\neth:@A,5\nbase:@A,7", "A=5 !3"],
    ["eip155:1:@A\neip155:1:0x123", "A=1 !2"],
  ],
  "a row of totals": [
    ["Member,Wallet,Votes\nAnn,@A,4\nBo,@B,6\nTotal,,10", "A=4 B=6"],
    ["Member,Wallet,Votes,Remarks\nAnn,@A,4,\nTotal,,4,checked", "A=4"],
    ["Adresse;Stimmen\n@A;1,5\n@B;2\nSumme;3,5", "A=1.5 B=2"],
    ["@A 4\n@B 6\nGrand total: 10", "A=4 B=6"],
    ["Member,Wallet,Votes\nAnn,@A,4\nTotal Care Ltd,,6", "A=4 !3"],
    ["Member,Wallet,Votes\nAnn,@A,4\nTotal,@B,6", "A=4 B=6"],
  ],
  "a first row that is faulty, and no heading": [
    ["0x123\n@A", "A=1 !1"],
    ["6.42829E+47\n@A", "A=1 !1"],
    ["nonsense,5\n@A,3\n@B,9", "A=3 B=9 !1"],
    ["@A\n@B,5\n@C", "B=5 !1 !3"],
    ["@A,abc\n@B,2", "B=2 !1"],
  ],
};

for (const [kind, cases] of Object.entries(CASES)) {
  describe(kind, () => {
    for (const [text, expected] of cases) {
      test(JSON.stringify(text), async () => assert.equal(await summaryOf(text), expected));
    }
  });
}

test("every faulty row is reported with its line and its reason", async () => {
  const faults = [
    [`${ADDRESSES.B.slice(0, -1)},1`, /40 characters after 0x, and this has 39/],
    [`${ADDRESSES.B.replace("C", "c")},1`, /checksum/],
    ["6.42829E+47,1", /spreadsheet turned this address into the number/],
    ["club.eth,1", /is a name/],
    [`0x${"0".repeat(40)},1`, /zero address/],
    ["@a,1", /duplicate: it is already on line 2/],
    [`${ADDRESSES.A.toUpperCase()},1`, /duplicate/],
    [",1", /no address/],
    ["@B,", /weight is missing/],
    ["@C,0.0", /weight is zero/],
    ["@D,-1", /negative/],
    ["@E,0.0000000000000000001", /more than 18 decimals/],
    ["@F,5k", /not a number/],
    [`${strangers(1)},1.23457E+15`, /rounded by a spreadsheet/],
    ["Total for May,12", /holds totals/],
  ];
  const { entries, problems } = await readRoll(
    expand(`address,weight\n@A,2\n\n${faults.map(([row]) => row).join("\n")}`),
  );

  assert.deepEqual(entries, [{ address: ADDRESSES.A, weight: 2n }]);
  assert.deepEqual(
    problems.map(({ line }) => line),
    faults.map((_, place) => place + 4),
  );
  for (const [place, [, reason]] of faults.entries()) assert.match(problems[place].reason, reason);
});

test("each answer that a question offers settles it", async () => {
  const questions = [
    ["address,shares,balance\n@A,1,5\n@B,2,9", ["A=1 B=2", "A=5 B=9", "A=1 B=1"]],
    ["name,address,score\nAnn,@A,4", ["A=4", "A=1"]],
    ["address,amount paid\n@A,40\n@B,25", ["A=40 B=25", "A=1 B=1"]],
    ["address,Balance due\n@A,40\n@B,25", ["A=40 B=25", "A=1 B=1"]],
    ["Flat 12 @A\nFlat 3 @B", ["A=12 B=3", "A=1 B=1"]],
    ["address;weight\n@A;1.500", ["A=1.5", "A=1500"]],
    ["member,delegate\n@A,@B\n@C,@D", ["A=1 C=1", "B=1 D=1", "A=1 B=1 C=1 D=1"]],
  ];
  for (const [text, expected] of questions) {
    const {
      entries,
      questions: [{ id, answers }],
    } = await readRoll(expand(text));
    assert.deepEqual(entries, []);
    assert.deepEqual(await Promise.all(answers.map(({ value }) => summaryOf(text, { [id]: value }))), expected);
  }
  assert.equal(await summaryOf(questions[0][0], { weightColumn: "Balance" }), "A=5 B=9");
  await assert.rejects(summaryOf(questions[0][0], { weightColumn: "9" }), /no column “9”/);
});

test("an address that runs into its neighbours is never lost", async () => {
  assert.equal(await summaryOf("@C|Ann'@A"), "C=1 !1");
  assert.equal(await summaryOf("\t@A.\n\taddress,weight"), "!1");
  assert.equal(await summaryOf("address,notes\n@A,proxy for @B"), "?addressColumn");
  assert.equal(await summaryOf("address,link\n@A,https://explorer.example/@a"), "A=1");
});

test("thousands of addresses can share a line", async () => {
  assert.equal((await readRoll(strangers(2_000).join(", "))).entries.length, 2_000);
});

test("a total weight past the limit is a problem on the line that passes it", async () => {
  assert.equal(await summaryOf(`@A,${2n ** 96n - 2n}\n@B,1`), `A=${2n ** 96n - 2n} B=1`);
  assert.match(await summaryOf(`@A,${2n ** 96n - 2n}\n@B,2`), / !2$/);
});

const REFUSED = {
  "an empty file": ["", /No addresses were found/],
  "a heading alone": ["address,weight\n", /No addresses were found/],
  "rich text, whose weights would be lost": [expand("{\\rtf1 @A\\tab 5}"), /rich text/],
  "a PDF": [Buffer.from("%PDF-1.7"), /PDF/],
  "an old .xls file": [Buffer.from("d0cf11e0a1b11ae1", "hex"), /old \.xls/],
  "a file past 20 MB": [new Uint8Array(20 * 1024 * 1024 + 1), /limit of 20 MB/],
  "100,001 voters": [
    Array.from({ length: 100_001 }, (_, n) => `0x${`${n + 1}`.padStart(40, "a")}`).join("\n"),
    /100,000 voters/,
  ],
  "millions of cells": [expand(`@A${",".repeat(3_000_001)}`), /3,000,000 cells/],
  "thousands of columns": [expand(`@A${",1".repeat(2_000)}`), /Line 1 has more than the limit of 1,000 columns/],
  "a picture": [Uint8Array.from({ length: 5_000 }, (_, place) => place * 7), /not a text file/],
  "millions of lines": ["\n".repeat(2_000_000), /million lines/],
};

for (const [name, [input, message]] of Object.entries(REFUSED)) {
  test(`it refuses ${name}`, () => assert.rejects(readRoll(input), { code: "InvalidRoll", message }));
}
