import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { zeroAddress } from "viem";
import {
  addressOf,
  at,
  DAY,
  moves,
  newAccounts,
  now,
  reverts,
  send,
  skipTo,
  worksFrom,
  worksUntil,
} from "../support/chain.ts";
import {
  Answer,
  activeAgreement,
  arbitrator,
  disputedAgreement,
  escrow,
  first,
  NEVER,
  openAgreement,
  PURCHASE,
  payout,
  Role,
  second,
  stranger,
} from "../support/escrow.ts";

const NO_CHANGE = { by: Role.None, deadline: 0, arbitrator: zeroAddress, expiry: 0 };
const PAYS_SELLER = { ...PURCHASE, paysSecondAtDeadline: true };
const changeOf = async (deal) => (await deal.details()).change;
const conditionsOf = async (deal) => (await deal.read()).conditions;
const disputeEnd = async (deal) => (await deal.call(first, "dispute")).event("Disputed").deadline;

describe("A proposed change", () => {
  for (const [by, other, role] of [
    [first, second, "First"],
    [second, first, "Second"],
  ]) {
    it(`by the ${role} party changes nothing until the other accepts it, once`, async () => {
      const deal = await activeAgreement({ feeBps: 100 });
      const before = await conditionsOf(deal);
      const change = { deadline: deal.deadline + DAY, arbitrator: stranger };
      const accept = (from) => deal.call(from, "acceptChange", change.deadline, stranger);

      const proposed = await deal.call(by, "proposeChange", change.deadline, stranger, NEVER);
      assert.partialDeepStrictEqual(proposed.event("ChangeProposed"), { id: deal.id, by, ...change, expiry: NEVER });
      assert.deepEqual(await changeOf(deal), { by: Role[role], ...change, expiry: NEVER });
      assert.deepEqual(await conditionsOf(deal), before);
      await reverts(accept(by), "NoChangeProposed");

      assert.partialDeepStrictEqual((await accept(other)).event("Changed"), { id: deal.id, by: other, ...change });
      assert.deepEqual(await conditionsOf(deal), { ...before, ...change });
      await reverts(accept(other), "NoChangeProposed");
    });

    it(`is ended by the ${role} party`, async () => {
      const deal = await activeAgreement();
      await deal.call(first, "proposeChange", 0, stranger, NEVER);
      assert.partialDeepStrictEqual((await deal.call(by, "withdrawChange")).event("ChangeWithdrawn"), {
        id: deal.id,
        by,
      });
      assert.deepEqual(await changeOf(deal), NO_CHANGE);
    });
  }

  it("is not accepted in place of the one that was reviewed", async () => {
    const deal = await activeAgreement();
    await deal.call(first, "proposeChange", NEVER, zeroAddress, NEVER);
    for (const swapped of [
      [NEVER, stranger],
      [NEVER + 1, zeroAddress],
    ]) {
      await deal.call(first, "proposeChange", ...swapped, NEVER);
      await reverts(deal.call(second, "acceptChange", NEVER, zeroAddress), "ProposalChanged", ...swapped);
    }
  });

  it("can be accepted until the second before it expires", async () => {
    const deal = await activeAgreement();
    const expiry = (await now()) + DAY;
    const propose = () => deal.call(first, "proposeChange", 0, stranger, expiry);
    await propose();
    await worksUntil(expiry, () => deal.call(second, "acceptChange", 0, stranger), "NoChangeProposed");
    await at(expiry);
    await reverts(propose(), "TimeNotInFuture", expiry);
  });

  it("can be accepted until the second before the deadline that it names", async () => {
    const deal = await activeAgreement();
    const time = (await now()) + DAY;
    await deal.call(first, "proposeChange", time, zeroAddress, NEVER);
    await worksUntil(time, () => deal.call(second, "acceptChange", time, zeroAddress), "TimeNotInFuture", time);
  });

  describe("cannot name", () => {
    for (const [what, change, ...error] of [
      ["nothing", () => [0, zeroAddress], "NothingToChange"],
      ["only the deadline that stands", ({ deadline }) => [deadline, zeroAddress], "NothingToChange"],
      ["the arbitrator who stands", () => [0, arbitrator], "NothingToChange"],
      ["a deadline that has passed", () => [1, zeroAddress], "TimeNotInFuture", 1],
      ["the first party as arbitrator", () => [0, first], "RolesNotDistinct"],
      ["the second party as arbitrator", () => [0, second], "RolesNotDistinct"],
      ["the contract as arbitrator", () => [0, escrow.address], "InvalidAddress", addressOf(escrow)],
    ]) {
      it(what, async () => {
        const deal = await activeAgreement();
        await reverts(deal.call(first, "proposeChange", ...change(deal), NEVER), ...error);
      });
    }
  });
});

