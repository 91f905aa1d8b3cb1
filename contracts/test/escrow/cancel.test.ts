import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { moves } from "../support/chain.ts";
import { arbitrator, first, openAgreement, payout, second } from "../support/escrow.ts";

describe("Escrow.cancel", () => {
  it("closes an agreement that nobody paid into, and moves nothing", async () => {
    const deal = await openAgreement();
    await moves(() => deal.call(second, "cancel"), payout(0n, 0n));
    await deal.isClosed("Cancelled");
  });

  for (const [who, caller] of Object.entries({ first, second, arbitrator })) {
    it(`returns a stake to the party who paid it when the ${who} cancels`, async () => {
      const deal = await openAgreement({ feeBps: 1000 });
      await deal.deposit(second);
      const receipt = await moves(() => deal.call(caller, "cancel"), payout(0n, 400n));
      assert.partialDeepStrictEqual(receipt.event("Closed"), { by: caller, toFirst: 0n, toSecond: 400n, fee: 0n });
      await deal.isClosed("Cancelled");
    });
  }
});
