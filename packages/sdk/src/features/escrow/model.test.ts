// Walks random histories. At each step every action is tried on the contracts, for every account.

import assert from "node:assert/strict";
import { test } from "node:test";
import { juryAbi } from "@guildhall/abi";
import * as fc from "fast-check";
import { encodeFunctionData, numberToHex, zeroAddress } from "viem";
import { useChain } from "../../../test/chain.ts";
import { createAgreement, formJury, JURORS } from "../../../test/escrow.ts";
import * as sdk from "../../index.ts";
import { AGREEMENT_ACTIONS } from "./actions.ts";
import { stakeOf } from "./agreement.ts";
import { escrowCall } from "./contract.ts";
import * as escrow from "./index.ts";

const chain = await useChain();
const { DAY } = sdk;
const { Arbitrator, Buyer, Seller, Chair: Stranger, Owner } = sdk.DEMO_ACCOUNTS;
const ACCOUNTS = [Buyer, Seller, Arbitrator, Stranger];
const HISTORIES = Number(process.env.MODEL_RUNS ?? 6);

/** The best that anyone could send for an action, written without the SDK's rules. */
function bareCall(agreement, account, action, now) {
  const { id, pot, offer, digest, arbitrator, details } = agreement;
  const { change, reviewDays, agreedDeadline = 0 } = details;
  if (action === "openCase") {
    const data = encodeFunctionData({ abi: juryAbi, functionName: action, args: [id] });
    return { to: arbitrator === Arbitrator ? jury : arbitrator, data };
  }
  const args = {
    deposit: [digest, reviewDays],
    release: [1n],
    offer: [pot, 0n, now + DAY],
    accept: offer ? [offer.toFirst, offer.toSecond] : [pot, 0n],
    submitEvidence: ["Words"],
    complete: [Buyer],
    rule: [1n, 1n],
    withdrawCredit: [Owner],
    request: [digest, 1n, ""],
    refuseRequest: ["Words"],
    proposeChange: [now + 99 * DAY, zeroAddress, now + DAY],
    acceptChange: [change?.deadline ?? 0, change?.arbitrator ?? zeroAddress],
    extend: [Math.max(agreedDeadline, now) + DAY],
    topUp: [digest, 1n, ""],
    namePayee: [Owner],
    sendCredit: [agreement.credits[0]?.account ?? Seller],
    answerRole: [digest, true],
    ask: [zeroAddress, "Words"],
  };
  const party = escrow.partyIn(agreement, account);
  const value = { deposit: party && stakeOf(agreement, party), topUp: 1n }[action] ?? 0n;
  const functionName = action === "deposit" ? "depositWithReview" : action;
  const call = escrowCall(chain.config.contracts.escrow, { functionName, args: [id, ...(args[action] ?? [])] });
  return { ...call, value: numberToHex(value) };
}

const daysPast = async ({ details }, days) => Math.max(details.agreedDeadline ?? 0, await chain.now()) + days * DAY;

const PLANS = {
  deposit: escrow.planDeposit,
  refund: escrow.planRefund,
  cancel: escrow.planCancelAgreement,
  release: (hall, by) => escrow.planRelease(hall, { ...by, amount: by.agreement.pot / 2n + 1n }),
  offer: (hall, by) => escrow.planOffer(hall, { ...by, toFirst: 1n, toSecond: by.agreement.pot - 1n }),
  withdrawOffer: escrow.planWithdrawOffer,
  accept: escrow.planAcceptOffer,
  // Without the second step, which would leave no case to open.
  dispute: (...by) => escrow.planDispute(...by).then((plan) => ({ ...plan, steps: plan.steps.slice(0, 1) })),
  submitEvidence: (hall, by) => escrow.planSubmitEvidence(hall, { ...by, text: "Words" }),
  complete: (hall, by) => escrow.planComplete(hall, { ...by, winner: Seller }),
  rule: (hall, by) => escrow.planRuling(hall, { ...by, shares: { first: 2n, second: 1n } }),
  openCase: escrow.planOpenCase,
  expire: escrow.planExpire,
  withdrawCredit: (hall, by) => escrow.planWithdrawCredit(hall, { ...by, to: Owner }),
  request: (hall, by) => escrow.planRequestPayment(hall, { ...by, amount: (by.agreement.firstStake + 1n) / 2n }),
  withdrawRequest: escrow.planWithdrawRequest,
  refuseRequest: (hall, by) => escrow.planAskForChanges(hall, { ...by, text: "Words" }),
  payRequest: escrow.planPayRequest,
  proposeChange: async (hall, by) =>
    escrow.planProposeChange(hall, { ...by, deadline: await daysPast(by.agreement, 2) }),
  acceptChange: escrow.planAcceptChange,
  withdrawChange: escrow.planWithdrawChange,
  extend: async (hall, by) => escrow.planExtend(hall, { ...by, deadline: await daysPast(by.agreement, 1) }),
  topUp: (hall, by) => escrow.planTopUp(hall, { ...by, amount: 10n }),
  namePayee: (hall, by) => {
    const named = escrow.namedPayee(by.agreement, escrow.roleIn(by.agreement, by.account));
    return escrow.planNamePayee(hall, { ...by, payee: named ? by.account : Owner });
  },
  sendCredit: escrow.planSendCredit,
  answerRole: (hall, by) => escrow.planAnswerRole(hall, { ...by, accepts: !by.agreement.details.answer }),
  ask: (hall, by) => escrow.planAskQuestion(hall, { ...by, text: "Words" }),
};
/** Actions that lead on to further states are drawn more often than those that close. */
const WEIGHTS = {
  deposit: 30,
  request: 16,
  refuseRequest: 4,
  acceptChange: 4,
  offer: 3,
  dispute: 4,
  openCase: 8,
  release: 3,
};

