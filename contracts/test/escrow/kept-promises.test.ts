// What an agreement has shown to a party, or to a program written for the first edition, must stay true.
import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { parseEventLogs, toHex } from "viem";
import { at, client, DAY, now, reverts, send, skipTo } from "../support/chain.ts";
import { arbitrator, conditions, escrow, first, PURCHASE, second, stranger } from "../support/escrow.ts";

const FIRST_EDITION = ["AgreementCreated", "Deposited", "Released", "Disputed", "Closed"];
const IN_ANNEX = ["RoleAnswered", "PayeeNamed", "Requested", "Extended", "Asked"];

/** A paid purchase of 1,000 with a review period of 14 days. */
async function job(changes = {}) {
  const agreed = await conditions({ ...PURCHASE, ...changes });
  const created = await send(first, escrow, "newAgreementWithReview", [agreed, 14, "A logo", "", true], {
    value: 1000n,
  });
  const { id } = created.event("AgreementCreated");
  const read = async () => (await escrow.read.getDetails([[id]]))[0];
  const call = (from, name, ...args) => send(from, escrow, name, [id, ...args]);
  const callOnDigest = async (from, name, ...args) => call(from, name, (await read()).agreement.digest, ...args);
  const request = async (amount) => (await callOnDigest(second, "request", amount, "")).event("Requested").dueAt;
  return { id, deadline: agreed.deadline, read, call, callOnDigest, request };
}

/** Follows the links from `lastBlock` as a program does that knows only the events in `eventName`. */
async function trail(id, lastBlock, eventName) {
  const names = [];
  for (let block = lastBlock; block !== 0; ) {
    const range = { fromBlock: toHex(block), toBlock: toHex(block) };
    const logs = await client.request({ method: "eth_getLogs", params: [{ address: escrow.address, ...range }] });
    const events = parseEventLogs({ abi: escrow.abi, logs, eventName }).filter(({ args }) => args.id === id);
    assert.notEqual(events.length, 0, `block ${block} has an event that the program knows`);
    names.unshift(...events.map((event) => event.eventName));
    const previous = events[0].args.previousBlock ?? 0;
    assert.ok(previous < block, `block ${block} links to an earlier one`);
    block = previous;
  }
  return names;
}

describe("An agreement's history", () => {
  it("leads back to its terms by the first edition's events alone, and the annex's link to each other", async () => {
    const deal = await job();
    await deal.callOnDigest(arbitrator, "answerRole", true);
    await deal.call(second, "namePayee", stranger);
    await skipTo(await deal.request(400n));
    await deal.call(stranger, "payRequest");
    await deal.call(first, "extend", deal.deadline + DAY);
    await deal.call(second, "dispute");
    await deal.call(arbitrator, "ask", stranger, "Was it delivered?");
    await deal.call(arbitrator, "ruleWithReasons", 1n, 1n, "Half of it was");

    const { agreement, lastAnnexBlock } = await deal.read();
    assert.deepEqual(await trail(deal.id, agreement.lastBlock, FIRST_EDITION), FIRST_EDITION);
    assert.deepEqual(await trail(deal.id, lastAnnexBlock, IN_ANNEX), IN_ANNEX);
    const whole = await trail(deal.id, agreement.lastBlock, [...FIRST_EDITION, "RequestUnanswered", "ReasonsGiven"]);
    assert.deepEqual(whole.slice(2), ["RequestUnanswered", "Released", "Disputed", "ReasonsGiven", "Closed"]);
  });
});

describe("A deadline that pays the seller, once a request has put it off,", () => {
  const endings = {
    withdrawn: (deal) => deal.call(second, "withdrawRequest"),
    paid: (deal) => deal.call(first, "release", 400n),
    refused: (deal) => deal.call(first, "refuseRequest", "Not yet"),
  };
  for (const [how, end] of Object.entries(endings)) {
    it(`does not come back when the request is ${how}`, async () => {
      const deal = await job({ paysSecondAtDeadline: true });
      await at(deal.deadline - 1);
      const dueAt = await deal.request(400n);
      await at(deal.deadline + DAY);
      await end(deal);

      await at(dueAt - 1);
      await reverts(deal.call(second, "expire"), "DeadlineNotPassed", dueAt);
      await at(dueAt);
      assert.equal((await deal.call(second, "expire")).event("Closed").toFirst, 0n);
    });
  }
});

describe("An offer", () => {
  async function offeredAndRequested() {
    const deal = await job();
    await deal.call(first, "offer", 100n, 900n, (await now()) + 20 * DAY);
    return { deal, dueAt: await deal.request(400n) };
  }

  it("that lapsed when a request fell due is not revived by withdrawing the request", async () => {
    const { deal, dueAt } = await offeredAndRequested();
    await skipTo(dueAt);
    await reverts(deal.call(first, "withdrawOffer"), "NoOffer");
    await deal.call(second, "withdrawRequest");
    await reverts(deal.call(second, "accept", 100n, 900n), "NoOffer");
  });

  it("outlasts a request that is withdrawn before it is due", async () => {
    const { deal } = await offeredAndRequested();
    await deal.call(second, "withdrawRequest");
    assert.equal((await deal.call(second, "accept", 100n, 900n)).event("Closed").toSecond, 900n);
  });
});
