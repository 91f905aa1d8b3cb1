import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { accountsIn } from "./accounts.ts";
import { defineWords } from "./defineWords.ts";
import { inEnglish, worded } from "./english.ts";
import { formatRounded } from "./figures.ts";
import { asAccount, asAmount, asList, asText, asTime, verbatim } from "./message.ts";
import { partsOf } from "./parts.ts";

const ANA = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";
const BEN = "0x3C44CdDdB6a900fa2b585dd299e03d12FA4293BC";
const DOLLAR = { decimals: 6, symbol: "USDC" };

const say = defineWords("trial", {
  pays: "{payer} {payerIs, select, you {pay} other {pays}} {sum} by {due}, for “{purpose}”.",
  days: "{days, plural, one {# day} other {# days}}",
  within: "Ask {people} within {period}.",
  plain: "It's the buyer's turn.",
});

const payment = (purpose = "the roof") =>
  say("pays", {
    payer: asAccount(ANA),
    sum: asAmount(1_500_000_000n, DOLLAR),
    due: asTime(86_400),
    purpose: asText(purpose),
  });

describe("a message in English", () => {
  test("has addresses in full, exact amounts and ISO times", () => {
    assert.equal(inEnglish(payment()), `${ANA} pays 1,500.00 USDC by 1970-01-02T00:00:00Z, for “the roof”.`);
    assert.equal(inEnglish(say("plain")), "It's the buyer's turn.");
  });

  test("can hold lists and other messages", () => {
    const people = asList([asAccount(ANA), asAccount(BEN)], "or");
    const message = say("within", { people, period: say("days", { days: 1_000 }) });
    assert.equal(inEnglish(message), `Ask ${ANA} or ${BEN} within 1,000 days.`);
  });

  test("is given beside its data, under the same name", () => {
    const messages = { summary: say("plain"), notes: [say("days", { days: 1 })], extra: undefined };
    assert.deepEqual(worded(messages), {
      summary: "It's the buyer's turn.",
      notes: ["1 day"],
      extra: undefined,
      messages,
    });
  });
});

describe("a message's parts", () => {
  test("keep a user's text whole, whatever it looks like", () => {
    const text = `{sum} <b>'${BEN}' 2030-01-01T00:00:00Z #`;
    assert.deepEqual(partsOf(payment(text)).at(-2), { type: "text", text });
    assert.equal(inEnglish(verbatim(text)), text);
  });

  test("agree with a reader who is named in it, in any letter case", () => {
    assert.equal(partsOf(payment(), { account: ANA.toLowerCase() })[1], " pay ");
    assert.equal(partsOf(payment(), { account: BEN })[1], " pays ");
  });

  test("follow a translation's order, plurals and lists", () => {
    const patterns = {
      "sdk.trial.within": "{period}: {people}",
      "sdk.trial.days": "{days, plural, one {# dzień} few {# dni (few)} other {# dni}}",
    };
    const message = say("within", { people: asList([asText("A"), asText("B")]), period: say("days", { days: 3 }) });
    const parts = partsOf(message, { language: { tag: "pl", patterns } });
    assert.deepEqual(parts, ["3 dni (few)", ": ", asText("A"), " i ", asText("B")]);
  });

  for (const [fault, pattern] of [
    ["is missing", undefined],
    ["is malformed", "{days, plural, one {"],
    ["names a value that does not exist", "{tage} Tage"],
  ]) {
    test(`are English where the translation ${fault}`, () => {
      const language = { tag: "de", patterns: { "sdk.trial.days": pattern } };
      assert.deepEqual(partsOf(say("days", { days: 2 }), { language }), ["2 days"]);
    });
  }
});

test("the accounts in messages are found at any depth, once each, and never in a user's text", () => {
  const nested = say("within", { people: asList([asAccount(ANA.toLowerCase())]), period: payment(BEN) });
  assert.deepEqual(accountsIn([nested]), [asAccount(ANA)]);
});

test("a rounded amount says so, and is never zero for money that is there", () => {
  const ether = { decimals: 18, symbol: "ETH" };
  assert.equal(formatRounded(1_234_567_890_000_000_000n, ether), "≈1.235 ETH");
  assert.equal(formatRounded(-1_234_567_890_000_000_000n, ether), "≈-1.235 ETH");
  assert.equal(formatRounded(1_500_000_000_000_000_000n, ether), "1.5 ETH");
  assert.equal(formatRounded(12_345_678_901n, DOLLAR), "≈12,345.68 USDC");
  assert.equal(formatRounded(1n, DOLLAR), "0.000001 USDC");
  assert.equal(formatRounded(123_456n, { decimals: 0, symbol: "" }), "123,456");
});
