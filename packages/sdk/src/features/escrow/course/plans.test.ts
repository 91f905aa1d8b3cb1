// What each review says, held against what the contract then does.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { numberToHex } from "viem";
import { useChain } from "../../../../test/chain.ts";
import { firstEdition, upgraded } from "../../../../test/editions.ts";
import { createAgreement, formJury, purchase } from "../../../../test/escrow.ts";
import * as sdk from "../../../index.ts";
import { isoTime } from "../../../words/figures.ts";
import { COURSE_ACTIONS } from "../editions.ts";
import * as escrow from "../index.ts";
import { sumsIn } from "../sums.ts";

const chain = await useChain();
const { hall } = chain;
const { DAY, HOUR, inEnglish } = sdk;
const { Arbitrator, Buyer, Seller, Chair: Stranger, Owner: Savings } = sdk.DEMO_ACCOUNTS;
const dollar = sdk.knownAssets(chain.config)[1];
const dollars = (count) => BigInt(count) * 1_000_000n;
await sdk.drawFromFaucet(hall, { account: Buyer });

const MILESTONES = ["Sketch", "Draft", "Final"].map((name) => ({ name, amount: dollars(100) }));

/** In a token, so that no network fee is in any balance. */
async function job(changes = {}, by = undefined) {
  const deadline = (await chain.now()) + 30 * DAY;
  const agreed = { asset: dollar, firstStake: dollars(300), milestones: MILESTONES, reviewDays: 7, deadline };
  const deal = await createAgreement(chain, { ...agreed, ...changes }, by);
  const record = () => escrow.getAgreementRecord(hall, { agreement: deal.id });
  return {
    ...deal,
    deadline,
    record,
    plan: (account, plan, rest) => plan(hall, { account, agreement: deal.id, ...rest }),
    stages: async () => escrow.milestonesOf(await deal.read(), await record()).map(({ stage }) => stage),
    standing: async () => escrow.describeAgreement(await deal.read(), await chain.now(), await record()),
    step: async (account) => escrow.mainStepIn(await deal.read(), account, await chain.now(), await record()),
  };
}

const EVERYONE = [Buyer, Seller, Arbitrator, Stranger, Savings];

/** Sends a plan, and gives what each balance that changed has gained. */
async function gains(plan) {
  const balances = () => Promise.all(EVERYONE.map((account) => chain.balanceOf(account, dollar)));
  const before = await balances();
  await chain.send(plan);
  const changes = (await balances()).map((balance, position) => [EVERYONE[position], balance - before[position]]);
  return Object.fromEntries(changes.filter(([, change]) => change !== 0n));
}

/** Who a payout's receipt says gets what. */
function promised({ messages: { receipt } }) {
  const paid = {};
  const rows = receipt.rows.map(({ label, value }) => [inEnglish(label), value]);
  for (const [, value] of rows.filter(([label]) => label === "To")) {
    const { payee, amount } = value.values ?? { payee: value, amount: receipt.amount };
    const named = rows.find(
      ([label]) => payee.role && `the ${label.toLowerCase()}` === `${inEnglish(payee.role)} is paid at`,
    );
    paid[(named?.[1] ?? payee).address] = amount.amount;
  }
  return paid;
}

async function paysAsPromised(plan, expected, fee = {}) {
  assert.deepEqual(promised(plan), expected);
  assert.deepEqual(await gains(plan), { ...expected, ...fee });
}

const says = (lines, pattern) => assert.match(lines.join(" "), pattern);
const until = async (time) => chain.skipTime(time - (await chain.now()));

