// What a page is given to show: its steps, its headline and its story.
import assert from "node:assert/strict";
import { test } from "node:test";
import { parseEther as ether } from "viem";
import { useChain } from "../../../test/chain.ts";
import { createAgreement } from "../../../test/escrow.ts";
import { DAY, DEMO_ACCOUNTS, inEnglish } from "../../index.ts";
import * as escrow from "./index.ts";

const chain = await useChain();
const { Arbitrator, Buyer, Seller } = DEMO_ACCOUNTS;

async function job(changes = {}) {
  const milestones = ["Sketch", "Final"].map((name) => ({ name, amount: ether("0.5") }));
  const deadline = (await chain.now()) + 30 * DAY;
  const deal = await createAgreement(chain, { milestones, reviewDays: 7, deadline, ...changes });
  const record = () => escrow.getAgreementRecord(chain.hall, { agreement: deal.id });
  const steps = async (account) => escrow.stepsIn(await deal.read(), account, await chain.now(), await record());
  return { ...deal, deadline, record, steps };
}

test("a client is urged to pay only for what is delivered, and a seller to answer a refusal", async () => {
  const deal = await job();
  const idle = await deal.steps(Buyer);
  assert.deepEqual([idle.main, idle.now, idle.more[0]], [undefined, [], "releaseSuggested"]);

  await deal.act(Seller, escrow.planRequestPayment, { milestone: 1 });
  assert.deepEqual((await deal.steps(Buyer)).now, ["releaseSuggested", "refuseRequest", "dispute"]);
  assert.deepEqual(escrow.suggestedRelease(await deal.read(), Buyer, await deal.record()), {
    amount: ether("1"),
    purpose: "Sketch, Final",
    requested: true,
  });

  await deal.act(Buyer, escrow.planAskForChanges, { text: "Bluer." });
  assert.deepEqual((await deal.steps(Seller)).now, ["request", "dispute"]);
  const awaited = escrow.awaitingAnswer(await deal.read(), Seller, await deal.record());
  assert.equal(escrow.remarkOf(awaited).body.text, "Bluer.");
});

test("the answers to an offer and to a proposal stand with it, and no step is offered twice", async () => {
  const deal = await job();
  await deal.act(Seller, escrow.planOffer, { toFirst: ether("0.5"), toSecond: ether("0.5") });
  await deal.act(Seller, escrow.planMoveDeadline, { deadline: deal.deadline + DAY });
  const { main, ...lists } = await deal.steps(Buyer);
  assert.equal(main, "accept");
  assert.deepEqual(lists.offer, ["accept", "counterOffer"]);
  assert.deepEqual(lists.change, ["acceptChange", "withdrawChange"]);
  const all = Object.values(lists).flat();
  assert.equal(new Set(all).size, all.length);
  assert.deepEqual((await deal.steps(Arbitrator)).now, ["acceptRole", "declineRole"]);
});

test("a deadline moves at once only if it is put off by the party who would be paid at it", async () => {
  const deal = await job();
  const move = async (account, deadline) => {
    await deal.act(account, escrow.planMoveDeadline, { deadline });
    const { deadline: agreed, details } = await deal.read();
    return [agreed, details.change?.deadline];
  };
  const later = deal.deadline + DAY;
  const earlier = deal.deadline - DAY;
  assert.deepEqual(await move(Seller, later), [deal.deadline, later]);
  assert.deepEqual(await move(Buyer, earlier), [deal.deadline, earlier]);
  assert.deepEqual(await move(Buyer, later), [later, undefined]);
});

test("a top-up is told once, and a payment by silence is not put down to the client", async () => {
  const deal = await job();
  await deal.act(Buyer, escrow.planTopUp, { milestones: [{ name: "Cards", amount: ether("0.25") }] });
  await deal.act(Seller, escrow.planRequestPayment, { milestone: 0 });
  await chain.skipTime(7 * DAY);
  await deal.act(Seller, escrow.planPayRequest);

  const agreement = await deal.read();
  const record = await deal.record();
  const story = escrow.storyOf(agreement, record.events);
  assert.deepEqual(
    story.map(({ event }) => event.kind),
    ["Created", "Deposited", "ToppedUp", "Requested", "RequestUnanswered", "Released"],
  );
  assert.deepEqual(story.at(-1).messages.map(inEnglish), [`0.5 ETH was paid out to ${Seller}.`]);
  assert.deepEqual(escrow.headlineOf(agreement, record), { is: "held", amount: ether("0.75"), outOf: ether("1.25") });
});

test("a typed ruling names a winner only if it gives one party all that the fee leaves", async () => {
  const agreement = await (await job({ feeBps: 500 })).read();
  const winner = (...texts) => escrow.soleWinner(agreement, escrow.parseRulingAmounts(agreement, ...texts));
  assert.equal(winner("0.95", "0"), Buyer);
  assert.equal(winner("0", "0.95"), Seller);
  assert.equal(winner("0", "0.9"), undefined);
  assert.equal(winner("0.000000000000000001", "0.949999999999999999"), undefined);
  assert.throws(() => winner("0.96", "0"), /0\.95 ETH/);
});
