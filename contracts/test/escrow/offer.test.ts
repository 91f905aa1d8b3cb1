import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { maxUint96 } from "viem";
import { aside, at, DAY, moves, now, reverts } from "../support/chain.ts";
import { activeAgreement, arbitrator, disputedAgreement, first, payout, Role, second } from "../support/escrow.ts";

async function offered(start = activeAgreement) {
  const deal = await start({ feeBps: 1000 });
  const expiry = (await now()) + DAY;
  const receipt = await deal.call(first, "offer", 700n, 300n, expiry);
  return { ...deal, expiry, receipt, accept: () => deal.call(second, "accept", 700n, 300n) };
}

async function hasLapsed(deal) {
  await reverts(deal.accept(), "NoOffer");
  assert.equal((await deal.read()).offer.by, Role.None);
}

describe("Escrow.offer", () => {
  it("shows the split until it is taken", async () => {
    const { receipt, read, expiry } = await offered();
    assert.partialDeepStrictEqual(receipt.event("Offered"), { by: first, toFirst: 700n, toSecond: 300n, expiry });
    assert.deepEqual((await read()).offer, { by: Role.First, toFirst: 700n, toSecond: 300n, expiry });
  });

  for (const toSecond of [299n, 301n]) {
    it(`refuses 700 and ${toSecond} for a pot of 1000`, async () =>
      reverts((await activeAgreement()).call(first, "offer", 700n, toSecond, 4e9), "SplitMismatch", 1000n));
  }

  it("refuses an expiry of this very second", async () => {
    const deal = await activeAgreement();
    const time = (await now()) + 100;
    await at(time - 1);
    await deal.call(first, "offer", 700n, 300n, time);
    await at(time);
    await reverts(deal.call(first, "offer", 700n, 300n, time), "TimeNotInFuture", time);
  });

  describe("lapses", () => {
    it("at its expiry, to the second", async () => {
      const deal = await offered();
      await aside(async () => {
        await at(deal.expiry - 1);
        await moves(deal.accept, payout(700n, 300n));
      });
      await at(deal.expiry);
      await hasLapsed(deal);
    });

    for (const [what, ...call] of [
      ["on a dispute", second, "dispute"],
      ["when the pot changes", first, "release", 1n],
      ["when it is withdrawn", first, "withdrawOffer"],
      ["when the agreement closes", arbitrator, "complete", first],
    ]) {
      it(what, async () => {
        const deal = await offered();
        await deal.call(...call);
        await hasLapsed(deal);
      });
    }
  });
});

describe("Escrow.accept", () => {
  for (const [state, start] of Object.entries({ Active: activeAgreement, Disputed: disputedAgreement })) {
    it(`settles with no fee while ${state}`, async () => {
      const deal = await offered(start);
      await moves(deal.accept, payout(700n, 300n));
      await deal.isClosed("Settled");
    });
  }

  it("takes a counter-offer, which replaces the first", async () => {
    const deal = await offered();
    await deal.call(second, "offer", 550n, 450n, deal.expiry);
    await reverts(deal.accept(), "NoOffer");
    await moves(() => deal.call(first, "accept", 550n, 450n), payout(550n, 450n));
  });

  it("refuses an offer that was swapped just ahead of it", async () => {
    const deal = await offered();
    await deal.call(first, "offer", 1000n, 0n, deal.expiry);
    await reverts(deal.accept(), "OfferChanged", 1000n, 0n);
  });

  it("refuses when either amount is wrong", async () => {
    const deal = await offered();
    await reverts(deal.call(second, "accept", 700n, 301n), "OfferChanged", 700n, 300n);
    await reverts(deal.call(second, "accept", 701n, 300n), "OfferChanged", 700n, 300n);
  });

  it("settles a pot too large for one stake's width", async () => {
    const deal = await activeAgreement({ firstStake: maxUint96, secondStake: maxUint96 });
    await deal.call(first, "offer", 2n * maxUint96, 0n, deal.deadline);
    await moves(() => deal.call(second, "accept", 2n * maxUint96, 0n), payout(2n * maxUint96, 0n));
  });
});