describe("a request", () => {
  test("for a milestone moves nothing, and the buyer's release meets it", async () => {
    const deal = await job();
    assert.equal(await deal.step(Seller), "request");
    const file = await escrow.fingerprintFile(new File(["lines"], "sketch.png"));
    const asking = await deal.plan(Seller, escrow.planRequestPayment, { milestone: 0, text: "Done", files: [file] });
    assert.equal(inEnglish(asking.messages.confirm), "Ask for 100 tUSD");
    assert.deepEqual(await gains(asking), {});
    assert.deepEqual(await deal.stages(), ["delivered", "toCome", "toCome"]);
    assert.deepEqual((await deal.record()).events.at(-1).note, { text: "Done", files: [file], newerVersion: false });
    assert.deepEqual([await deal.step(Buyer), await deal.step(Seller)], ["release", undefined]);

    const part = await deal.plan(Buyer, escrow.planRelease, { amount: dollars(40) });
    says(part.sentences, /The other 60 tUSD is paid too from/);
    await paysAsPromised(part, { [Seller]: dollars(40) });
    const rest = await deal.plan(Buyer, escrow.planRelease, { amount: dollars(60) });
    says(rest.sentences, /meets the request/);
    await paysAsPromised(rest, { [Seller]: dollars(60) });
    assert.deepEqual(await deal.stages(), ["paid", "toCome", "toCome"]);
    await assert.rejects(deal.plan(Seller, escrow.planRequestPayment, { milestone: 0 }), { field: "milestone" });
  });

  test("for a second milestone includes the first and restarts the period, and silence pays both", async () => {
    const deal = await job();
    await deal.act(Seller, escrow.planRequestPayment, { milestone: 0 });
    await chain.skipTime(5 * DAY);
    const second = await deal.plan(Seller, escrow.planRequestPayment, { milestone: 1 });
    says(second.sentences, /ask for 200 tUSD.*includes the 100 tUSD/);
    says(second.warnings, /starts again/);
    await chain.send(second);
    const { dueAt } = (await deal.read()).details.request;
    says((await deal.standing()).ifNobodyActs, new RegExp(`From ${isoTime(dueAt)}.* 200 tUSD to ${Seller}.*other 100`));
    const calendar = escrow.deadlineToCalendar(hall, { agreement: await deal.read(), now: await chain.now() });
    assert.ok(calendar.includes(`DTSTART:${isoTime(dueAt).replace(/[-:]/g, "")}\r\nSUMMARY:Review ends`));

    await until(dueAt - HOUR);
    await assert.rejects(deal.plan(Stranger, escrow.planPayRequest), { code: "RequestNotDue" });
    await until(dueAt);
    await assert.rejects(deal.plan(Buyer, escrow.planDispute), { code: "RequestDue" });
    assert.equal(await deal.step(Seller), "payRequest");
    assert.equal(sumsIn(await deal.read(), Buyer, dueAt).at(-1).amount, dollars(100));
    says((await deal.plan(Seller, escrow.planWithdrawRequest)).warnings, /could collect the 200 tUSD/);
    await paysAsPromised(await deal.plan(Stranger, escrow.planPayRequest), { [Seller]: dollars(200) });
    assert.deepEqual(await deal.stages(), ["paid", "paid", "toCome"]);
  });

  test("near the deadline warns of the rest, and closing pays what fell due", async () => {
    const deal = await job();
    await until(deal.deadline - HOUR);
    const asking = await deal.plan(Seller, escrow.planRequestPayment, { milestone: 0 });
    says(asking.warnings, /other 200 tUSD then goes back.*try again or dispute/);
    await chain.send(asking);
    await chain.skipTime(DAY);
    await assert.rejects(deal.plan(Buyer, escrow.planExpire), { code: "DeadlineNotPassed" });
    says(
      (await deal.plan(Seller, escrow.planWithdrawRequest)).warnings,
      /cannot ask again.*close the agreement at once/,
    );

    await chain.skipTime(7 * DAY);
    const closing = await deal.plan(Stranger, escrow.planExpire);
    says(closing.sentences, /includes the 100 tUSD/);
    await paysAsPromised(closing, { [Buyer]: dollars(200), [Seller]: dollars(100) });
    assert.deepEqual(await deal.stages(), ["paid", "toCome", "toCome"]);
  });

  test("and its refusal, each at the last moment, hold the money no longer than the buyer was told", async () => {
    const deal = await job({}, Seller);
    const latest = deal.deadline + 9 * DAY;
    const deposit = await deal.plan(Buyer, escrow.planDeposit);
    says(deposit.sentences, new RegExp(`7 days to pay.*held until ${isoTime(latest)} .*not yet agreed to arbitrate`));
    await chain.send(deposit);
    await until(deal.deadline - 60);
    await deal.act(Seller, escrow.planRequestPayment);
    await chain.skipTime(7 * DAY - 60);
    await assert.rejects(deal.plan(Buyer, escrow.planAskForChanges), { code: "BlankText", field: "text" });
    const refusal = await deal.plan(Buyer, escrow.planAskForChanges, { text: "Too dark" });
    says(refusal.sentences, /cannot deliver again/);
    assert.deepEqual(await gains(refusal), {});

    const { deadline } = await deal.read();
    assert.ok(deadline <= latest && deadline > latest - 300);
    assert.ok(Math.abs(refusal.messages.sentences[2].values.time.time - deadline) < 60);
    assert.equal(await deal.step(Seller), "dispute");
    says((await deal.standing()).stands, /asked for changes.*A dispute is possible until/);
  });

  test("with no review period only tells the buyer", async () => {
    const deal = await job({ reviewDays: undefined });
    const asking = await deal.plan(Seller, escrow.planRequestPayment);
    says(asking.sentences, /ask for 300 tUSD.*Silence never pays it/);
    await chain.send(asking);
    await until(deal.deadline);

    await paysAsPromised(await deal.plan(Stranger, escrow.planExpire), { [Buyer]: dollars(300) });
  });

  test("is the buyer's task, and no invitation, even in an unverified token", async () => {
    const deal = await job({}, Seller);
    await deal.act(Buyer, escrow.planDeposit);
    await deal.act(Seller, escrow.planRequestPayment);
    const agreement = { ...(await deal.read()), asset: { ...dollar, verified: false } };
    const tasks = escrow.agreementTasks([agreement], Buyer, await chain.now());

    assert.deepEqual(
      tasks.map(({ kind, due, invitation }) => ({ kind, due, invitation })),
      [{ kind: "review", due: agreement.details.request.dueAt, invitation: false }],
    );
  });
});

