import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { zeroAddress } from "viem";
import { ann, bob, cy } from "../support/ballots.ts";
import { addressOf, failureOf, moves, reverts, send, simulate, skipTo, writesOf } from "../support/chain.ts";
import { Answer, activeAgreement, escrow, first, second, stranger } from "../support/escrow.ts";
import { ascending, newJury, openCase } from "../support/jury.ts";
import { newPuppet } from "../support/mocks.ts";

const PANEL = ascending([ann, bob, cy]);
const OK = "goes through";

describe("A juror", () => {
  it("says whether they serve, and can change their mind", async () => {
    const jury = await newJury(PANEL, 2);
    const receipt = await send(PANEL[0], jury, "answerSeat", [true]);
    assert.deepEqual(receipt.event("SeatAnswered"), { member: PANEL[0], serves: true });
    for (const serves of [true, false]) await send(PANEL[2], jury, "answerSeat", [serves]);
    assert.deepEqual(
      (await jury.read.seats()).map(({ answer }) => answer),
      [Answer.Accepted, Answer.None, Answer.Declined],
    );
  });

  it("asks the parties a question on the agreement's timeline", async () => {
    const { jury, deal } = await openCase(PANEL, 2);
    const receipt = await send(bob, jury, "ask", [deal.id, "Why?"]);
    assert.partialDeepStrictEqual(receipt.event("Asked"), {
      id: deal.id,
      by: addressOf(jury),
      member: bob,
      question: "Why?",
    });
    assert.equal((await deal.details()).lastAnnexBlock, receipt.block);
  });

  it("has their fee sent where they say, as a credit if it is refused there", async () => {
    const { jury, deal, ballot } = await openCase(PANEL, 2, { feeBps: 1000 });
    const { address } = await newPuppet("Refuse");
    const receipt = await send(ann, jury, "nameSeatPayee", [stranger]);
    assert.deepEqual(receipt.event("SeatPayeeNamed"), { member: ann, payee: stranger });
    assert.deepEqual((await jury.read.seats())[PANEL.indexOf(ann)], { answer: Answer.None, payee: stranger });
    await send(bob, jury, "nameSeatPayee", [address]);

    await ballot.vote(ann, 1);
    await moves(
      () => ballot.vote(bob, 1),
      [
        [first, 900n],
        [stranger, 50n],
        [ann, 0n],
        [bob, 0n],
      ],
    );
    assert.equal(await deal.creditOf(address), 50n);
  });

  it("cannot name a payee that would block a verdict or lose the fee", async () => {
    const jury = await newJury(PANEL, 2);
    for (const payee of [zeroAddress, addressOf(escrow), addressOf(jury)]) {
      await reverts(send(ann, jury, "nameSeatPayee", [payee]), "InvalidAddress", payee);
    }
  });
});

const CALLS = {
  openCase: (id) => [id],
  settleCase: (id) => [id],
  onVotes: () => [1n, 1],
  ask: (id) => [id, "Why?"],
  answerSeat: () => [true],
  nameSeatPayee: () => [stranger],
};

// A row is the outcome for a juror, a member who is a party, the other party and a stranger.
const anyone = (outcome) => Array(4).fill(outcome);
const juror = (outcome) => [outcome, "NotAJuror", "NotAJuror", "NotAJuror"];
const MEMBERS = [OK, OK, "NotAJuror", "NotAJuror"];
const ALWAYS = { onVotes: anyone("NotTheBallots"), answerSeat: MEMBERS, nameSeatPayee: MEMBERS };
const row = (openCase, settleCase, ask = OK) => ({
  ...ALWAYS,
  openCase: anyone(openCase),
  settleCase: anyone(settleCase),
  ask: juror(ask),
});

const disputes = ({ deal }) => deal.call(first, "dispute");
const opens = ({ jury, deal }) => send(stranger, jury, "openCase", [deal.id]);

describe("Jury: every call, by every role, when the agreement is", () => {
  for (const [state, steps, expected] of [
    ["Active", [], row("NotInDispute", "CaseNotOpen")],
    ["Disputed", [disputes], row(OK, "CaseNotOpen")],
    ["before the jury", [disputes, opens], row("CaseAlreadyOpen", "NoVerdictYet")],
    [
      "past its deadline",
      [disputes, opens, ({ deal }) => skipTo(deal.deadline)],
      row("DeadlinePassed", "DeadlinePassed"),
    ],
    [
      "before another arbitrator",
      [disputes, opens, ({ deal }) => deal.change({ arbitrator: stranger })],
      row("NotThisJury", "NotThisJury", "NotTheArbitrator"),
    ],
    [
      "Closed",
      [disputes, opens, ({ deal }) => deal.call(first, "release", 1000n)],
      row("NotInDispute", "NotInDispute", "WrongStatus"),
    ],
  ]) {
    it(state, async () => {
      const jury = await newJury([...PANEL, second], 3);
      const deal = await activeAgreement({ arbitrator: jury.address, creator: first });
      for (const step of steps) await step({ jury, deal });

      const table = {};
      for (const name of writesOf(jury)) {
        table[name] = [];
        for (const from of [ann, second, first, stranger]) {
          const [error = OK] = await failureOf(simulate(from, jury, name, CALLS[name](deal.id)));
          table[name].push(error);
        }
      }
      assert.deepEqual(table, expected);
    });
  }
});
