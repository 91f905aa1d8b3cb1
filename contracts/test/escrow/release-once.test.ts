import { describe, it } from "node:test";
import { aside, moves, reverts } from "../support/chain.ts";
import { activeAgreement, first, JOB, NEVER, PURCHASE, payout, second, stranger } from "../support/escrow.ts";

describe("Escrow.releaseOnce", () => {
  for (const [who, by, expected] of [
    ["first", first, payout(0n, 300n)],
    ["second", second, payout(300n, 0n)],
  ]) {
    it(`pays one of two that the ${who} party has in flight`, async () => {
      const deal = await activeAgreement();
      const seen = await deal.digest();
      await moves(() => deal.call(by, "releaseOnce", seen, 300n), expected);
      await reverts(deal.call(by, "releaseOnce", seen, 300n), "AgreementChanged");
      await moves(async () => deal.call(by, "releaseOnce", await deal.digest(), 300n), expected);
    });
  }

  for (const [what, step] of Object.entries({
    "a top-up": (deal) => deal.topUp(1n),
    "an extension": (deal) => deal.call(first, "extend", NEVER),
    "a new arbitrator": (deal) => deal.change({ arbitrator: stranger }),
  })) {
    it(`is refused after ${what}`, async () => {
      const deal = await activeAgreement(JOB);
      const seen = await deal.digest();
      await step(deal);
      await reverts(deal.call(first, "releaseOnce", seen, 300n), "AgreementChanged");
    });
  }

  it("is not held up by a request, an offer, a proposal, evidence or a payee", async () => {
    const deal = await activeAgreement(JOB);
    const seen = await deal.digest();
    await deal.request(1000n);
    await deal.call(second, "offer", 0n, 1000n, NEVER);
    await deal.call(second, "proposeChange", 0, stranger, NEVER);
    await deal.call(second, "submitEvidence", "A receipt");
    await deal.call(second, "namePayee", second);
    await moves(() => deal.call(first, "releaseOnce", seen, 1000n), payout(0n, 1000n));
    await deal.isClosed("Released");
  });

  for (const [what, changes] of Object.entries({
    seller: { second: stranger },
    fee: { feeBps: 2 },
    "review period": { reviewDays: 3 },
  })) {
    it(`is refused when a reorg gives its id to an agreement with another ${what}`, async () => {
      const original = { ...PURCHASE, deadline: NEVER, feeBps: 1 };
      const seen = await aside(async () => (await activeAgreement(original)).digest());
      const swapped = await activeAgreement({ ...original, ...changes });
      await reverts(swapped.call(first, "releaseOnce", seen, 300n), "AgreementChanged");
    });
  }
});