describe("a top-up", () => {
  test("takes its amount, adds its milestones, and is counted once", async () => {
    const deal = await job({ firstStake: dollars(350) });
    await deal.act(Buyer, escrow.planRelease, { amount: dollars(330) });
    await deal.act(Seller, escrow.planOffer, { toFirst: 0n, toSecond: dollars(20) });
    const milestones = [{ name: "Cards", amount: dollars(30) }];
    await assert.rejects(deal.plan(Buyer, escrow.planTopUp, { milestones, amount: 1n }), { field: "amount" });
    const adding = await deal.plan(Buyer, escrow.planTopUp, { milestones });
    says(adding.sentences, /50 tUSD is held.*offer that stands now lapses/);
    assert.deepEqual(await gains(adding), { [Buyer]: -adding.messages.receipt.amount.amount });
    assert.deepEqual(await deal.stages(), ["paid", "paid", "paid", "toCome"]);
    assert.deepEqual(escrow.amountInBrief(await deal.read(), await deal.record()), {
      total: dollars(380),
      left: dollars(50),
    });

    await deal.act(Seller, escrow.planRequestPayment, { milestone: 3 });
    assert.equal((await deal.read()).details.request.amount, dollars(30));
    await deal.act(Buyer, escrow.planRelease, { amount: dollars(50) });
    const { started, toSecond } = escrow.whereMoneyIs(await deal.read(), await deal.record());
    assert.deepEqual({ started, toSecond }, { started: true, toSecond: dollars(380) });
  });
});

describe("a change", () => {
  test("needs the other party, who gets what they reviewed or nothing", async () => {
    const deal = await job();
    const change = { deadline: deal.deadline + 10 * DAY, arbitrator: Stranger };
    const refused = [
      [{ deadline: deal.deadline, arbitrator: Arbitrator }, "NothingToChange"],
      [{ arbitrator: Buyer }, "RolesNotDistinct"],
      [{ arbitrator: dollar.address }, "InvalidAccount"],
      [{ deadline: 1 }, "TimeNotInFuture"],
      [{ ...change, expiry: change.deadline + 1 }, "InvalidInput"],
    ];
    for (const [input, code] of refused)
      await assert.rejects(deal.plan(Seller, escrow.planProposeChange, input), { code });
    await deal.act(Arbitrator, escrow.planAnswerRole, { accepts: true });
    await deal.act(Seller, escrow.planProposeChange, { deadline: deal.deadline - DAY });
    const earlier = await deal.plan(Buyer, escrow.planAcceptChange);
    says(earlier.warnings, /brings the deadline forward/);
    await deal.act(Seller, escrow.planProposeChange, change);
    await assert.rejects(chain.send(earlier), { code: "ProposalChanged" });

    assert.equal(await deal.step(Buyer), "acceptChange");
    assert.deepEqual(await gains(deal.plan(Buyer, escrow.planAcceptChange)), {});
    const { deadline, arbitrator, details } = await deal.read();
    assert.deepEqual({ deadline, arbitrator, answer: details.answer }, { ...change, answer: undefined });
  });

  test("of the deadline is made alone only by whoever would be paid at it", async () => {
    for (const [paysSecondAtDeadline, alone, other] of [
      [false, Buyer, Seller],
      [true, Seller, Buyer],
    ]) {
      const deal = await job({ paysSecondAtDeadline });
      const later = { deadline: deal.deadline + DAY };
      await assert.rejects(deal.plan(other, escrow.planExtend, later), { code: "ConsentNeeded" });
      await assert.rejects(deal.plan(alone, escrow.planExtend, { deadline: deal.deadline }), {
        code: "DeadlineNotLater",
      });
      await deal.act(alone, escrow.planExtend, later);
      assert.equal((await deal.read()).deadline, later.deadline);

      const dispute = await deal.plan(Buyer, escrow.planDispute);
      await chain.send(dispute);
      says(dispute.sentences, new RegExp(`by about ${isoTime((await deal.read()).deadline)}`));
    }
  });
});

