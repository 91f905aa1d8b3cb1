import assert from "node:assert/strict";
import { test } from "node:test";
import { zeroAddress } from "viem";
import { ADDRESSES } from "../../test/rolls.ts";
import { compareAddresses, looksLike, parseAddress, sameAddress } from "./address.ts";
import { parseId } from "./id.ts";

const { A, B } = ADDRESSES;

test("an address may have any single letter case, and spaces around it", () => {
  for (const text of [
    A,
    A.toLowerCase(),
    A.toUpperCase(),
    `0x${A.slice(2).toUpperCase()}`,
    ` \t${A}\u00a0\n`,
    `\u200e${A}\u200b`,
  ]) {
    assert.equal(parseAddress(text), A);
  }
});

test("a change of case in any one letter fails the checksum", () => {
  for (const { 0: letter, index } of A.matchAll(/[a-f]/gi)) {
    const flipped = letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
    assert.throws(() => parseAddress(A.slice(0, index) + flipped + A.slice(index + 1)), /checksum.*typo/);
  }
});

test("anything else is refused with its cause", () => {
  const refused = [
    [" ", /Enter an address/],
    [A.slice(2), /starts with 0x/],
    [A.slice(0, -1), /this has 39/],
    [`${A}0`, /this has 41/],
    [A.replace("0C", "OC"), /only digits and the letters a to f/],
    [zeroAddress, /belongs to nobody/],
  ];
  for (const [text, message] of refused) assert.throws(() => parseAddress(text), { code: "InvalidAccount", message });
});

test("addresses compare by value, in any case", () => {
  assert.deepEqual(
    [sameAddress(A, A.toLowerCase()), sameAddress(A, B), sameAddress(undefined, undefined)],
    [true, false, false],
  );
  assert.deepEqual(
    [compareAddresses("0xa0", "0xB0"), compareAddresses(A, B), compareAddresses(A, A.toLowerCase())],
    [-1, 1, 0],
  );
  const twin = `${A.slice(0, 6)}${"0".repeat(32)}${A.slice(-4)}`;
  assert.deepEqual(
    [twin, A.toLowerCase(), B].map((other) => looksLike(A, other)),
    [true, false, false],
  );
});

test("a record's number is digits and nothing else", () => {
  assert.equal(parseId(" 012 "), 12n);
  for (const text of [null, "", "-1", "1.5", "0x10", "1e3", "9".repeat(31)])
    assert.throws(() => parseId(text), { code: "InvalidId" });
});
