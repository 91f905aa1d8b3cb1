import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { maxUint256, zeroAddress } from "viem";
import { at, deploy, newAccounts, reverts, send, simulate, unusedAddress, walkBack } from "../support/chain.ts";
import {
  Answer,
  activeAgreement,
  arbitrator,
  conditions,
  disputedAgreement,
  escrow,
  first,
  JOB,
  NEVER,
  openAgreement,
  Role,
  Status,
  second,
  stranger,
} from "../support/escrow.ts";
import { newLink } from "../support/links.ts";
import { newPuppet } from "../support/mocks.ts";

describe("Escrow views", () => {
  async function three() {
    const [account] = await newAccounts(1);
    const deals = [
      await openAgreement({ first: account }),
      await activeAgreement({ second: account }),
      await disputedAgreement({ arbitrator: account }),
    ];
    await openAgreement();
    return { account, ids: deals.map(({ id }) => id) };
  }
  const find = (...args) => escrow.read.findAgreements(args);

  it("find an account's agreements in any role, and by status", async () => {
    const { account, ids } = await three();
    assert.deepEqual(await find([account], Status.None, 0n, maxUint256), ids);
    assert.deepEqual(await find([unusedAddress(), account], Status.Active, 0n, maxUint256), [ids[1]]);
    assert.deepEqual(await find([], Status.Open, ids[0], maxUint256), [ids[0], ids[2] + 1n]);
  });

  it("search only the ids asked for", async () => {
    const { ids } = await three();
    assert.deepEqual(await find([], Status.None, ids[0], 2n), ids.slice(0, 2));
    assert.deepEqual(await find([], Status.None, ids[0], 0n), []);
    assert.deepEqual(await find([], Status.None, maxUint256, maxUint256), []);
  });

  it("read several agreements in the order asked", async () => {
    const { ids } = await three();
    const found = await escrow.read.getAgreements([ids.toReversed()]);
    assert.deepEqual(
      found.map(({ status }) => status),
      [Status.Disputed, Status.Active, Status.Open],
    );
  });

  it("refuse an id that is not in use", async () => {
    const id = (await escrow.read.agreementCount()) + 1n;
    await reverts(simulate(first, escrow, "getAgreement", [id]), "UnknownAgreement", id);
    await reverts(simulate(first, escrow, "creditOf", [id, first]), "UnknownAgreement", id);
  });

  it("lead from the last block back through every event", async () => {
    const payee = await newPuppet();
    const deal = await openAgreement({ second: payee.address });
    await deal.deposit(first);
    await deal.call(first, "refund");
    await openAgreement();
    await deal.deposit(first);
    await deal.deposit(payee.address);
    await deal.call(first, "offer", 1000n, 0n, 4e9);
    await deal.call(first, "withdrawOffer");
    await deal.call(first, "release", 1n);
    await deal.call(first, "dispute");
    await deal.call(first, "submitEvidence", "A receipt");
    await payee.behave("Refuse");
    await deal.call(arbitrator, "rule", 1n, 1n);
    await deal.call(payee.address, "withdrawCredit", stranger);

    assert.deepEqual(await walkBack(escrow, (await deal.read()).lastBlock, ({ args }) => args.previousBlock ?? 0), [
      ...["AgreementCreated", "Deposited", "Refunded", "Deposited", "Deposited", "Offered", "OfferWithdrawn"],
      ...["Released", "Disputed", "EvidenceSubmitted", "Closed", "Credited", "CreditWithdrawn"],
    ]);
  });

  it("lead back through the events of a job, and apart from them through those of the annex", async () => {
    const payee = await newPuppet("Refuse");
    const link = await newLink();
    const deal = await link.paid();
    await deal.call(arbitrator, "answerRole", await deal.digest(), true);
    await deal.request(100n);
    await deal.call(link.seller, "withdrawRequest");
    await deal.request(100n);
    await deal.call(first, "refuseRequest", "Not as agreed");
    await deal.topUp(500n);
    await deal.call(first, "extend", deal.deadline + 1);
    await deal.call(first, "proposeChange", 0, stranger, NEVER);
    await deal.call(first, "withdrawChange");
    await deal.change({ arbitrator: stranger });
    await deal.call(link.seller, "namePayee", payee.address);
    await at((await deal.request(100n)).event("Requested").dueAt);
    await deal.call(stranger, "payRequest");
    await payee.behave("Answer");
    await deal.call(stranger, "sendCredit", link.seller);
    await deal.call(first, "dispute");
    await deal.call(stranger, "ask", zeroAddress, "Why?");
    await deal.call(stranger, "ruleWithReasons", 1n, 1n, "Both are at fault");

    const { agreement, lastAnnexBlock } = await deal.details();
    // These two link to the same block as the event that follows them.
    const linkOf = ({ eventName, args }) =>
      ["RequestUnanswered", "ReasonsGiven"].includes(eventName) ? undefined : (args.previousBlock ?? 0);
    assert.deepEqual(await walkBack(escrow, agreement.lastBlock, linkOf), [
      ...["AgreementCreated", "Deposited", "Deposited", "ToppedUp", "Released", "Credited", "CreditWithdrawn"],
      ...["Disputed", "Closed"],
    ]);
    assert.deepEqual(await walkBack(escrow, lastAnnexBlock, linkOf), [
      ...["RoleAnswered", "Requested", "RequestWithdrawn", "Requested", "RequestRefused", "Extended"],
      ...["ChangeProposed", "ChangeWithdrawn", "ChangeProposed", "Changed", "PayeeNamed", "Requested", "Asked"],
    ]);
  });

  it("give details in the order asked, and nothing new of an agreement that uses nothing new", async () => {
    const wager = await activeAgreement();
    const job = await openAgreement(JOB);
    const [ofJob, ofWager] = await escrow.read.getDetails([[job.id, wager.id]]);
    assert.partialDeepStrictEqual(ofJob, { agreement: { id: job.id }, reviewDays: 14 });
    assert.deepEqual(ofWager, {
      ...{ agreement: await wager.read(), reviewDays: 0, answer: Answer.Accepted, lastAnnexBlock: 0 },
      ...{ agreedDeadline: wager.deadline, jointDeadline: 0, payees: [first, second, arbitrator] },
      request: { amount: 0n, madeAt: 0, dueAt: 0 },
      change: { by: Role.None, deadline: 0, arbitrator: zeroAddress, expiry: 0 },
    });
    await reverts(simulate(first, escrow, "getDetails", [[job.id + 1n]]), "UnknownAgreement", job.id + 1n);
  });
});

describe("An Escrow that stands beside an earlier one", () => {
  const OFFSET = 1_000_000_000n;

  it("counts its ids on from its offset, and knows none of the earlier ones", async () => {
    const later = await deploy("Escrow", [OFFSET]);
    const find = (fromId, count) => later.read.findAgreements([[], Status.None, fromId, count]);
    assert.deepEqual(await find(0n, maxUint256), []);
    for (const id of [OFFSET + 1n, OFFSET + 2n]) {
      const receipt = await send(first, later, "newAgreement", [await conditions(), "A wager", "", false]);
      assert.equal(receipt.event("AgreementCreated").id, id);
    }

    assert.deepEqual([await later.read.idOffset(), await later.read.agreementCount()], [OFFSET, 2n]);
    assert.deepEqual(await find(0n, maxUint256), [OFFSET + 1n, OFFSET + 2n]);
    assert.deepEqual(await find(OFFSET, 2n), [OFFSET + 1n]);
    assert.deepEqual(await find(1n, 1000n), []);
    for (const id of [1n, OFFSET, OFFSET + 3n])
      await reverts(send(first, later, "cancel", [id]), "UnknownAgreement", id);
  });
});
