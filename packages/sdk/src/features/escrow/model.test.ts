// Walks random histories. At each step every action is tried on the contracts, for every account.

import assert from "node:assert/strict";
import { test } from "node:test";
import { juryAbi } from "@guildhall/abi";
import * as fc from "fast-check";
import { encodeFunctionData, numberToHex } from "viem";
import { useChain } from "../../../test/chain.ts";
import { createAgreement, formJury, JURORS } from "../../../test/escrow.ts";
import * as sdk from "../../index.ts";
import { AGREEMENT_ACTIONS } from "./actions.ts";
import { stakeOf } from "./agreement.ts";
import { escrowCall } from "./contract.ts";
import * as escrow from "./index.ts";

const chain = await useChain();
const { hall } = chain;
const { DAY } = sdk;
const { Arbitrator, Buyer, Seller, Chair: Stranger, Owner } = sdk.DEMO_ACCOUNTS;
const ACCOUNTS = [Buyer, Seller, Arbitrator, Stranger];
const HISTORIES = Number(process.env.MODEL_RUNS ?? 12);

/** The best that anyone could send for an action, written without the SDK's rules. */
function bareCall(agreement, account, action, now) {
  const { id, pot, offer, digest, arbitrator } = agreement;
  if (action === "openCase") {
    const data = encodeFunctionData({ abi: juryAbi, functionName: action, args: [id] });
    return { to: arbitrator === Arbitrator ? jury : arbitrator, data };
  }
  const args = {
    deposit: [digest],
    release: [1n],
    offer: [pot, 0n, now + DAY],
    accept: offer ? [offer.toFirst, offer.toSecond] : [pot, 0n],
    submitEvidence: ["Words"],
    complete: [Buyer],
    rule: [1n, 1n],
    withdrawCredit: [Owner],
  };
  const party = escrow.partyIn(agreement, account);
  const value = numberToHex(action === "deposit" && party ? stakeOf(agreement, party) : 0n);
  return { ...escrowCall(hall, { functionName: action, args: [id, ...(args[action] ?? [])] }), value };
}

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
};
/** Actions that lead on to further states are drawn more often than those that close. */
const WEIGHTS = { deposit: 12, offer: 3, dispute: 4, openCase: 4, release: 2 };

const jury = await formJury(chain, JURORS);
const history = fc.record({
  stakes: fc.constantFrom([100n, 0n], [0n, 100n], [100n, 60n], [100n, 60n]),
  days: fc.constantFrom(0, 3, 30),
  paysSecond: fc.boolean(),
  payBy: fc.boolean(),
  byJury: fc.boolean(),
  sellerRefusesEther: fc.boolean(),
  draws: fc.array(fc.nat(), { minLength: 9, maxLength: 9 }),
});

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
  for (const { stakes, days, draws, ...rest } of await fc.sample(fc.noBias(history), { seed: 7, numRuns: HISTORIES })) {
    const now = await chain.now();
    const conditions = {
      firstStake: stakes[0],
      secondStake: stakes[1],
      arbitrator: rest.byJury ? jury : Arbitrator,
      deadline: days ? now + days * DAY : null,
      payBy: rest.payBy ? now + DAY : undefined,
      paysSecondAtDeadline: rest.paysSecond && days > 0 && stakes[1] === 0n,
      rulingDays: 3,
      feeBps: 500,
    };
    await chain.rpc("hardhat_setCode", Seller, rest.sellerRefusesEther ? "0x5f5ffd" : "0x");
    const deal = await createAgreement(chain, conditions, Buyer);

    for (const draw of draws) {
      const agreement = await deal.read();
      statuses.add(agreement.status);
      const allowed = await compare(agreement, offered);
      if (allowed.length === 0) break;

      const moves = allowed.flatMap(({ account, action }) =>
        Array(WEIGHTS[action] ?? 1).fill(() => deal.act(account, PLANS[action])),
      );
      // Time jumps to a boundary, with a look at the second before it.
      const soon = (await chain.now()) + 1;
      for (const time of [agreement.deadline, agreement.payBy, agreement.offer?.expiry].filter((time) => time > soon)) {
        const jump = async () => {
          await chain.rpc("evm_mine", time - 1);
          await compare(agreement, offered);
          await chain.rpc("evm_mine", time);
        };
        moves.push(jump, jump, jump);
      }
      await moves[draw % moves.length]();
    }
  }
  assert.deepEqual([...offered].sort(), [...AGREEMENT_ACTIONS].sort());
  assert.equal(statuses.size, 4);
});
