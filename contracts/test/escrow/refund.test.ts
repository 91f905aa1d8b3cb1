import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { at, moves, reverts } from "../support/chain.ts";
import {
  activeAgreement,
  arbitrator,
  disputedAgreement,
  first,
  openAgreement,
  payout,
  Role,
  Status,
  second,
} from "../support/escrow.ts";

describe("Escrow.refund", () => {
  describe("given an Open agreement", () => {
    it("returns the caller's stake, and lets them deposit again", async () => {
      const deal = await openAgreement();
      await deal.deposit(second);
      const receipt = await moves(() => deal.call(second, "refund"), payout(0n, 400n));
      assert.partialDeepStrictEqual(receipt.event("Refunded"), { party: second, amount: 400n });
      assert.partialDeepStrictEqual(await deal.read(), { status: Status.Open, depositor: Role.None, pot: 0n });
      await reverts(deal.call(second, "refund"), "NothingToRefund");

      await deal.deposit(first);
      assert.equal((await deal.read()).status, Status.Open);
      await deal.deposit(second);
      assert.equal((await deal.read()).status, Status.Active);
    });
  });

  describe("given an Active agreement with no deadline", () => {
    it("returns what releases have left of both stakes, with no fee, and closes", async () => {
      const deal = await activeAgreement({ deadline: 0, feeBps: 1000 });
      await deal.call(first, "release", 100n);
      await moves(() => deal.call(second, "refund"), payout(500n, 400n));
      await deal.isClosed("Refunded");
    });

    it("is shut once there is a dispute", async () => {
      const deal = await disputedAgreement({ deadline: 0 });
      await reverts(deal.call(second, "refund"), "WrongStatus", Status.Disputed);
    });
  });

  describe("given an Active agreement with a deadline", () => {
    it("does not let the loser leave just ahead of the ruling", async () => {
      const deal = await activeAgreement();
      await at(deal.deadline - 2);
      await reverts(deal.call(second, "refund"), "StakesLocked", deal.deadline);
      await at(deal.deadline - 1);
      await moves(() => deal.call(arbitrator, "complete", first), payout(1000n, 0n));
    });
  });
});
