import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { maxUint96 } from "viem";
import { at, moves, reverts, send, worksUntil } from "../support/chain.ts";
import { activeAgreement, escrow, first, NEVER, PURCHASE, payout, second, stranger } from "../support/escrow.ts";
import { newDollar, newQuirkyToken } from "../support/mocks.ts";

describe("Escrow.topUp", () => {
  it("adds to the buyer's stake, as a deposit with a note", async () => {
    const deal = await activeAgreement();
    const receipt = await moves(() => deal.topUp(300n, "A fourth draft"), payout(-300n, 0n));
    assert.deepEqual(receipt.names, ["Deposited", "ToppedUp"]);
    assert.partialDeepStrictEqual(receipt.event("Deposited"), { id: deal.id, party: first, amount: 300n });
    assert.partialDeepStrictEqual(receipt.event("ToppedUp"), { id: deal.id, amount: 300n, note: "A fourth draft" });
    await at(deal.deadline);
    await moves(() => deal.call(stranger, "expire"), payout(900n, 400n));
  });

  it("takes the agreement's token", async () => {
    const token = await newDollar();
    const deal = await activeAgreement({ ...PURCHASE, token });
    await moves(() => deal.topUp(300n), [[escrow.address, 300n]], token);
    await moves(() => deal.call(first, "release", 1300n), payout(0n, 1300n), token);
  });

  it("refuses a token that has begun to take a fee", async () => {
    const token = await newQuirkyToken();
    const deal = await activeAgreement({ ...PURCHASE, token });
    await token.behave("TakesFee");
    await reverts(deal.topUp(300n), "TokenAmountMismatch", 300n);
  });

  it("refuses nothing, the wrong ether, and a note over 16 KB", async () => {
    const deal = await activeAgreement(PURCHASE);
    await reverts(deal.topUp(0n), "InvalidTopUp", 0n);
    await reverts(deal.call(first, "topUp", await deal.digest(), 300n, ""), "WrongEtherAmount", 0n, 300n);
    await reverts(deal.topUp(1n, "x".repeat(16_385)), "TextTooLong", 16_385n, 16_384n);
  });

  it("fills a stake to 96 bits and no further", async () => {
    const deal = await activeAgreement(PURCHASE);
    await reverts(deal.topUp(maxUint96 - 999n), "InvalidTopUp", maxUint96 - 999n);
    await deal.topUp(maxUint96 - 1000n);
    assert.equal((await deal.read()).pot, maxUint96);
  });

  it("works until the second before the deadline", async () => {
    const deal = await activeAgreement(PURCHASE);
    await worksUntil(deal.deadline, () => deal.topUp(1n), "DeadlinePassed", deal.deadline);
  });

  it("pays once if it is sent twice", async () => {
    const deal = await activeAgreement(PURCHASE);
    const args = [deal.id, await deal.digest(), 300n, ""];
    await send(first, escrow, "topUp", args, { value: 300n });
    await reverts(send(first, escrow, "topUp", args, { value: 300n }), "AgreementChanged");
  });

  for (const [order, steps] of Object.entries({
    "after a release": [(deal) => deal.call(first, "release", 300n), (deal) => deal.topUp(300n)],
    "before a release": [(deal) => deal.topUp(300n), (deal) => deal.call(first, "release", 300n)],
  })) {
    it(`${order} of the same amount brings back neither an offer nor a digest`, async () => {
      const deal = await activeAgreement(PURCHASE);
      const digests = [await deal.digest()];
      for (let round = 0; round < 2; round++) {
        await deal.call(second, "offer", 900n, 100n, NEVER);
        for (const step of steps) {
          await step(deal);
          digests.push(await deal.digest());
        }
        assert.equal((await deal.read()).pot, 1000n);
        await reverts(deal.call(first, "accept", 900n, 100n), "NoOffer");
      }
      assert.equal(new Set(digests).size, 5);
    });
  }
});
