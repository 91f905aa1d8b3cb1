import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { describe, test } from "node:test";
import * as fc from "fast-check";
import { seeded } from "../../../test/arbitraries.ts";
import { DEMO_ACCOUNTS } from "../../local/accounts.ts";
import { deadlineToCalendar } from "./calendar.ts";
import { openEvidence, sealEvidence } from "./evidence.ts";
import { fingerprintFile } from "./fingerprint.ts";
import { parseFee } from "./newAgreement.ts";
import { openTerms, sealTerms } from "./terms.ts";

const UNSAFE = /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/u;
const record = (fields) => JSON.stringify({ guildhall: 1, text: "words", ...fields });

describe("terms", () => {
  test("keep their text and exact milestones", () => {
    const milestones = [{ name: "Design", amount: 2n ** 96n - 1n }];

    assert.deepEqual(openTerms(sealTerms("Two\nlines", milestones), 2n ** 96n - 1n), {
      text: "Two\nlines",
      milestones,
      newerVersion: false,
    });
  });

  test("are shown raw when their milestones are malformed or exceed the stake", () => {
    const amounts = ["11", "0", "-1", "1.5", "0x1", 1, null].map((amount) => [{ name: "Design", amount }]);
    for (const milestones of [...amounts, [null], {}, "Design", Array(51).fill({ name: "Design", amount: "1" })]) {
      const raw = record({ milestones });
      assert.deepEqual(openTerms(raw, 10n), { text: raw, milestones: [], newerVersion: false });
    }
  });
});

test("whatever is written as terms or evidence opens as safe text", async () => {
  const fields = fc.record({ text: fc.string({ unit: "binary" }), milestones: fc.jsonValue(), files: fc.jsonValue() });
  const bytes = fc.uint8Array().map((array) => new TextDecoder().decode(array));
  await fc.assert(
    fc.property(fc.oneof(bytes, fc.json(), fields.map(record)), (raw) => {
      assert.doesNotMatch(openTerms(raw, 10n).text + openEvidence(raw).text, UNSAFE);
    }),
    seeded(300),
  );
});

describe("a file as evidence", () => {
  test("has the SHA-256 that other tools give, over several slices", async () => {
    const bytes = Buffer.alloc(9_000_001, "guildhall");
    const file = await fingerprintFile(new File([bytes], "invoice\u202efdp.exe"));

    assert.deepEqual(file, {
      name: "invoice\ufffdfdp.exe",
      size: bytes.length,
      sha256: createHash("sha256").update(bytes).digest("hex"),
    });
    assert.deepEqual(openEvidence(sealEvidence("", [file])).files, [file]);
  });

  test("is refused with a malformed hash", () => {
    assert.throws(() => sealEvidence("", [{ name: "a", size: 1, sha256: "ab" }]), { code: "InvalidInput" });
  });
});

test("a fee is a percentage of at most 10, never rounded", () => {
  assert.deepEqual(["", "0", "2,5 %", "0.01", "10"].map(parseFee), [0, 0, 250, 1, 1000]);
  assert.throws(() => parseFee("10.01"), /limit of 10 %/);
  assert.throws(() => parseFee("0.125"), /never rounded/);
});

describe("a deadline's calendar file", () => {
  const hall = { client: {}, config: { chain: { id: 1 }, contracts: { escrow: DEMO_ACCOUNTS.Owner } } };
  const agreement = {
    ...{ id: 7n, status: "Active", first: DEMO_ACCOUNTS.Buyer, second: DEMO_ACCOUNTS.Seller, credits: [] },
    ...{ asset: { symbol: "ETH", decimals: 0 }, firstStake: 5n, secondStake: 0n, pot: 5n, deadline: 1_800_000_000 },
  };
  const unfolded = (file) => file.replaceAll("\r\n ", "").split("\r\n");

  test("has the time in UTC and the title as text", () => {
    const lines = unfolded(deadlineToCalendar(hall, { agreement, title: "a,b;c\\d\r\nEND:VEVENT", now: 0 }));

    assert.ok(lines.includes("DTSTART:20270115T080000Z"));
    assert.ok(lines.includes("SUMMARY:Deadline: a\\,b\\;c\\\\d END:VEVENT"));
  });

  test("has the same properties and short, whole lines for any title", async () => {
    const names = (file) => unfolded(file).map((line) => line.split(":")[0]);
    const plain = deadlineToCalendar(hall, { agreement, now: 0 });
    await fc.assert(
      fc.property(fc.string({ unit: "binary", size: "medium" }), (title) => {
        const file = deadlineToCalendar(hall, { agreement, title, url: title, now: 0 });
        assert.deepEqual(names(file), names(plain));
        for (const line of file.split("\r\n")) assert.ok(Buffer.byteLength(line) <= 75 && line.isWellFormed());
      }),
      seeded(60),
    );
  });
});
