import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { bytesToHex, size, zeroHash } from "viem";
import { anyText, damaged, seeded, valueOrNamedError } from "../../../../test/arbitraries.ts";
import { strangers } from "../../../../test/ballots.ts";
import { motion, SITES } from "../../../../test/meetings.ts";
import { checkMeetingSetup } from "../chair/setup.ts";
import { readAgenda, writeAgenda } from "./agenda.ts";
import { longestPaper, optionOrder, readAnswers, writeAnswers } from "./answers.ts";
import { agendaIn } from "./getAgenda.ts";

const questions = [
  motion("Dues"),
  { kind: "choice", title: "Where", options: SITES },
  { kind: "approval", title: "Board", options: SITES, seats: 2, marks: 2 },
  { kind: "ranked", title: "Taps", options: SITES, seats: 2, method: "meek" },
  { kind: "ranked", title: "Treasurer", options: ["Ann"], seats: 1, method: "scottish" },
];
const agenda = { questions };

test("a paper is a count and the marks for each question, and reads back as it was marked", () => {
  const written = writeAnswers(agenda, [[2], [], [4, 1], [4, 1, 3, 2], [2]]);
  assert.equal(written, "0x01020002010404040103020102");
  assert.deepEqual(readAnswers(agenda, written), [[2], [], [1, 4], [4, 1, 3, 2], [2]]);
  assert.equal(longestPaper(agenda), size(written) + 1);
});

for (const [what, written] of Object.entries({
  "no bytes": "0x",
  "a question too few": "0x00000000",
  "a byte too many": "0x000000000000",
  "marks that are cut short": "0x0000000001",
  "a mark of zero": "0x010000000000",
  "a fourth side of a motion": "0x010400000000",
  "two marks on a choice": "0x00020102000000",
  "more ticks than allowed": "0x0000030102030000",
  "a candidate ranked twice": "0x00000002010100",
  "both sides of one candidate": "0x00000000020102",
})) {
  test(`a paper with ${what} is spoiled`, () => assert.equal(readAnswers(agenda, written), undefined));
}

test("any bytes are spoiled, or are answers that say the same when written again", () => {
  const property = fc.property(damaged(Uint8Array.of(1, 2, 0, 2, 1, 4, 2, 4, 1, 1, 2)), (bytes) => {
    const answers = readAnswers(agenda, bytesToHex(bytes));
    if (!answers) return;
    assert.equal(size(writeAnswers(agenda, answers)), bytes.length);
    assert.deepEqual(readAnswers(agenda, writeAnswers(agenda, answers)), answers);
  });
  fc.assert(property, seeded(1_000));
});

test("an agenda that anyone wrote is read whole, or refused by name", async () => {
  const written = writeAgenda(agenda);
  assert.deepEqual(readAgenda(written), agenda);
  assert.throws(() => readAgenda('{"guildhall":2}'), { code: "NewerVersion" });
  for (const [from, to] of [
    ["{", '{"veto":true,'],
    ["{", '{"questions":[],'],
    ["1/2", "3/2"],
    ["1/2", "1/1"],
  ]) {
    assert.throws(() => readAgenda(written.replace(from, to)), { code: "InvalidAgenda" });
  }
  const rules = { longestPaper: longestPaper(agenda) - 1 };
  assert.throws(() => agendaIn({ title: "Meeting", agenda: written, rules }), /refuse some papers/);
  assert.equal(readAgenda(written.replace("Dues", "\\u001b[2J")).questions[0].title, "\ufffd[2J");
  const texts = fc.oneof(
    anyText,
    damaged(Buffer.from(written)).map((bytes) => Buffer.from(bytes).toString()),
  );
  const property = fc.asyncProperty(texts, async (text) => {
    await valueOrNamedError(() => readAgenda(text), "InvalidAgenda", "NewerVersion");
  });
  await fc.assert(property, seeded(500));
});

test("shuffled options come in an order of each voter's own, and every option can come first", () => {
  const orderOf = (account, shuffle = true) => optionOrder({ questions, shuffle }, 2, { seal: zeroHash, account });
  const accounts = strangers(40);
  assert.deepEqual(orderOf(accounts[0], false), [1, 2, 3, 4]);
  assert.deepEqual(orderOf(accounts[0]), orderOf(accounts[0].toUpperCase()));
  assert.deepEqual(new Set(accounts.map((account) => orderOf(account).toSorted().join())), new Set(["1,2,3,4"]));
  assert.equal(new Set(accounts.map((account) => orderOf(account)[0])).size, 4);
});

test("a fault in a meeting's setup is named, with its field", () => {
  const election = (changes) => ({ questions: [motion("Dues"), { ...questions[2], ...changes }] });
  for (const [changes, field, message] of [
    [{ title: " " }, "title", /./],
    [{ questions: [] }, "questions", /1 to 20 questions/],
    [{ questions: new Array(21).fill(motion("Dues")) }, "questions", /1 to 20 questions/],
    [{ questions: new Array(4).fill({ ...motion("Dues"), text: "x".repeat(16_000) }) }, "questions", /too long/],
    [{ questions: [motion("Dues", "5/4")] }, "questions.0.needs.share", /no more than the whole/],
    [election({ options: ["Ann", "ANN "] }), "questions.1.options.1", /are the same/],
    [election({ options: strangers(31) }), "questions.1.options", /1 to 30 options/],
    [election({ kind: "choice", options: ["Ann"] }), "questions.1.options", /2 to 30 options/],
    [election({ seats: 1.5 }), "questions.1.seats", /whole number/],
    [election({ marks: 0 }), "questions.1.marks", /whole number/],
    [{ opensAt: 100 }, "opensAt", /already passed/],
    [{ opensAt: 200, closesAt: 200 }, "closesAt", /close after it opens/],
    [{ mayExtend: true }, "mayExtend", /Only a closing time/],
    [{ proxyCap: 1_001 }, "proxyCap", /1 to 1,000/],
    [
      {
        quorum: { bound: "moreThan", weight: "1" },
        roll: { entries: [{ address: strangers(1)[0], weight: 1n }], weightDecimals: 0 },
      },
      "quorum",
      /never be met/,
    ],
  ]) {
    assert.throws(() => checkMeetingSetup({ title: "Meeting", questions, ...changes }, 100), { field, message });
  }
});
