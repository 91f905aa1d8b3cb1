// What release 0.1.0 wrote must open for ever. Mend the reader, never the fixture.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parseConfig } from "./chain/config.ts";
import { addressOf } from "./deploy/parts.ts";
import { parseDeploymentRecord } from "./deploy/record.ts";
import { openEvidence } from "./features/escrow/evidence.ts";
import { openTerms } from "./features/escrow/terms.ts";
import { openBody } from "./values/envelope.ts";

const fixture = (name) => readFileSync(new URL(`../../../fixtures/0.1.0/${name}`, import.meta.url), "utf8");
const fromTheFuture = (json) => json.replace(/("version": |"guildhall":)1\b/, "$1999");

test("guildhall.json opens with every key, and a newer one is refused", () => {
  const json = fixture("guildhall.json");
  assert.deepEqual(parseConfig(json), JSON.parse(json));
  assert.throws(() => parseConfig(fromTheFuture(json)), { code: "NewerVersion" });
});

test("deployment.json leads to the contracts that it deployed, and a newer one is refused", () => {
  const json = fixture("deployment.json");
  const record = parseDeploymentRecord(json);
  for (const [part, address] of Object.entries(JSON.parse(fixture("guildhall.json")).contracts)) {
    assert.equal(addressOf(record, part), address);
  }
  assert.equal(record.claimDays, 60);
  assert.throws(() => parseDeploymentRecord(fromTheFuture(json)), { code: "NewerVersion" });
});

test("the texts in events open, and newer ones are marked and left raw", () => {
  const { terms, evidence, description } = JSON.parse(fixture("texts.json"));
  const readers = [
    [terms, (raw) => openTerms(raw, 900_000_000n)],
    [evidence, openEvidence],
    [description, (raw) => openBody(raw, {})],
  ];
  const opened = readers.map(([raw, open]) => open(raw));
  assert.deepEqual(opened[0].milestones, [
    { name: "Design", amount: 250_000_000n },
    { name: "Build", amount: 450_000_000n },
    { name: "Launch", amount: 200_000_000n },
  ]);
  const sha256 = createHash("sha256").update("Manual dos membros\n").digest("hex");
  assert.deepEqual(opened[1].files, [{ name: "manual.txt", size: 19, sha256 }]);

  for (const [raw, open] of readers) {
    assert.partialDeepStrictEqual(open(raw), { text: JSON.parse(raw).text, newerVersion: false });
    assert.partialDeepStrictEqual(open(fromTheFuture(raw)), { text: fromTheFuture(raw), newerVersion: true });
  }
});
