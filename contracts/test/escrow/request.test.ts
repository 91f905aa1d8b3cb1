import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { aside, at, DAY, moves, now, reverts, send, skipTo, worksFrom, worksUntil } from "../support/chain.ts";
import {
  activeAgreement,
  arbitrator,
  escrow,
  first,
  JOB,
  NEVER,
  openAgreement,
  PURCHASE,
  payout,
  requestedJob,
  second,
  stranger,
} from "../support/escrow.ts";
import { newDollar, newPuppet } from "../support/mocks.ts";

const NO_REQUEST = { amount: 0n, madeAt: 0, dueAt: 0 };
const TOO_LONG = "x".repeat(16_385);
const requestOf = async (deal) => (await deal.details()).request;
const deadlineOf = async (deal) => (await deal.read()).conditions.deadline;
const refuse = (deal) => deal.call(first, "refuseRequest", "Not as agreed");
const expire = (deal) => deal.call(stranger, "expire");
const payRequest = (deal) => deal.call(stranger, "payRequest");

/** A job whose seller asks for 400 in the last second. */
async function lateRequest(changes = {}) {
  const deal = await activeAgreement({ ...JOB, ...changes });
  await at(deal.deadline - 1);
  await deal.request(400n);
  return { ...deal, dueAt: deal.deadline - 1 + 14 * DAY };
}

describe("A review period", () => {
  for (const reviewDays of [3, 30]) {
    it(`can be ${reviewDays} days`, async () => {
      const deal = await requestedJob(400n, { reviewDays });
      assert.deepEqual([(await deal.details()).reviewDays, deal.dueAt], [reviewDays, (await now()) + reviewDays * DAY]);
    });
  }

  for (const reviewDays of [1, 2, 31, 35, 255]) {
    it(`cannot be ${reviewDays} days`, () =>
      reverts(openAgreement({ ...JOB, reviewDays }), "InvalidReviewPeriod", reviewDays));
  }

  it("needs a deadline, and a seller with no stake", async () => {
    await reverts(openAgreement({ ...JOB, deadline: 0 }), "ReviewNotPossible");
    await reverts(openAgreement({ ...JOB, secondStake: 1n }), "ReviewNotPossible");
  });

  it("must be named by whoever pays in, which a first-edition program cannot do", async () => {
    const deal = await openAgreement(JOB);
    const args = [deal.id, await deal.digest()];
    await reverts(send(first, escrow, "deposit", args, { value: 1000n }), "ReviewNotAccepted", 14);
    await reverts(send(first, escrow, "depositWithReview", [...args, 30], { value: 1000n }), "ReviewNotAccepted", 14);
    await moves(() => deal.deposit(first), payout(-1000n, 0n));
  });
});

describe("Escrow.request", () => {
  it("records the amount and when it is due, and moves no money", async () => {
    const deal = await activeAgreement(JOB);
    const receipt = await moves(() => deal.request(400n, "The drafts"), payout(0n, 0n));
    const madeAt = await now();
    const dueAt = madeAt + 14 * DAY;
    assert.partialDeepStrictEqual(receipt.event("Requested"), { id: deal.id, amount: 400n, dueAt, note: "The drafts" });
    assert.deepEqual(await requestOf(deal), { amount: 400n, madeAt, dueAt });
    assert.equal(await deadlineOf(deal), deal.deadline);
  });

  it("takes the place of an earlier one, with a period that starts anew", async () => {
    const deal = await requestedJob();
    await at(deal.dueAt - 1);
    await deal.request(700n);
    assert.deepEqual(await requestOf(deal), { amount: 700n, madeAt: deal.dueAt - 1, dueAt: deal.dueAt - 1 + 14 * DAY });
  });

  it("works until the second before the agreed deadline", async () => {
    const deal = await activeAgreement(JOB);
    await worksUntil(deal.deadline, () => deal.request(1n), "DeadlinePassed", deal.deadline);
  });

  it("refuses nothing, more than the buyer's stake, and a note over 16 KB", async () => {
    const deal = await activeAgreement();
    await reverts(deal.request(0n), "InvalidRequest", 0n, 600n);
    await reverts(deal.request(601n), "InvalidRequest", 601n, 600n);
    await reverts(deal.request(600n, TOO_LONG), "TextTooLong", 16_385n, 16_384n);
  });

  it("does not ask again for money whose payment crossed with it", async () => {
    const deal = await activeAgreement(JOB);
    const seen = await deal.digest();
    await deal.call(first, "release", 400n);
    await reverts(deal.call(second, "request", seen, 400n, ""), "AgreementChanged");
  });

  it("can be withdrawn, and then silence pays nothing", async () => {
    const deal = await requestedJob();
    assert.equal((await deal.call(second, "withdrawRequest")).event("RequestWithdrawn").id, deal.id);
    assert.deepEqual(await requestOf(deal), NO_REQUEST);
    await at(deal.dueAt);
    await reverts(payRequest(deal), "NoRequest");
  });

  it("only notifies when there is no review period", async () => {
    const deal = await lateRequest({ reviewDays: 0 });
    assert.deepEqual(await requestOf(deal), { amount: 400n, madeAt: deal.deadline - 1, dueAt: 0 });
    await aside(async () => assert.equal((await refuse(deal)).event("RequestRefused").deadline, deal.deadline));
    await at(deal.deadline + 60 * DAY);
    await reverts(payRequest(deal), "RequestNotDue", 0);
    assert.deepEqual((await moves(() => expire(deal), payout(1000n, 0n))).names, ["Closed"]);
  });
});

