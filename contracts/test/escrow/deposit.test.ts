import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { aside, at, DAY, moves, now, reverts, send, skipTo } from "../support/chain.ts";
import { escrow, first, openAgreement, PURCHASE, payout, Role, Status, second, stranger } from "../support/escrow.ts";
import { newDollar } from "../support/mocks.ts";

describe("Escrow.deposit", () => {
  for (const [early, late, role, stake] of [
    [first, second, "First", 600n],
    [second, first, "Second", 400n],
  ]) {
    it(`stays Open after the ${role} party's stake, and is Active after the other`, async () => {
      const deal = await openAgreement();
      const receipt = await moves(
        () => deal.deposit(early),
        [
          [early, -stake],
          [escrow.address, stake],
        ],
      );
      assert.partialDeepStrictEqual(receipt.event("Deposited"), { id: deal.id, party: early, amount: stake });
      assert.partialDeepStrictEqual(await deal.read(), { status: Status.Open, depositor: Role[role], pot: stake });

      await deal.deposit(late);
      assert.partialDeepStrictEqual(await deal.read(), { status: Status.Active, depositor: Role.None, pot: 1000n });
    });
  }

  it("takes both stakes on the digest that the parties saw before either paid", async () => {
    const deal = await openAgreement();
    const args = [deal.id, await deal.digest()];
    await send(first, escrow, "deposit", args, { value: 600n });
    await moves(() => send(second, escrow, "deposit", args, { value: 400n }), payout(0n, -400n));
  });

  it("is Active at once when only the second party has a stake", async () => {
    const deal = await openAgreement({ firstStake: 0n });
    await deal.deposit(second);
    assert.partialDeepStrictEqual(await deal.read(), { status: Status.Active, pot: 400n });
  });

  for (const value of [0n, 400n, 599n, 601n]) {
    it(`refuses ${value} for a stake of 600`, async () => {
      const deal = await openAgreement();
      const args = [deal.id, (await deal.read()).digest];
      await reverts(send(first, escrow, "deposit", args, { value }), "WrongEtherAmount", value, 600n);
    });
  }

  it("refuses ether for a stake in a token", async () => {
    const deal = await openAgreement({ token: await newDollar() });
    const args = [deal.id, (await deal.read()).digest];
    await reverts(send(first, escrow, "deposit", args, { value: 600n }), "WrongEtherAmount", 600n, 0n);
  });

  for (const [field, error] of [
    ["deadline", "DeadlinePassed"],
    ["payBy", "PayByPassed"],
  ]) {
    it(`works until the second before ${field}`, async () => {
      const time = (await now()) + DAY;
      const deal = await openAgreement({ [field]: time });
      await at(time - 1);
      await moves(() => deal.deposit(first), payout(-600n, 0n));
      await at(time);
      await reverts(deal.deposit(second), error, time);
    });
  }

  describe("when a reorg puts another agreement under the same id", () => {
    for (const [what, changes] of Object.entries({
      "first party": () => ({ first: stranger }),
      arbitrator: () => ({ arbitrator: stranger }),
      "first stake": () => ({ firstStake: 1n }),
      "second stake": () => ({ secondStake: 1n }),
      deadline: () => ({ deadline: 0 }),
      creator: () => ({ creator: first }),
      asset: async () => ({ token: await newDollar() }),
      fee: () => ({ feeBps: 2 }),
      "pay-by time": async () => ({ payBy: (await now()) + DAY }),
      title: () => ({ title: "Another wager" }),
      "set of terms": () => ({ terms: "Heads I win, tails you lose" }),
      "ruling period": () => ({ rulingDays: 1 }),
    })) {
      it(`refuses a different ${what}`, async () => {
        const original = { deadline: (await now()) + 30 * DAY, feeBps: 1 };
        const seen = await aside(async () => (await openAgreement(original)).read());
        const swapped = await openAgreement({ ...original, ...(await changes()) });
        assert.equal(swapped.id, seen.id);
        await reverts(send(second, escrow, "deposit", [seen.id, seen.digest], { value: 400n }), "AgreementChanged");
      });
    }

    for (const [what, changes] of Object.entries({
      "second party": { second: stranger },
      "outcome at the deadline": { paysSecondAtDeadline: true },
      "review period": { reviewDays: 3 },
    })) {
      it(`refuses a different ${what}`, async () => {
        const original = { ...PURCHASE, deadline: (await now()) + 30 * DAY };
        const seen = await aside(async () => (await openAgreement(original)).read());
        await openAgreement({ ...original, ...changes });
        await reverts(send(first, escrow, "deposit", [seen.id, seen.digest], { value: 1000n }), "AgreementChanged");
      });
    }

    it("refuses the same words, divided differently between title and terms", async () => {
      const deadline = (await now()) + DAY;
      const seen = await aside(async () => (await openAgreement({ deadline, title: "No ", terms: "refunds" })).read());
      await openAgreement({ deadline, title: "No refunds" });
      await reverts(send(second, escrow, "deposit", [seen.id, seen.digest], { value: 400n }), "AgreementChanged");
    });

    it("refuses other terms that have since had the same change", async () => {
      const deadline = (await now()) + DAY;
      async function changed(terms) {
        const deal = await openAgreement({ deadline, terms });
        await deal.change({ arbitrator: stranger });
        return deal.read();
      }
      const seen = await aside(() => changed("By May"));
      await changed("By June");
      await reverts(send(second, escrow, "deposit", [seen.id, seen.digest], { value: 400n }), "AgreementChanged");
    });

    it("takes the same agreement, mined again in a later block", async () => {
      const original = { deadline: (await now()) + DAY, terms: "By May" };
      const seen = await aside(async () => (await openAgreement(original)).read());
      await skipTo(original.deadline - 60);
      await openAgreement(original);
      await moves(() => send(second, escrow, "deposit", [seen.id, seen.digest], { value: 400n }), payout(0n, -400n));
    });
  });
});
