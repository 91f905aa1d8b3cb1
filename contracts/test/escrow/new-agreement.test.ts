import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { maxUint96, zeroAddress } from "viem";
import { addressOf, at, DAY, moves, now, reverts, send } from "../support/chain.ts";
import {
  arbitrator,
  conditions,
  escrow,
  first,
  PURCHASE,
  payout,
  Reason,
  Role,
  Status,
  second,
  stranger,
  supply,
} from "../support/escrow.ts";
import { newDollar } from "../support/mocks.ts";

const create = async (
  changes = {},
  { from = arbitrator, title = "Logo", terms = "", payNow = false, value = 0n } = {},
) => send(from, escrow, "newAgreement", [await conditions(changes), title, terms, payNow], { value });
const stored = (receipt) => escrow.read.getAgreement([receipt.event("AgreementCreated").id]);

describe("Escrow.newAgreement", () => {
  describe("given sound conditions", () => {
    for (const [role, from] of Object.entries({ First: first, Second: second, Arbitrator: arbitrator })) {
      it(`opens the next agreement, and records ${role} as its creator`, async () => {
        const agreed = await conditions();
        const id = (await escrow.read.agreementCount()) + 1n;
        const receipt = await create(agreed, { from, terms: "By May" });

        assert.deepEqual(receipt.event("AgreementCreated"), {
          ...{ id, first, second, firstStake: 600n, secondStake: 400n },
          ...{ deadline: agreed.deadline, title: "Logo", terms: "By May" },
        });
        const { digest: _, ...agreement } = await stored(receipt);
        assert.deepEqual(agreement, {
          ...{ id, conditions: agreed, status: Status.Open, reason: Reason.None, creator: Role[role] },
          ...{ depositor: Role.None, twoStakes: true, pot: 0n, credits: [0n, 0n, 0n], lastBlock: receipt.block },
          offer: { by: Role.None, toFirst: 0n, toSecond: 0n, expiry: 0 },
        });
      });
    }

    for (const [what, changes] of Object.entries({
      "a token": async () => ({ asset: addressOf(await newDollar()) }),
      "a pay-by time at the deadline": async () => ({ payBy: (await now()) + DAY, deadline: (await now()) + DAY }),
      "a pay-by time with no deadline": async () => ({ payBy: (await now()) + DAY, deadline: 0 }),
      "the highest fee": () => ({ feeBps: 1000 }),
      "the shortest ruling period": () => ({ rulingDays: 1 }),
      "the longest ruling period": () => ({ rulingDays: 90 }),
      "payment to the seller at the deadline": () => ({ ...PURCHASE, paysSecondAtDeadline: true }),
      "the largest stakes": () => ({ firstStake: maxUint96, secondStake: maxUint96 }),
    })) {
      it(`stores ${what}`, async () => {
        const agreed = await conditions(await changes());
        assert.deepEqual((await stored(await create(agreed))).conditions, agreed);
      });
    }

    it("takes the longest title and terms", async () => {
      const words = { title: "é".repeat(100), terms: "x".repeat(16_384) };
      const { title, terms } = (await create({}, words)).event("AgreementCreated");
      assert.deepEqual({ title, terms }, words);
    });
  });

  describe("when the creator pays in the same call", () => {
    it("makes a purchase Active with no word from the seller", async () => {
      const receipt = await moves(
        () => create(PURCHASE, { from: first, payNow: true, value: 1000n }),
        payout(-1000n, 0n),
      );
      const { status, pot, twoStakes } = await stored(receipt);
      assert.deepEqual([status, pot, twoStakes], [Status.Active, 1000n, false]);
    });

    it("makes it Active if the second party alone has a stake", async () => {
      const receipt = await create({ firstStake: 0n }, { from: second, payNow: true, value: 400n });
      assert.equal((await stored(receipt)).status, Status.Active);
    });

    it("leaves a wager Open for the other stake", async () => {
      const { status, pot, depositor } = await stored(await create({}, { from: second, payNow: true, value: 400n }));
      assert.deepEqual([status, pot, depositor], [Status.Open, 400n, Role.Second]);
    });

    it("takes a token", async () => {
      const token = await newDollar();
      await supply(token, first, 1000n);
      await moves(
        () => create({ ...PURCHASE, asset: token.address }, { from: first, payNow: true }),
        payout(-1000n, 0n),
        token,
      );
    });

    it("refuses the wrong amount", () =>
      reverts(create({}, { from: first, payNow: true, value: 599n }), "WrongEtherAmount", 599n, 600n));
    it("refuses the arbitrator", () => reverts(create({}, { payNow: true }), "NotAParty", arbitrator));
    it("refuses a party with no stake", () =>
      reverts(create(PURCHASE, { from: second, payNow: true }), "NoStakeToPay"));
  });

  describe("refuses", () => {
    it("ether that is not a deposit", () => reverts(create({}, { value: 1n }), "WrongEtherAmount", 1n, 0n));
    it("a creator with no role", () => reverts(create({}, { from: stranger }), "NotAParticipant", stranger));

    for (const role of ["first", "second", "arbitrator"]) {
      it(`the zero address as ${role}`, () => reverts(create({ [role]: zeroAddress }), "InvalidAddress", zeroAddress));
      it(`the contract itself as ${role}`, () =>
        reverts(create({ [role]: escrow.address }), "InvalidAddress", addressOf(escrow)));
    }

    for (const [what, changes, ...error] of [
      ["one address as both parties", { second: first }, "RolesNotDistinct"],
      ["the arbitrator as first party", { first: arbitrator }, "RolesNotDistinct"],
      ["the arbitrator as second party", { second: arbitrator }, "RolesNotDistinct"],
      ["two stakes of zero", { firstStake: 0n, secondStake: 0n }, "NoStakes"],
      ["a token with no code", { asset: stranger }, "NotAToken", stranger],
      ["a fee above 10%", { feeBps: 1001 }, "FeeTooHigh", 1001],
      ["a ruling period of no days", { rulingDays: 0 }, "InvalidRulingPeriod", 0],
      ["a ruling period of 91 days", { rulingDays: 91 }, "InvalidRulingPeriod", 91],
      ["a wager that pays one side at the deadline", { paysSecondAtDeadline: true }, "InvalidDeadlinePayout"],
      ["a payout at no deadline", { ...PURCHASE, deadline: 0, paysSecondAtDeadline: true }, "InvalidDeadlinePayout"],
      ["a pay-by time after the deadline", { payBy: 4e9 + 1, deadline: 4e9 }, "PayByAfterDeadline", 4e9 + 1, 4e9],
    ]) {
      it(what, () => reverts(create(changes), ...error));
    }

    for (const field of ["deadline", "payBy"]) {
      it(`a ${field} of this very second, and not the next`, async () => {
        const time = (await now()) + 100;
        await at(time - 1);
        assert.equal((await stored(await create({ [field]: time }))).conditions[field], time);
        await at(time);
        await reverts(create({ [field]: time }), "TimeNotInFuture", time);
      });
    }

    it("an empty title", () => reverts(create({}, { title: "" }), "BlankText"));
    it("a title of spaces", () => reverts(create({}, { title: " \t\n" }), "BlankText"));
    it("a title of 201 bytes", () => reverts(create({}, { title: `${"é".repeat(100)}x` }), "TextTooLong", 201n, 200n));
    it("terms over 16 KB", () => reverts(create({}, { terms: "x".repeat(16_385) }), "TextTooLong", 16_385n, 16_384n));
  });
});
