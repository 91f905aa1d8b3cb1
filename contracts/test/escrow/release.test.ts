import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { maxUint96 } from "viem";
import { moves, reverts } from "../support/chain.ts";
import { activeAgreement, disputedAgreement, first, PURCHASE, payout, Status, second } from "../support/escrow.ts";

describe("Escrow.release", () => {
  describe("given part of the pot", () => {
    for (const [what, caller, amount, paid, left] of [
      ["the first party's own stake", first, 250n, payout(0n, 250n), [350n, 400n]],
      ["the second party's own stake", second, 250n, payout(250n, 0n), [600n, 150n]],
      ["the first party's stake and then the other", first, 700n, payout(0n, 700n), [0n, 300n]],
      ["the second party's stake and then the other", second, 999n, payout(999n, 0n), [1n, 0n]],
    ]) {
      it(`pays out of ${what}, with no fee`, async () => {
        const deal = await activeAgreement({ feeBps: 1000 });
        const receipt = await moves(() => deal.call(caller, "release", amount), paid);
        assert.partialDeepStrictEqual(receipt.event("Released"), { by: caller, amount });
        const { conditions: agreed, status, pot } = await deal.read();
        assert.deepEqual([agreed.firstStake, agreed.secondStake], left);
        assert.deepEqual([status, pot], [Status.Active, 1000n - amount]);
      });
    }
  });

  it("pays a purchase milestone by milestone, and closes on the last", async () => {
    const deal = await activeAgreement(PURCHASE);
    for (const amount of [200n, 300n, 500n]) await moves(() => deal.call(first, "release", amount), payout(0n, amount));
    await deal.isClosed("Released");
  });

  it("lets a seller return the payment, in a dispute too", async () => {
    const deal = await disputedAgreement({ ...PURCHASE, feeBps: 1000 });
    await moves(() => deal.call(second, "release", 1000n), payout(1000n, 0n));
    await deal.isClosed("Released");
  });

  it("handles a pot of two largest stakes", async () => {
    const deal = await activeAgreement({ firstStake: maxUint96, secondStake: maxUint96 });
    await moves(() => deal.call(first, "release", 2n * maxUint96 - 1n), payout(0n, 2n * maxUint96 - 1n));
    assert.equal((await deal.read()).pot, 1n);
  });

  for (const amount of [0n, 1001n, 2n ** 96n + 1n]) {
    it(`refuses ${amount} from a pot of 1000`, async () =>
      reverts((await activeAgreement()).call(first, "release", amount), "InvalidRelease", amount, 1000n));
  }
});
