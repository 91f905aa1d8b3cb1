import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { formatUnits } from "viem";
import { anyText, seeded, soupOf, valueOrNamedError } from "../../test/arbitraries.ts";
import { formatAmount } from "../words/figures.ts";
import { MAX_AMOUNT, parseAmount } from "./amount.ts";

const USDC = { decimals: 6, symbol: "USDC" };

const TAKEN = {
  1.5: ["1.5", "1,5", " 1.5\n", "1. 5", "01.50", "1.500", "1.50000000000"],
  0.5: [".5", ",5", "0,500"],
  1000.5: ["1 000.50", "1,000.50", "1.000,50", "1\u00a0000,5", "1\u202f000.5", "1'000.50", "1000,500"],
  1000: ["1000", "1000.", "1 000", "1,000.00"],
  1000000: ["1,000,000", "1.000.000"],
  0.000001: ["0.000001"],
};

test("amounts are taken as people type them", () => {
  for (const [value, texts] of Object.entries(TAKEN)) {
    for (const text of texts) assert.equal(formatUnits(parseAmount(text, USDC), 6), value, text);
  }
});

const REFUSED = [
  [/^Enter an amount\.$/, "", "  "],
  [/6 decimals at most: this has 7.*never rounded/, "0.0000001", "1,0000005"],
  [/negative/, "-1", " −0.5"],
  [/above zero/, "0", "0,00"],
  [/“1,000” could mean 1000 or 1\./, "1,000", " 1, 000 "],
  [/“12,500” could mean 12500 or 12\.5\./, "12,500"],
  [/“100,000” could mean 100000 or 100\./, "100,000"],
  [/digits only/, "abc", "1e3", "0x10", "$", ".", "NaN"],
  [/groups of three/, "1,00,0", "1.2.3", "1 5", "1,000,5", "10 00"],
  [/limit of 79,228,162,514,264,337,593,543\.950335 USDC/, "79228162514264337593543.950336"],
  [/too long/, "1".repeat(20_000_000)],
];

for (const [message, ...texts] of REFUSED) {
  test(`an amount is refused with ${message}`, () => {
    for (const text of texts) assert.throws(() => parseAmount(text, USDC), { code: "InvalidAmount", message });
  });
}

test("zero, the balance, a limit and whole units are judged to the last unit", () => {
  assert.equal(parseAmount("0", USDC, { allowZero: true }), 0n);
  assert.equal(parseAmount("2", USDC, { balance: 2_000_000n, max: 2_000_000n }), 2_000_000n);
  assert.throws(() => parseAmount("2.000001", USDC, { balance: 2_000_000n }), /your balance of 2 USDC/);
  assert.throws(() => parseAmount("2.000001", USDC, { max: 2_000_000n }), /limit of 2 USDC/);
  assert.throws(() => parseAmount("1.5", { decimals: 0, symbol: "" }), /whole number/);
});

test("what is shown reads back as the same amount", async () => {
  const amounts = fc.oneof(fc.bigInt(0n, MAX_AMOUNT), fc.bigInt(0n, 2_000_000n));
  const property = fc.property(amounts, fc.nat(36), (amount, decimals) => {
    const unit = { decimals, symbol: "" };
    assert.equal(parseAmount(formatAmount(amount, unit), unit, { allowZero: true }), amount);
  });
  await fc.assert(property, seeded(2_000));
});

/** Every script's digits, as `Intl` writes them. */
const DIGITS = new Map(
  Intl.supportedValuesOf("numberingSystem").flatMap((numberingSystem) =>
    [..."0123456789"].map((digit) => [Number(digit).toLocaleString("en", { numberingSystem }), digit]),
  ),
);

test("any text gives a named error, or an amount with exactly the digits that were typed", async () => {
  const texts = fc.oneof(anyText, soupOf([..."0123456789.,' -", "000"], 7));
  const property = fc.asyncProperty(texts, fc.constantFrom(0, 2, 6, 18), async (text, decimals) => {
    const amount = await valueOrNamedError(() => parseAmount(text, { decimals, symbol: "X" }), "InvalidAmount");
    if (amount === undefined) return;
    const core = (digits) => digits.replace(/\D/g, "").replace(/^0+|0+$/g, "");
    assert.ok(amount > 0n && amount <= MAX_AMOUNT);
    assert.equal(core(`${amount}`), core(text.replace(/\p{Nd}/gu, (digit) => DIGITS.get(digit))));
  });
  await fc.assert(property, seeded(3_000));
});
