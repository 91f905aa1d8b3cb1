import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { formatUnits } from "viem";
import { seeded } from "../../test/arbitraries.ts";
import * as amounts from "./amount.ts";

const USDC = { decimals: 6, symbol: "USDC" };
const ETH = { decimals: 18, symbol: "ETH" };
const called = (symbol) => ({ decimals: 6, symbol });
const read = (text, unit) => formatUnits(amounts.parseAmount(text, unit), unit.decimals);

test("an amount may carry its own unit", () => {
  for (const text of ["$250", "250$", "US$ 250", "250 USDC", "usdc 250", "$250.00 USDC", "250 usd", "\u200e＄250"]) {
    assert.equal(read(text, USDC), "250", text);
  }
  for (const text of ["0.1eth", "0,1 ETH", "Ξ.1", "0.1 ether"]) assert.equal(read(text, ETH), "0.1", text);
  assert.equal(read("1.250,50 €", called("EURC")), "1250.5");
  assert.equal(read("25 1INCH", called("1INCH")), "25");
  assert.equal(read("25 USDC.e", called("USDC.e")), "25");
});

test("any other unit is refused, and both are named", () => {
  const clashes = [
    ["$250", ETH, "$"],
    ["0.1eth", USDC, "eth"],
    ["€5", USDC, "€"],
    ["$5 USDT", USDC, "USDT"],
    ["5k", USDC, "k"],
    ["5 gwei", ETH, "gwei"],
    ["5 WETH", ETH, "WETH"],
    ["$5", called("sUSDe"), "$"],
    ["5 USDC", called("USDC (unverified)"), "USDC"],
    ["$5", called("USDC (unverified)"), "$"],
    ["251INCH", called("1INCH"), "INCH"],
  ];
  for (const [text, unit, typed] of clashes) {
    const message = `This amount is in ${unit.symbol}, not “${typed}”. Enter it in ${unit.symbol}.`;
    assert.throws(() => amounts.parseAmount(text, unit), { code: "InvalidAmount", message });
  }
  for (const text of ["$-5", "-$5"]) assert.throws(() => read(text, USDC), /negative/);
  for (const text of ["USDC. 5", "5²", "½"]) assert.throws(() => read(text, USDC), { code: "InvalidAmount" });
});

test("the digits of every numbering system are read", () => {
  for (const numberingSystem of Intl.supportedValuesOf("numberingSystem")) {
    const text = new Intl.NumberFormat("en", { numberingSystem }).format(1_234_567_890.25);
    if (/\p{Nd}/u.test(text)) assert.equal(read(text, USDC), "1234567890.25", numberingSystem);
  }
  const typed = {
    "١٬٥٠٠": "1500",
    "١٫٥٠٠": "1.5",
    "۲۵۰،۵": "250.5",
    "１，２５０．５": "1250.5",
    "१,२५,०००.५": "125000.5",
  };
  for (const [text, value] of Object.entries(typed)) assert.equal(read(text, USDC), value, text);
});

test("a point before three digits is asked about in a form, while parseAmount still takes it as decimal", () => {
  for (const text of ["1.500", "$1.500", "1. 500 USDC", "١.٥٠٠", "1,500"]) {
    assert.deepEqual(amounts.amountReadings(text, USDC), [1_500_000_000n, 1_500_000n], text);
    assert.throws(() => amounts.parseTypedAmount(text, USDC), /could mean 1500 or 1\.5\./);
  }
  assert.equal(read("1.500", USDC), "1.5");
  assert.deepEqual(amounts.amountReadings("1.000", { decimals: 0, symbol: "X" }), [1000n, 1n]);
  assert.deepEqual(amounts.amountReadings("1.234", { decimals: 2, symbol: "X" }), [123_400n]);
  for (const text of ["0.500", "1.50", "1.5000", "1500.250", "1.500,00", "١٫٥٠٠", "€1.500", ""]) {
    assert.deepEqual(amounts.amountReadings(text, USDC), [], text);
  }
});

test("what the app fills in is never asked about, and reads back exactly", () => {
  const property = fc.property(fc.bigInt(1n, 2_000_000n), fc.nat(6), (amount, decimals) => {
    const unit = { decimals, symbol: "X" };
    assert.equal(amounts.parseTypedAmount(amounts.amountText(amount, unit), unit), amount);
  });
  fc.assert(property, seeded(2_000));
});