describe("a payee", () => {
  test("is warned of, checked, and named by every review that pays it", async () => {
    const deal = await job({ feeBps: 100 });
    await assert.rejects(deal.plan(Seller, escrow.planNamePayee, { payee: dollar.address }), { field: "payee" });
    says(
      (await deal.plan(Seller, escrow.planNamePayee, { payee: Buyer })).warnings,
      /lost for good.*someone else in this/,
    );
    await deal.act(Seller, escrow.planNamePayee, { payee: Savings });
    await deal.act(Arbitrator, escrow.planNamePayee, { payee: Stranger });

    const release = await deal.plan(Buyer, escrow.planRelease, { amount: dollars(100) });
    says(release.sentences, new RegExp(`paid at ${Savings}`));
    await paysAsPromised(release, { [Savings]: dollars(100) });
    await deal.act(Buyer, escrow.planDispute);
    const ruling = await deal.plan(Arbitrator, escrow.planRulingAt, { percentToSecond: 50 });
    says(ruling.sentences, new RegExp(`paid at ${Savings}.*paid at ${Stranger}`));
    await paysAsPromised(ruling, { [Buyer]: dollars(99), [Savings]: dollars(99) }, { [Stranger]: dollars(2) });
  });

  test("gets a credit that anyone sends on", async () => {
    const deal = await createAgreement(chain, { firstStake: 100n });
    await chain.rpc("hardhat_setCode", Seller, "0x5f5ffd");
    await deal.act(Buyer, escrow.planRelease, { amount: 100n });
    await chain.rpc("hardhat_setCode", Seller, "0x");
    await deal.act(Seller, escrow.planNamePayee, { payee: Savings });
    await assert.rejects(deal.act(Stranger, escrow.planSendCredit, { owner: Buyer }), { code: "NoCredit" });
    const plan = await escrow.planSendCredit(hall, { account: Stranger, agreement: deal.id });
    const before = await chain.balanceOf(Savings);
    await chain.send(plan);

    assert.deepEqual(promised(plan), { [Savings]: 100n });
    assert.equal(await chain.balanceOf(Savings), before + 100n);
  });
});

describe("an arbitrator", () => {
  test("ends the invitation by answering, and a refusal warns whoever pays", async () => {
    const deal = await job({}, Seller);
    assert.ok(escrow.isInvitation(await deal.read(), Arbitrator));
    assert.equal(await deal.step(Arbitrator), "answerRole");
    await deal.act(Arbitrator, escrow.planAnswerRole, { accepts: false });

    assert.ok(!escrow.isInvitation(await deal.read(), Arbitrator));
    says((await deal.plan(Buyer, escrow.planDeposit)).warnings, /declined to arbitrate/);
  });

  test("who takes over from the creator is invited", async () => {
    const deal = await job({}, Arbitrator);
    await deal.act(Seller, escrow.planProposeChange, { arbitrator: Stranger });
    await deal.act(Buyer, escrow.planAcceptChange);

    assert.ok(escrow.isInvitation(await deal.read(), Stranger, await deal.record()));
  });

  test("asks, and rules by typed amounts that are exact after the fee, with reasons", async () => {
    const deal = await job({ firstStake: 300_000_007n, feeBps: 333 });
    await deal.act(Seller, escrow.planDispute);
    await deal.act(Arbitrator, escrow.planAskQuestion, { text: "When?" });
    assert.equal(await deal.step(Seller), "submitEvidence");
    const amounts = escrow.parseRuling(await deal.read(), "123.456789", "second");
    const short = { amounts: { ...amounts, toFirst: amounts.toFirst - 1n } };
    await assert.rejects(deal.plan(Arbitrator, escrow.planRuling, short), { code: "SplitMismatch", field: "amounts" });
    const ruling = await deal.plan(Arbitrator, escrow.planRuling, { amounts, reasons: "Half was late." });

    await paysAsPromised(ruling, { [Buyer]: 166_553_218n, [Seller]: 123_456_789n }, { [Arbitrator]: 9_990_000n });
    assert.equal((await deal.record()).events.at(-2).note.text, "Half was late.");
  });

  test("names a wager's winner with reasons", async () => {
    const deal = await job({ firstStake: 5n, secondStake: 5n, milestones: [], reviewDays: 0 });
    await sdk.drawFromFaucet(hall, { account: Seller });
    await deal.act(Seller, escrow.planDeposit);

    await paysAsPromised(await deal.plan(Arbitrator, escrow.planComplete, { winner: Seller, reasons: "3–1" }), {
      [Seller]: 10n,
    });
    assert.equal((await deal.record()).events.at(-2).note.text, "3–1");
  });
});