describe("The buyer's answer to a request", () => {
  for (const [amount, left] of [
    [150n, 250n],
    [400n, 0n],
    [401n, 0n],
  ]) {
    it(`can be a release of ${amount}, which leaves ${left} of 400 to ask for`, async () => {
      const deal = await requestedJob();
      await deal.call(first, "release", amount);
      assert.partialDeepStrictEqual(await requestOf(deal), { amount: left, dueAt: left === 0n ? 0 : deal.dueAt });
    });
  }

  it("can be a refusal with a reason, after which silence pays nothing", async () => {
    const deal = await requestedJob();
    await reverts(deal.call(first, "refuseRequest", " "), "BlankText");
    await reverts(deal.call(first, "refuseRequest", TOO_LONG), "TextTooLong", 16_385n, 16_384n);
    const refused = (await moves(() => refuse(deal), payout(0n, 0n))).event("RequestRefused");
    assert.partialDeepStrictEqual(refused, { id: deal.id, deadline: deal.deadline, reason: "Not as agreed" });
    await at(deal.dueAt);
    await reverts(payRequest(deal), "NoRequest");
  });

  it("can be a dispute, which ends the request", async () => {
    const deal = await requestedJob();
    await deal.call(first, "dispute");
    assert.deepEqual(await requestOf(deal), NO_REQUEST);
    await at(deal.deadline);
    await moves(() => expire(deal), payout(1000n, 0n));
  });

  for (const [what, answer] of Object.entries({
    refusal: refuse,
    dispute: (deal) => deal.call(first, "dispute"),
    offer: (deal) => deal.call(first, "offer", 1000n, 0n, NEVER),
  })) {
    it(`as a ${what}, works until the second before the request is due`, async () => {
      const deal = await requestedJob();
      await worksUntil(deal.dueAt, () => answer(deal), "RequestDue", 400n);
    });
  }
});

describe("A request that gets no answer", () => {
  it("is paid by anyone from the second that it is due, once, as a release by the buyer", async () => {
    const deal = await requestedJob(400n, { feeBps: 1000 });
    const pay = () => worksFrom(deal.dueAt, () => payRequest(deal), "RequestNotDue", deal.dueAt);
    const receipt = await moves(pay, payout(0n, 400n));

    assert.deepEqual(receipt.names, ["RequestUnanswered", "Released"]);
    assert.partialDeepStrictEqual(receipt.event("RequestUnanswered"), { id: deal.id, by: stranger, amount: 400n });
    assert.partialDeepStrictEqual(receipt.event("Released"), { by: first, amount: 400n });
    assert.equal((await deal.read()).pot, 600n);
    await reverts(payRequest(deal), "NoRequest");
  });

  it("closes the agreement if it is for all that is left, in a token too", async () => {
    const token = await newDollar();
    const deal = await requestedJob(1000n, { token });
    await at(deal.dueAt);
    const receipt = await moves(() => payRequest(deal), payout(0n, 1000n), token);
    assert.partialDeepStrictEqual(receipt.event("Closed"), { by: first, toFirst: 0n, toSecond: 1000n, fee: 0n });
    await deal.isClosed("Released");
  });

  it("pays only what the buyer has not released since", async () => {
    const deal = await requestedJob();
    await skipTo(deal.dueAt);
    await deal.call(first, "release", 150n);
    await moves(() => payRequest(deal), payout(0n, 250n));
  });

  for (const [given, left] of [
    [100n, 400n],
    [700n, 300n],
  ]) {
    it(`pays ${left} of 400 after the seller has given ${given} of 1000 back`, async () => {
      const deal = await requestedJob();
      await deal.call(second, "release", given);
      await at(deal.dueAt);
      await moves(() => payRequest(deal), payout(0n, left));
    });
  }

  it("pays no part of a later top-up, and no later for an extension", async () => {
    const deal = await requestedJob(1000n);
    await deal.topUp(500n);
    await deal.call(first, "extend", NEVER);
    await at(deal.dueAt);
    await moves(() => payRequest(deal), payout(0n, 1000n));
  });

  it("becomes a credit if the seller cannot take it", async () => {
    const { address } = await newPuppet("Refuse");
    const deal = await requestedJob(400n, { second: address });
    await at(deal.dueAt);
    await payRequest(deal);
    assert.deepEqual([await deal.creditOf(address), await requestOf(deal)], [400n, NO_REQUEST]);
  });

  it("cannot be taken back by accepting an older offer", async () => {
    const deal = await requestedJob();
    await deal.call(second, "offer", 900n, 100n, NEVER);
    await worksUntil(deal.dueAt, () => deal.call(first, "accept", 900n, 100n), "NoOffer");
  });
});

