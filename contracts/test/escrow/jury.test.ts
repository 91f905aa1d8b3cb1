import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { ann, BallotStatus, ballots, bob, cy, Outcome, Refusal, RULES } from "../support/ballots.ts";
import { addressOf, aside, at, leastGas, moves, newAccounts, reverts, send } from "../support/chain.ts";
import {
  activeAgreement,
  arbitrator,
  disputedAgreement,
  escrow,
  first,
  Status,
  second,
  stranger,
} from "../support/escrow.ts";
import { newJury, openCase } from "../support/jury.ts";
import { newDollar, newPuppet } from "../support/mocks.ts";

const FOR_FIRST = 1;
const FOR_SECOND = 2;
const STAKES_BACK = 3;
const PANEL = [ann, bob, cy];
const paid = (toFirst, toSecond, feeEach = 0n, jurors = PANEL) => [
  [first, toFirst],
  [second, toSecond],
  ...jurors.map((juror) => [juror, feeEach]),
  [escrow.address, -(toFirst + toSecond + feeEach * BigInt(jurors.length))],
];

describe("Jury.openCase", () => {
  it("opens one final ballot among the members, until the deadline, linked both ways", async () => {
    const { jury, deal, ballot } = await openCase(PANEL, 2);
    assert.partialDeepStrictEqual(await ballot.read(), {
      chair: addressOf(jury),
      status: BallotStatus.Open,
      rules: { ...RULES, closesAt: deal.deadline, threshold: 2n },
      roll: { size: 3, totalWeight: 3n },
    });
    assert.equal(await jury.read.ballotOf([deal.id]), ballot.id);
    assert.equal(await jury.read.agreementOf([ballot.id]), deal.id);
    await reverts(send(first, jury, "openCase", [deal.id]), "CaseAlreadyOpen", ballot.id);
    await reverts(send(ann, ballots, "cancel", [ballot.id]), "NotTheChair", ann);
  });

  it("refuses an agreement that is not in dispute, or not this jury's", async () => {
    const jury = await newJury(PANEL, 2);
    const { id } = await activeAgreement({ arbitrator: jury.address, creator: first });
    await reverts(send(first, jury, "openCase", [id]), "NotInDispute", id);
    await reverts(send(first, jury, "openCase", [(await disputedAgreement()).id]), "NotThisJury", arbitrator);
  });

  it("works until the second before the deadline", async () => {
    const jury = await newJury(PANEL, 2);
    const { id, deadline } = await disputedAgreement({ arbitrator: jury.address, creator: first });
    await aside(async () => {
      await at(deadline - 1);
      assert.equal((await send(first, jury, "openCase", [id])).event("CaseOpened").agreementId, id);
    });
    await at(deadline);
    await reverts(send(first, jury, "openCase", [id]), "DeadlinePassed", deadline);
  });

  it("refuses when too few members are not parties", () =>
    reverts(openCase([first, second, ann], 2), "TooFewJurors", 1n, 2));
});

