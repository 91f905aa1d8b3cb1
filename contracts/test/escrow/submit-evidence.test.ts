import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { reverts } from "../support/chain.ts";
import { disputedAgreement, first, openAgreement, second } from "../support/escrow.ts";

describe("Escrow.submitEvidence", () => {
  it("publishes up to 16 KB under its author's address", async () => {
    const deal = await disputedAgreement();
    const evidence = "x".repeat(16_384);
    const receipt = await deal.call(second, "submitEvidence", evidence);
    assert.partialDeepStrictEqual(receipt.event("EvidenceSubmitted"), { id: deal.id, by: second, evidence });
  });

  it("refuses more", async () =>
    reverts(
      (await openAgreement()).call(first, "submitEvidence", "x".repeat(16_385)),
      "TextTooLong",
      16_385n,
      16_384n,
    ));

  it("refuses a blank", async () => reverts((await openAgreement()).call(first, "submitEvidence", " "), "BlankText"));
});
