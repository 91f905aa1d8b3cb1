import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { zeroAddress } from "viem";
import { at, moves, reverts } from "../support/chain.ts";
import { activeAgreement, arbitrator, first, payout, Reason, second, stranger } from "../support/escrow.ts";

describe("Escrow.complete", () => {
  it("gives both stakes to the first party", async () => {
    const deal = await activeAgreement();
    await moves(() => deal.call(arbitrator, "complete", first), payout(1000n, 0n));
    await deal.isClosed("Completed");
  });

  it("gives both stakes to the second party, less the fee", async () => {
    const deal = await activeAgreement({ feeBps: 250 });
    const receipt = await moves(() => deal.call(arbitrator, "complete", second), payout(0n, 975n, 25n));
    const closed = { by: arbitrator, reason: Reason.Completed, toFirst: 0n, toSecond: 975n, fee: 25n };
    assert.partialDeepStrictEqual(receipt.event("Closed"), closed);
  });

  for (const [who, winner] of Object.entries({
    "a stranger": stranger,
    "the arbitrator": arbitrator,
    nobody: zeroAddress,
  })) {
    it(`refuses ${who} as the winner`, async () =>
      reverts((await activeAgreement()).call(arbitrator, "complete", winner), "NotAParty", winner));
  }

  it("still needs no dispute on a wager after one stake has been released", async () => {
    const deal = await activeAgreement();
    await deal.call(second, "release", 400n);
    await moves(() => deal.call(arbitrator, "complete", second), payout(0n, 600n));
  });

  it("is too late at the deadline", async () => {
    const deal = await activeAgreement();
    await at(deal.deadline);
    await reverts(deal.call(arbitrator, "complete", first), "DeadlinePassed", deal.deadline);
  });
});