describe("The deadline of a job", () => {
  for (const [whom, paysSecondAtDeadline, expected] of [
    ["buyer", false, payout(600n, 400n)],
    ["seller", true, payout(0n, 1000n)],
  ]) {
    it(`waits for a request, pays it, and gives the rest to the ${whom}`, async () => {
      const deal = await lateRequest({ paysSecondAtDeadline });
      assert.deepEqual([await deadlineOf(deal), (await deal.details()).agreedDeadline], [deal.dueAt, deal.deadline]);
      await reverts(deal.call(first, "refund"), "StakesLocked", deal.dueAt);

      const receipt = await moves(
        () => worksFrom(deal.dueAt, () => expire(deal), "DeadlineNotPassed", deal.dueAt),
        expected,
      );
      assert.deepEqual(receipt.names, ["RequestUnanswered", "Closed"]);
      await deal.isClosed("Expired");
    });
  }

  it("pays a request that fell due long before it", async () => {
    const deal = await requestedJob();
    await at(deal.deadline);
    await moves(() => expire(deal), payout(600n, 400n));
  });

  for (const [what, end, rest] of [
    ["paid", (deal) => deal.call(first, "release", 400n), 600n],
    ["withdrawn", (deal) => deal.call(second, "withdrawRequest"), 1000n],
  ]) {
    it(`waits no longer once the request is ${what}`, async () => {
      const deal = await lateRequest();
      await at(deal.deadline);
      await end(deal);
      await moves(() => expire(deal), payout(rest, 0n));
    });
  }

  for (const [when, offset] of [
    ["just before the agreed deadline", -1],
    ["in the last second of the review", 14 * DAY - 2],
  ]) {
    it(`leaves the seller two days to dispute a refusal ${when}`, async () => {
      const deal = await lateRequest();
      const until = deal.deadline + offset + 2 * DAY;
      await at(deal.deadline + offset);
      assert.equal((await refuse(deal)).event("RequestRefused").deadline, until);

      await aside(() => worksUntil(until, () => deal.call(second, "dispute"), "DeadlinePassed", until));
      await moves(() => worksFrom(until, () => expire(deal), "DeadlineNotPassed", until), payout(1000n, 0n));
    });
  }

  it("keeps those two days through a new request that is withdrawn", async () => {
    const deal = await lateRequest();
    await at(deal.deadline - 1);
    await refuse(deal);
    await at(deal.deadline - 1);
    await deal.request(1n);
    await deal.call(second, "withdrawRequest");
    assert.equal(await deadlineOf(deal), deal.deadline - 1 + 2 * DAY);
  });

  it("gives the arbitrator a full ruling period in a dispute that comes while it is held open", async () => {
    const deal = await lateRequest();
    await at(deal.dueAt - 1);
    const { deadline } = (await deal.call(first, "dispute")).event("Disputed");
    assert.equal(deadline, deal.dueAt - 1 + 14 * DAY);
    await worksUntil(deadline, () => deal.call(arbitrator, "complete", second), "DeadlinePassed", deadline);
  });

  it("is held by no earlier refusal once there is a dispute", async () => {
    const deal = await requestedJob();
    await refuse(deal);
    await deal.call(second, "dispute");
    const deadline = (await now()) + DAY;
    await deal.change({ deadline });
    assert.equal(await deadlineOf(deal), deadline);
  });

  it("is held by no run of requests and refusals past the review period and two days", async () => {
    const deal = await activeAgreement({ ...PURCHASE, reviewDays: 3, deadline: (await now()) + 10 * DAY });
    for (let time = deal.deadline - 1 - 3 * (3 * DAY - 1); time < deal.deadline; time += 3 * DAY - 1) {
      await at(time);
      await deal.request(1000n);
      await at(time + 3 * DAY - 1);
      await refuse(deal);
    }
    await reverts(deal.request(1000n), "DeadlinePassed", deal.deadline);
    await at(deal.deadline + 5 * DAY);
    await moves(() => expire(deal), payout(1000n, 0n));
  });
});
