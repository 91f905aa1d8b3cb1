import assert from "node:assert/strict";
import { test } from "node:test";
import { SENTENCES } from "../errors/sentences.ts";
import { inEnglish } from "../words/english.ts";
import { sealBody } from "./envelope.ts";
import { describeRoom } from "./room.ts";
import { parseLine } from "./text.ts";

test("removing as many characters as a refusal says is just enough, in any script", () => {
  for (const [check, times] of [
    [parseLine, 250],
    [sealBody, 17_000],
    [(text) => sealBody(text, { files: ["x".repeat(900)] }), 17_000],
  ]) {
    for (const letter of ["a", "é", "語", "🌾", '"']) {
      let over = 0;
      assert.throws(
        () => check(letter.repeat(times)),
        ({ message }) => {
          over = Number(/^This is ([\d,]+) characters too long\.$/.exec(message)?.[1].replace(",", ""));
          return over > 0;
        },
      );
      check(letter.repeat(times - over));
      assert.throws(() => check(letter.repeat(times - over + 1)), /1 character too long/);
    }
  }
});

test("a list that leaves no room for words is named as the cause", () => {
  assert.throws(() => sealBody("Hi", { files: ["x".repeat(17_000)] }), /too many files/);
});

test("the room left is told near the limit, in characters like those typed", () => {
  assert.equal(describeRoom("a".repeat(100), "line"), undefined);
  assert.equal(inEnglish(describeRoom("a".repeat(199), "line")), "1 character left");
  assert.equal(inEnglish(describeRoom("語".repeat(60), "line")), "6 characters left");
  assert.equal(inEnglish(describeRoom("語".repeat(70), "line")), "4 characters over");
  assert.equal(inEnglish(describeRoom("a".repeat(16_359), "body")), "0 characters left");
  assert.equal(inEnglish(describeRoom("a".repeat(16_360), "body")), "1 character over");
});

test("no sentence for a contract's refusal speaks of bytes", () => {
  for (const { pattern } of Object.values(SENTENCES)) assert.doesNotMatch(pattern, /\bbytes?\b|\bKB\b/);
});