test("a review period is refused where the contract would refuse it", async () => {
  for (const [changes, code] of [
    [{ reviewDays: 2 }, "InvalidReviewPeriod"],
    [{ reviewDays: 31 }, "InvalidReviewPeriod"],
    [{ reviewDays: Number.NaN }, "InvalidReviewPeriod"],
    [{ deadline: null }, "ReviewNotPossible"],
    [{ secondStake: 1n }, "ReviewNotPossible"],
  ]) {
    await assert.rejects(job(changes), { code, field: "reviewDays" });
  }
});

test("of two releases in flight, the contract pays one", async () => {
  const deal = await job();
  const [{ to, data }] = (await deal.plan(Buyer, escrow.planRelease, { amount: dollars(100) })).steps;
  const send = () => chain.rpc("eth_sendTransaction", { from: Buyer, to, data, gas: numberToHex(1_000_000) });
  await chain.rpc("evm_setAutomine", false);
  const hashes = [await send(), await send()];
  await chain.rpc("evm_mine");
  const receipts = await Promise.all(hashes.map((hash) => chain.rpc("eth_getTransactionReceipt", hash)));

  assert.deepEqual(
    receipts.map(({ status }) => status),
    ["0x1", "0x0"],
  );
  assert.equal(await chain.balanceOf(Seller, dollar), dollars(100));
});

test("a first-edition agreement lacks all of this and says so, and can still be finished", async () => {
  const before = await firstEdition(chain);
  const reviewed = { account: Buyer, ...(await purchase(chain, { reviewDays: 7 })) };
  await assert.rejects(escrow.planNewAgreement(before.hall, reviewed), { field: "reviewDays", message: /upgrade/ });
  const { id } = await createAgreement(before, { asset: dollar, firstStake: dollars(300) });
  const after = await upgraded(before);
  await after.send(escrow.planNewAgreement(after.hall, reviewed));

  const agreement = await escrow.getAgreement(after.hall, { id });
  const now = await chain.now();
  for (const account of EVERYONE) {
    for (const action of COURSE_ACTIONS) {
      assert.ok(!escrow.agreementActions(agreement, account, now).includes(action));
      assert.match(escrow.agreementRefusal(agreement, account, action, now).message, /first edition/);
    }
  }
  const plan = (account, planOf, rest) => planOf(after.hall, { account, agreement: id, ...rest });
  await paysAsPromised(await plan(Buyer, escrow.planRelease, { amount: dollars(100) }), { [Seller]: dollars(100) });
  await after.send(plan(Seller, escrow.planDispute));
  const amounts = { toFirst: dollars(50), toSecond: dollars(150) };
  await assert.rejects(plan(Arbitrator, escrow.planRuling, { amounts, reasons: "Late" }), { field: "reasons" });
  await paysAsPromised(await plan(Arbitrator, escrow.planRuling, { amounts }), {
    [Buyer]: dollars(50),
    [Seller]: dollars(150),
  });
});

test("a jury from before an upgrade can neither serve a job nor take one over", async () => {
  const before = await firstEdition(chain);
  const arbitrator = await formJury(before);
  const after = await upgraded(before);
  const deal = await createAgreement(after, { reviewDays: 7 });
  const refused = { field: "arbitrator", message: /before the site was upgraded/ };

  await assert.rejects(createAgreement(after, { reviewDays: 7, arbitrator }), refused);
  await assert.rejects(deal.act(Buyer, escrow.planProposeChange, { arbitrator }), refused);
});