describe("A new deadline", () => {
  for (const [what, shift] of [
    ["later", DAY],
    ["earlier", -DAY],
  ]) {
    it(`can be ${what}, and keeps the arbitrator and their answer`, async () => {
      const deal = await activeAgreement();
      const deadline = deal.deadline + shift;
      assert.partialDeepStrictEqual((await deal.change({ deadline })).event("Changed"), { deadline, arbitrator });
      assert.equal((await deal.details()).answer, Answer.Accepted);
      const expire = () => deal.call(stranger, "expire");
      await moves(() => worksFrom(deadline, expire, "DeadlineNotPassed", deadline), payout(600n, 400n));
    });
  }

  it("locks the stakes of an agreement that had none", async () => {
    const deal = await activeAgreement({ deadline: 0 });
    await deal.change({ deadline: NEVER });
    await reverts(deal.call(first, "refund"), "StakesLocked", NEVER);
  });

  it("can be agreed after the old one has passed, until someone expires the agreement", async () => {
    const deal = await activeAgreement();
    await skipTo(deal.deadline);
    await deal.change({ deadline: NEVER });
    await reverts(deal.call(stranger, "expire"), "DeadlineNotPassed", NEVER);
  });

  it("turns away a deposit that was sent on the old one", async () => {
    const deal = await openAgreement();
    const seen = await deal.digest();
    await deal.change({ deadline: NEVER });
    await reverts(send(first, escrow, "deposit", [deal.id, seen], { value: 600n }), "AgreementChanged");
    await moves(() => deal.deposit(first), payout(-600n, 0n));
  });
});

describe("A new arbitrator", () => {
  it("takes over the ruling and the fee, and has not answered", async () => {
    const deal = await activeAgreement({ feeBps: 1000, deadline: (await now()) + DAY });
    await deal.change({ arbitrator: stranger });
    assert.partialDeepStrictEqual(await deal.details(), { answer: Answer.None, agreedDeadline: deal.deadline });
    await reverts(deal.call(arbitrator, "complete", first), "NotTheArbitrator", arbitrator);
    await moves(
      () => deal.call(stranger, "complete", first),
      [
        [stranger, 100n],
        [arbitrator, 0n],
      ],
    );
  });

  it("gets a full ruling period in a dispute, and no less time than there was", async () => {
    const deal = await disputedAgreement();
    assert.equal((await deal.change({ arbitrator: stranger })).event("Changed").deadline, deal.deadline);
    await skipTo(deal.deadline - DAY);
    const { deadline } = (await deal.change({ arbitrator })).event("Changed");
    assert.equal(deadline, (await now()) + 14 * DAY);
  });

  it("finds the agreements that they were given, a page at a time", async () => {
    const [newcomer] = await newAccounts(1);
    const deals = [await openAgreement(), await activeAgreement(), await disputedAgreement()].toReversed();
    for (const deal of deals) await deal.change({ arbitrator: newcomer });
    const ids = deals.map(({ id }) => id);
    const page = (start, count) => escrow.read.appointmentsOf([newcomer, start, count]);
    assert.deepEqual(
      [await page(0n, 9n), await page(1n, 1n), await page(1n, 9n), await page(4n, 9n)],
      [ids, [ids[1]], ids.slice(1), []],
    );
  });
});

describe("Escrow.extend", () => {
  for (const [who, by, changes, expected] of [
    ["the buyer whom the deadline would repay", first, PURCHASE, payout(1000n, 0n)],
    ["the seller whom the deadline would pay", second, PAYS_SELLER, payout(0n, 1000n)],
    ["a second party who alone has a stake", second, { firstStake: 0n }, payout(0n, 400n)],
  ]) {
    it(`lets ${who} put it off alone`, async () => {
      const deal = await activeAgreement(changes);
      const deadline = deal.deadline + 1;
      assert.partialDeepStrictEqual((await deal.call(by, "extend", deadline)).event("Extended"), {
        id: deal.id,
        by,
        deadline,
      });
      assert.equal((await deal.details()).jointDeadline, changes === PAYS_SELLER ? deal.deadline : 0);
      await moves(
        () => worksFrom(deadline, () => deal.call(stranger, "expire"), "DeadlineNotPassed", deadline),
        expected,
      );
    });
  }

  it("refuses a deadline that is not later, or has passed", async () => {
    const deal = await activeAgreement(PURCHASE);
    for (const time of [0, deal.deadline - 1, deal.deadline]) {
      await reverts(deal.call(first, "extend", time), "DeadlineNotLater", deal.deadline);
    }
    const time = deal.deadline + DAY;
    await worksUntil(time, () => deal.call(first, "extend", time), "TimeNotInFuture", time);
  });

  it("ends a proposed change, which could otherwise take the extension back", async () => {
    const deal = await activeAgreement(PURCHASE);
    await deal.call(first, "proposeChange", deal.deadline + 1, zeroAddress, NEVER);
    await deal.call(first, "extend", NEVER);
    assert.deepEqual(await changeOf(deal), NO_CHANGE);
  });

  it("by the seller, however often, does not make the buyer wait longer for a dispute to end", async () => {
    const deal = await activeAgreement(PAYS_SELLER);
    await deal.call(second, "extend", NEVER - 1);
    await deal.call(second, "extend", NEVER);
    assert.equal(await disputeEnd(deal), deal.deadline);
    assert.equal((await deal.details()).jointDeadline, 0);
    await reverts(deal.call(second, "extend", NEVER), "ConsentNeeded");
    await at(deal.deadline);
    await moves(() => deal.call(stranger, "expire"), payout(1000n, 0n));
  });

  it("by the seller gives way to a deadline that both agree afterwards", async () => {
    const deal = await activeAgreement(PAYS_SELLER);
    await deal.call(second, "extend", NEVER);
    await deal.change({ deadline: deal.deadline + DAY });
    assert.equal(await disputeEnd(deal), deal.deadline + DAY);
  });

  it("by the buyer holds in a dispute", async () => {
    const deal = await activeAgreement(PURCHASE);
    await deal.topUp(1n);
    await deal.call(first, "extend", NEVER);
    assert.equal(await disputeEnd(deal), NEVER);
  });
});
