// contracts/gas.json is measured with bare calls. This holds what the SDK really sends to the same figures.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parseEther } from "viem";
import { useChain } from "../../../test/chain.ts";
import { createAgreement, purchase } from "../../../test/escrow.ts";
import { DEMO_ACCOUNTS } from "../../index.ts";
import * as escrow from "./index.ts";

const chain = await useChain();
const { hall } = chain;
const { Arbitrator, Buyer, Seller } = DEMO_ACCOUNTS;
const RECORDED = JSON.parse(readFileSync(new URL("../../../../../contracts/gas.json", import.meta.url), "utf8"));
const WORDS = { title: "Logo for the bakery", terms: "Three drafts, final files in May" };
const STAKE = parseEther("1");
/** A zero byte in an address, a time or a digest costs 12 gas less than another. */
const ZERO_BYTES = 8 * 12;

// The first agreement of all pays for the counter's storage, which the figures leave out.
await createAgreement(chain);

const JOBS = {
  purchase: {
    ceiling: 160_000,
    creation: { account: Buyer, payNow: true },
    steps: [[Buyer, escrow.planRelease, { amount: STAKE }]],
  },
  dispute: {
    ceiling: 205_000,
    creation: { account: Buyer, payNow: true },
    steps: [
      [Buyer, escrow.planDispute],
      [Arbitrator, escrow.planRuling, { shares: { first: 70n, second: 30n } }],
    ],
  },
  wager: {
    ceiling: 252_000,
    creation: { account: Arbitrator, secondStake: STAKE },
    steps: [
      [Buyer, escrow.planDeposit],
      [Seller, escrow.planDeposit],
      [Arbitrator, escrow.planComplete, { winner: Buyer }],
    ],
  },
};

for (const [name, { ceiling, creation, steps }] of Object.entries(JOBS)) {
  test(`a ${name} costs what gas.json says, and at most ${ceiling}`, async (t) => {
    const input = { ...(await purchase(chain, WORDS)), deadline: (await chain.now()) + 30 * 86_400, ...creation };
    const created = await chain.send(escrow.planNewAgreement(hall, input));
    const agreement = escrow.newAgreementId(hall, created);
    let gas = Number(created.gasUsed);
    for (const [account, plan, rest] of steps) {
      gas += Number((await chain.send(plan(hall, { account, agreement, ...rest }))).gasUsed);
    }

    t.diagnostic(`${gas} gas, and ${RECORDED[name]} recorded`);
    assert.equal((await escrow.getAgreement(hall, { id: agreement })).status, "Closed");
    assert.ok(Math.abs(gas - RECORDED[name]) <= ZERO_BYTES, `${gas} is not ${RECORDED[name]}`);
    assert.ok(gas <= ceiling);
  });
}
