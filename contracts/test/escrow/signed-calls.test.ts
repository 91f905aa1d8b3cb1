import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { zeroAddress, zeroHash } from "viem";
import { ann, bob, cy } from "../support/ballots.ts";
import { aside, at, eventsIn, now, reverts, send, skipTo, writesOf } from "../support/chain.ts";
import {
  activeAgreement,
  conditions,
  disputedAgreement,
  escrow,
  first,
  JOB,
  NEVER,
  openAgreement,
  PURCHASE,
  requestedJob,
  second,
  stranger,
} from "../support/escrow.ts";
import { newJury, openCase } from "../support/jury.ts";
import { newDollar } from "../support/mocks.ts";
import { execute, SIGNERS, signAction } from "../support/signed.ts";

const signers = {};
for (const [kind, newSigner] of Object.entries(SIGNERS)) signers[kind] = await newSigner();
const { abi: juryAbi } = await newJury([ann, bob, cy], 2);

/** A call on the agreement that `start` makes with the signer in `role`, after `prepare`. "digest" stands for its digest. */
const on =
  (start, role, args = [], prepare = () => {}) =>
  async (signer) => {
    const deal = await start({ [role]: signer });
    await prepare(deal);
    const digest = await deal.digest();
    return [escrow, [deal.id, ...args.map((arg) => (arg === "digest" ? digest : arg))]];
  };
const purchase = (changes) => activeAgreement({ ...JOB, ...changes });
const requested = (changes) => requestedJob(400n, changes);
const offers = (deal) => deal.call(deal.first, "offer", 700n, 300n, NEVER);
const proposes = (deal) => deal.call(deal.first, "proposeChange", 0, stranger, NEVER);

async function credited(changes) {
  const token = await newDollar();
  const deal = await purchase({ ...changes, token });
  await token.block(deal.second);
  await deal.call(deal.first, "release", 1000n);
  await token.block(deal.second, false);
  return deal;
}

const ESCROW_CALLS = {
  newAgreement: async (signer) => [escrow, [await conditions({ second: signer }), "A wager", "", false]],
  newAgreementWithReview: async (signer) => [
    escrow,
    [await conditions({ ...PURCHASE, second: signer }), 3, "A logo", "", false],
  ],
  refund: on(openAgreement, "first", [], (deal) => deal.deposit(deal.first)),
  cancel: on(openAgreement, "first"),
  release: on(purchase, "first", [1n]),
  releaseOnce: on(purchase, "first", ["digest", 1000n]),
  offer: on(purchase, "first", [700n, 300n, NEVER]),
  withdrawOffer: on(purchase, "first", [], offers),
  accept: on(purchase, "second", [700n, 300n], offers),
  dispute: on(purchase, "second"),
  submitEvidence: on(purchase, "second", ["A receipt"]),
  complete: on(activeAgreement, "arbitrator", [first]),
  rule: on(activeAgreement, "arbitrator", [1n, 1n]),
  ruleAsPanel: on(activeAgreement, "arbitrator", [1n, 1n, [stranger]]),
  ruleWithReasons: on(activeAgreement, "arbitrator", [1n, 1n, "Both are at fault"]),
  expire: on(requested, "second", [], (deal) => skipTo(deal.deadline)),
  withdrawCredit: on(credited, "second", [stranger]),
  sendCredit: on(credited, "first", [second]),
  request: on(purchase, "second", ["digest", 400n, "The drafts"]),
  withdrawRequest: on(requested, "second"),
  refuseRequest: on(requested, "first", ["Not as agreed"]),
  payRequest: on(requested, "second", [], (deal) => skipTo(deal.dueAt)),
  proposeChange: on(purchase, "first", [0, stranger, NEVER]),
  withdrawChange: on(purchase, "second", [], proposes),
  acceptChange: on(purchase, "second", [0, stranger], proposes),
  extend: on(purchase, "first", [NEVER]),
  namePayee: on(purchase, "second", [stranger]),
  answerRole: on(purchase, "arbitrator", ["digest", false]),
  ask: on(disputedAgreement, "arbitrator", [zeroAddress, "Why?"]),
  withdrawLink: () => [escrow, [zeroHash, stranger]],
  answerLink: () => [escrow, [zeroHash, second, true]],
};

const JURY_CALLS = {
  async openCase(signer) {
    const jury = await newJury([signer, ann, bob], 2);
    return [jury, [(await disputedAgreement({ arbitrator: jury.address, creator: first })).id]];
  },
  async settleCase(signer) {
    const { jury, deal, ballot } = await openCase([signer, ann, bob], 2);
    await ballot.vote(ann, 1);
    await ballot.vote(bob, 2);
    await skipTo(await jury.read.lateFrom([deal.id]));
    return [jury, [deal.id]];
  },
  async ask(signer) {
    const { jury, deal } = await openCase([signer, ann, bob], 2);
    return [jury, [deal.id, "Why?"]];
  },
  answerSeat: async (signer) => [await newJury([signer, ann, bob], 2), [true]],
  nameSeatPayee: async (signer) => [await newJury([signer, ann, bob], 2), [stranger]],
};

const eventsOf = ({ logs }) => eventsIn(logs).map(({ eventName, args }) => ({ eventName, args }));

describe("A signed call does just what its signer's own would, and once:", () => {
  for (const [title, calls] of Object.entries({ Escrow: ESCROW_CALLS, Jury: JURY_CALLS })) {
    for (const [name, prepare] of Object.entries(calls)) {
      for (const [kind, signer] of Object.entries(signers)) {
        it(`${title}.${name} by ${kind}`, () =>
          aside(async () => {
            const [contract, args] = await prepare(signer.address);
            const signed = await signAction(signer, contract, name, args);
            const time = (await now()) + 60;
            const direct = await aside(async () => {
              await at(time);
              return send(signer.address, contract, name, args);
            });
            await at(time);
            const [done, ...events] = eventsOf(await execute(signed));
            assert.deepEqual([done.eventName, events], ["ActionDone", eventsOf(direct)]);
            await reverts(execute(signed), "InvalidAccountNonce", signer.address, 1n);
          }));
      }
    }
  }

  it("(which leaves out no call that pays nothing in)", () => {
    const alwaysPayIn = ["deposit", "depositWithReview", "payLink", "topUp"];
    assert.deepEqual(writesOf(escrow), [...alwaysPayIn, ...Object.keys(ESCROW_CALLS)].sort());
    assert.deepEqual(writesOf({ abi: juryAbi }), ["onVotes", ...Object.keys(JURY_CALLS)].sort());
  });
});
