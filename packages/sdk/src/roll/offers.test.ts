import assert from "node:assert/strict";
import { test } from "node:test";
import { expand, summaryOf } from "../../test/rolls.ts";
import { readRoll } from "./index.ts";

const DEAD = `0x${"dEaD".padStart(40, "0")}`;
const ZERO = `0x${"0".repeat(40)}`;
const linesOf = (remarks) => remarks.map(({ line }) => line);
const inShort = (offers) => offers.map(({ id, value, label }) => ({ id, value, label }));

test("weights with too many decimals are rounded only once the offer is taken", async () => {
  const text = "address,balance\n@A,3\n@B,0.0000000000000000015\n@C,0.0000000000000000004";
  const { offers } = await readRoll(expand(text));
  assert.deepEqual(inShort(offers), [{ id: "round", value: 18, label: "Round the weights to 18 decimals" }]);
  assert.equal(await summaryOf(text), "A=3 !3 !4");
  assert.equal(await summaryOf(text, { round: 18 }), "A=3 B=0.000000000000000002 !4");
});

test("the offer keeps as many decimals as the limit on the total allows", async () => {
  const text = "address,balance\n@A,1000000000000\n@B,0.123456789012345678";
  assert.equal((await readRoll(expand(text))).offers[0].value, 16);
  assert.equal(await summaryOf(text, { round: 16 }), "A=1000000000000 B=0.1234567890123457");
});

test("rounding is not offered where it would not help", async () => {
  for (const text of ["@A,1.5\n@B,0", `@A,${2n ** 96n}.5`]) assert.deepEqual((await readRoll(expand(text))).offers, []);
});

test("rounding takes a whole number of decimals from 0 to 18", async () => {
  assert.equal(await summaryOf("@A,2.5\n@B,1.49", { round: 0 }), "A=3 B=1");
  for (const round of [-1, 19, 1.5]) await assert.rejects(summaryOf("@A,2", { round }), { code: "InvalidRoll" });
});

test("an address that can never vote is flagged, and left out only once the offer is taken", async () => {
  const text = `address,balance\n@A,3\n${DEAD},70\n${ZERO},9`;
  const { warnings, problems, offers, totalWeight } = await readRoll(expand(text));
  assert.equal(totalWeight, 73n);
  assert.deepEqual([linesOf(warnings), linesOf(problems)], [[3], [4]]);
  assert.match(warnings[0].reason, /can never vote/);
  assert.deepEqual(inShort(offers), [
    { id: "dropBurned", value: true, label: "Leave out the 2 addresses that can never vote" },
  ]);

  const dropped = await readRoll(expand(text), { dropBurned: true });
  assert.deepEqual([dropped.totalWeight, dropped.warnings, dropped.problems, dropped.offers], [3n, [], [], []]);
  assert.match(dropped.notes.join(), /Lines 3, 4 had addresses that can never vote/);
});

test("a row of totals is named, and is a warning if it does not add up", async () => {
  const withTotal = (total) => readRoll(expand(`Wallet,Votes\n@A,4\n@B,6\nTotal,${total}`));
  const sound = await withTotal(10);
  assert.match(sound.notes.join(), /Line 4 was read as a total/);
  assert.deepEqual(sound.warnings, []);
  assert.deepEqual(linesOf((await withTotal(13)).warnings), [4]);
});

test("a list that names a network says so", async () => {
  assert.match((await readRoll(expand("eip155:10:@A"))).notes.join(), /names a network/);
  assert.doesNotMatch((await readRoll(expand("Ann:@A"))).notes.join(), /network/);
});
