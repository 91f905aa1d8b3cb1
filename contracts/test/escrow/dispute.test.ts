import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { at, DAY, now, reverts } from "../support/chain.ts";
import { activeAgreement, disputedAgreement, first, Status, second } from "../support/escrow.ts";

describe("Escrow.dispute", () => {
  it("keeps a deadline that already leaves a full ruling period", async () => {
    const deal = await activeAgreement();
    const receipt = await deal.call(second, "dispute");
    assert.partialDeepStrictEqual(receipt.event("Disputed"), { by: second, deadline: deal.deadline });
    assert.equal((await deal.read()).status, Status.Disputed);
  });

  for (const rulingDays of [1, 14, 90]) {
    it(`in the last second, leaves the arbitrator ${rulingDays} days`, async () => {
      const deal = await activeAgreement({ rulingDays });
      await at(deal.deadline - 1);
      await deal.call(first, "dispute");
      assert.equal((await deal.read()).conditions.deadline, deal.deadline - 1 + rulingDays * DAY);
    });
  }

  it("gives a deadline to an agreement that had none", async () => {
    const deal = await disputedAgreement({ deadline: 0 });
    assert.equal((await deal.read()).conditions.deadline, (await now()) + 14 * DAY);
  });

  it("is too late at the deadline", async () => {
    const deal = await activeAgreement();
    await at(deal.deadline);
    await reverts(deal.call(first, "dispute"), "DeadlinePassed", deal.deadline);
  });
});