describe("A jury's verdict", () => {
  for (const [what, verdict, feeBps, expected] of [
    ["for the first party", FOR_FIRST, 1000, paid(900n, 0n, 50n, [ann, bob])],
    ["for the second party", FOR_SECOND, 0, paid(0n, 1000n)],
    ["of stakes back", STAKES_BACK, 0, paid(600n, 400n)],
    ["of stakes back, less a fee borne in proportion,", STAKES_BACK, 900, paid(546n, 364n, 45n, [ann, bob])],
  ]) {
    it(`${what} pays out in the vote that reaches it`, async () => {
      const { deal, ballot } = await openCase(PANEL, 2, { feeBps });
      await moves(() => ballot.vote(ann, verdict), paid(0n, 0n));
      await moves(() => ballot.vote(bob, verdict), expected);

      await deal.isClosed("Ruled");
      const { outcome, winners } = await ballot.read();
      assert.deepEqual([outcome, winners], [Outcome.Winner, [verdict]]);
      await reverts(ballot.vote(cy, verdict), "WrongBallotStatus", BallotStatus.Closed);
    });
  }

  it("can be reached in the last second", async () => {
    const { deal, ballot } = await openCase(PANEL, 2);
    await ballot.vote(ann, FOR_FIRST);
    await at(deal.deadline - 1);
    await moves(() => ballot.vote(bob, FOR_FIRST), paid(1000n, 0n));
  });

  it("can come in a batch of signatures, whose later votes are skipped", async () => {
    const { ballot } = await openCase(PANEL, 2);
    const votes = [await ballot.sign(ann, [2]), await ballot.sign(bob, [2]), await ballot.sign(cy, [1])];
    const receipt = await moves(() => ballot.relay(votes), paid(0n, 1000n));
    assert.deepEqual(receipt.event("VoteSkipped"), { id: ballot.id, position: 2n, refusal: Refusal.AlreadyDecided });
  });

  it("is paid in the agreement's token", async () => {
    const token = await newDollar();
    const { ballot } = await openCase(PANEL, 2, { token, feeBps: 300 });
    await ballot.vote(ann, FOR_SECOND);
    await moves(() => ballot.vote(cy, FOR_SECOND), paid(0n, 970n, 15n, [ann, cy]), token);
  });

  it("gives a member who is a party no vote and no fee", async () => {
    const { ballot } = await openCase([ann, bob, second], 2, { feeBps: 1000 });
    await reverts(send(second, ballots, "vote", [ballot.id, ballot.roll.membership(ann), 2n]), "NotOnRoll");
    await ballot.vote(ann, FOR_FIRST);
    await moves(() => ballot.vote(bob, FOR_FIRST), paid(900n, 0n, 50n, [ann, bob]));
  });

  it("is not blocked by seven jurors of fifteen who burn their fee's gas", async () => {
    const honest = await newAccounts(8);
    const hostile = [];
    while (hostile.length < 7) hostile.push((await newPuppet("BurnGas")).address);
    const { deal, ballot } = await openCase([...honest, ...hostile], 8, { feeBps: 900 });
    for (const juror of hostile) await ballot.vote(juror, FOR_FIRST);
    for (const juror of honest.slice(1)) await ballot.vote(juror, STAKES_BACK);

    await moves(() => ballot.vote(honest[0], STAKES_BACK), paid(546n, 364n, 6n, honest));
    for (const juror of hostile) await moves(() => deal.call(juror, "withdrawCredit", stranger), [[stranger, 6n]]);
  });

  it("cannot be recorded without the payout by a vote sent with little gas", async () => {
    const { ballot } = await openCase(PANEL, 2);
    await ballot.vote(ann, FOR_FIRST);
    const vote = (gas) => send(bob, ballots, "vote", [ballot.id, ballot.roll.membership(bob), 1n], { gas });
    const least = await leastGas(vote);
    await moves(() => vote(least), paid(1000n, 0n));
  });

  it("cannot be announced by anyone but the ballots contract", async () => {
    const { jury, ballot } = await openCase(PANEL, 2);
    await reverts(send(ann, jury, "onVotes", [ballot.id, FOR_FIRST]), "NotTheBallots", ann);
  });
});

describe("A jury with no verdict", () => {
  it("when too few vote, ends with the stakes back at the deadline and no fee", async () => {
    const { deal, ballot } = await openCase(PANEL, 2, { feeBps: 1000 });
    await ballot.vote(ann, FOR_FIRST);
    await at(deal.deadline);
    await moves(() => deal.call(stranger, "expire"), paid(600n, 400n));
  });

  it("does not take a majority of abstentions for one", async () => {
    const { deal, ballot } = await openCase(PANEL, 2);
    for (const juror of [ann, bob]) await ballot.vote(juror);
    assert.deepEqual([(await deal.read()).status, (await ballot.read()).status], [Status.Disputed, BallotStatus.Open]);
  });

  it("takes no more votes once the parties have settled", async () => {
    const { deal, ballot } = await openCase(PANEL, 2);
    await deal.call(first, "release", 1000n);
    await reverts(ballot.vote(ann, FOR_FIRST), "NotInDispute", deal.id);
  });
});