const jury = await formJury(chain, JURORS);
const history = fc.record({
  stakes: fc.constantFrom([100n, 0n], [100n, 0n], [100n, 0n], [0n, 100n], [100n, 60n], [100n, 60n]),
  days: fc.constantFrom(0, 3, 30),
  paysSecond: fc.boolean(),
  reviewDays: fc.constantFrom(0, 3, 7),
  payBy: fc.boolean(),
  byJury: fc.boolean(),
  sellerRefusesEther: fc.boolean(),
  draws: fc.array(fc.nat(), { minLength: 12, maxLength: 12 }),
});

/** Histories that chance seldom finds. Each draw names its move, and "wait" goes to the next boundary. */
const JOB = { stakes: [100n, 0n], days: 30, reviewDays: 3 };
const CHOSEN = [
  { ...JOB, byJury: true, draws: ["deposit", "proposeChange", "dispute", "openCase"] },
  { ...JOB, draws: ["deposit", "offer", "request", "wait", "withdrawRequest", "dispute", "rule"] },
  {
    ...JOB,
    days: 3,
    reviewDays: 7,
    sellerRefusesEther: true,
    draws: ["deposit", "release", "request", "wait", "refuseRequest", "wait", "expire"],
  },
];

async function compare(agreement, offered) {
  const now = await chain.now();
  const tries = ACCOUNTS.flatMap((account) => AGREEMENT_ACTIONS.map((action) => ({ account, action })));
  const succeeds = ({ account, action }) =>
    chain.rpc("eth_call", { from: account, ...bareCall(agreement, account, action, now) }, "latest").then(
      () => true,
      (error) => (/revert/i.test(error.message) ? false : Promise.reject(error)),
    );
  const outcomes = await Promise.all(tries.map(succeeds));
  const allowed = tries.filter(({ account, action }) =>
    escrow.agreementActions(agreement, account, now).includes(action),
  );
  assert.deepEqual(
    allowed,
    tries.filter((_, position) => outcomes[position]),
  );
  for (const { action } of allowed) offered.add(action);
  return allowed;
}

test("every action that the SDK offers succeeds, and every one that it withholds reverts", async () => {
  const offered = new Set();
  const statuses = new Set();
  const drawn = await fc.sample(fc.noBias(history), { seed: 7, numRuns: HISTORIES });
  for (const { stakes, days, draws, ...rest } of [...CHOSEN, ...drawn]) {
    const now = await chain.now();
    const conditions = {
      firstStake: stakes[0],
      secondStake: stakes[1],
      arbitrator: rest.byJury ? jury : Arbitrator,
      deadline: days ? now + days * DAY : null,
      payBy: rest.payBy ? now + DAY : undefined,
      paysSecondAtDeadline: rest.paysSecond && days > 0 && stakes[1] === 0n,
      reviewDays: days > 0 && stakes[1] === 0n ? rest.reviewDays : 0,
      rulingDays: 3,
      feeBps: 500,
    };
    const deal = await createAgreement(chain, conditions, Buyer);

    for (const draw of draws) {
      const agreement = await deal.read();
      statuses.add(agreement.status);
      const allowed = await compare(agreement, offered);
      if (allowed.length === 0) break;

      // Whether a payee takes ether is no rule of the contract's, so the seller refuses it only while others pay out.
      const act = async (account, action) => {
        const refuses = rest.sellerRefusesEther && action !== "sendCredit";
        await chain.rpc("hardhat_setCode", Seller, refuses ? "0x5f5ffd" : "0x");
        await deal.act(account, PLANS[action]);
        await chain.rpc("hardhat_setCode", Seller, "0x");
      };
      const moves = allowed.flatMap(({ account, action }) =>
        Array(WEIGHTS[action] ?? 1).fill({ name: action, make: () => act(account, action) }),
      );
      // Time jumps to a boundary, with a look at the second before it.
      const soon = (await chain.now()) + 1;
      const { agreedDeadline, request, change } = agreement.details;
      const times = [agreement.deadline, agreement.payBy, agreement.offer?.expiry, agreedDeadline, change?.expiry];
      for (const time of [...new Set([...times, request?.dueAt])].filter((time) => time > soon).sort((a, b) => a - b)) {
        const make = async () => {
          await chain.rpc("evm_mine", time - 1);
          await compare(agreement, offered);
          await chain.rpc("evm_mine", time);
        };
        moves.push(...Array(time === request?.dueAt ? 20 : 3).fill({ name: "wait", make }));
      }
      await (typeof draw === "string" ? moves.find(({ name }) => name === draw) : moves[draw % moves.length]).make();
    }
  }
  assert.deepEqual([...offered].sort(), [...AGREEMENT_ACTIONS].sort());
  assert.equal(statuses.size, 4);
});
