// What someone is told before they create an agreement or pay into one.

import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { parseEther } from "viem";
import { useChain } from "../../../test/chain.ts";
import { createAgreement, formJury, purchase } from "../../../test/escrow.ts";
import * as sdk from "../../index.ts";
import * as escrow from "./index.ts";

const chain = await useChain();
const { hall, config } = chain;
const { DAY } = sdk;
const { Arbitrator, Buyer, Seller } = sdk.DEMO_ACCOUNTS;

/** The plans of the seller who creates it and of the buyer who pays. */
async function reviews(changes) {
  const creating = await escrow.planNewAgreement(hall, { account: Seller, ...(await purchase(chain, changes)) });
  const deal = await createAgreement(chain, changes, Seller);
  return [creating, await escrow.planDeposit(hall, { account: Buyer, agreement: await deal.read() })];
}

const rowsOf = ({ messages }) =>
  messages.receipt.rows.map(({ label, value }) => ({ label: sdk.inEnglish(label), text: sdk.inEnglish(value) }));

describe("whoever creates and whoever pays is warned of", () => {
  const RISKS = {
    "a deadline minutes away": [
      (now) => ({ deadline: now + 1_200 }),
      /only \d+ minutes away. Then the money goes back/,
    ],
    "a deadline decades away": [(now) => ({ deadline: now + 46 * 365 * DAY }), /about 46 years away.*stays locked/],
    "a pay-by time at the deadline": [
      (now) => ({ deadline: now + 9 * DAY, payBy: now + 9 * DAY }),
      /until the deadline.*no time to deliver or to dispute/,
    ],
    "a wager that can be joined after the result": [() => ({ secondStake: parseEther("1") }), /only if they have won/],
    "one day to rule": [() => ({ rulingDays: 1 }), /only 1 day to hear both sides.*goes back to the buyer/],
  };
  for (const [risk, [changesAt, warning]] of Object.entries(RISKS)) {
    test(risk, async () => {
      for (const { warnings } of await reviews(changesAt(await chain.now())))
        assert.match(warnings.join("\n"), warning);
    });
  }

  test("none of these where the times are ordinary", async () => {
    const wager = { secondStake: parseEther("1"), payBy: (await chain.now()) + DAY };
    for (const { warnings } of [...(await reviews({})), ...(await reviews(wager))]) {
      assert.doesNotMatch(warnings.join("\n"), /deadline|pay in|to hear both sides/);
    }
  });
});

test("a buyer who pays just before a deadline that pays the seller is told so", async () => {
  const deal = await createAgreement(chain, { paysSecondAtDeadline: true }, Seller);
  const agreement = await deal.read();
  await chain.rpc("evm_mine", agreement.deadline - 9 * 60);
  const { warnings } = await escrow.planDeposit(hall, { account: Buyer, agreement });

  assert.match(
    warnings[0],
    new RegExp(`only 9 minutes away. Then the whole payment goes to ${Seller}, whether or not`),
  );
});

test("both reviews show the title, the terms, each milestone and the people", async () => {
  const milestones = [
    { name: "Sketch", amount: parseEther("0.25") },
    { name: "Sketch", amount: parseEther("0.75") },
  ];
  for (const plan of await reviews({ title: "Shop sign", terms: "Oak.\nTwo coats.", milestones })) {
    assert.deepEqual(rowsOf(plan), [
      { label: "Title", text: "Shop sign" },
      { label: "Terms", text: "Oak.\nTwo coats." },
      { label: "Milestone 1: 0.25 ETH", text: "Sketch" },
      { label: "Milestone 2: 0.75 ETH", text: "Sketch" },
      { label: "Buyer", text: Buyer },
      { label: "Seller", text: Seller },
      { label: "Arbitrator", text: Arbitrator },
    ]);
  }
});

test("the fee that a review gives is what an outright winner really bears", async () => {
  const changes = { firstStake: parseEther("2"), feeBps: 500 };
  const deal = await createAgreement(chain, changes);
  const disputing = await escrow.planDispute(hall, { account: Seller, agreement: await deal.read() });
  for (const { sentences } of [...(await reviews(changes)), disputing]) {
    assert.match(sentences.join(" "), /0.1 ETH of 2 ETH. It comes off the top.*wins outright gets only 1.9 ETH/);
  }

  await chain.send(disputing);
  const before = await chain.balanceOf(Seller);
  await deal.act(Arbitrator, escrow.planComplete, { winner: Seller });
  assert.equal((await chain.balanceOf(Seller)) - before, parseEther("1.9"));
});

describe("a wager", () => {
  const wager = { secondStake: parseEther("1"), sides: { first: "Oxford", second: "Cambridge" } };

  test("publishes who backs what, which must differ", async () => {
    const sides = `The first party (${Buyer}) backs: Oxford\nThe second party (${Seller}) backs: Cambridge`;
    for (const plan of await reviews({ ...wager, terms: "By a length." })) {
      assert.equal(rowsOf(plan)[1].text, `${sides}\n\nBy a length.`);
    }
    await assert.rejects(reviews({ ...wager, sides: { first: "Yes", second: " yes" } }), { field: "sides.second" });
    await assert.rejects(reviews({ ...wager, sides: { first: "", second: "No" } }), { field: "sides.first" });
  });

  test("says that a jury needs a dispute", async () => {
    for (const { sentences } of await reviews({ ...wager, arbitrator: await formJury(chain) })) {
      assert.match(sentences.join(" "), /cannot name a winner without a dispute/);
    }
  });

  test("is conceded whole", async () => {
    const deal = await createAgreement(chain, { ...wager, feeBps: 500 });
    await deal.act(Seller, escrow.planDeposit);
    const before = await chain.balanceOf(Seller);
    await deal.act(Buyer, escrow.planConcede);

    assert.equal((await chain.balanceOf(Seller)) - before, parseEther("2"));
  });

  test("is not what a price and a bond become when a release leaves them equal", async () => {
    const deal = await createAgreement(chain, { firstStake: 3n, secondStake: 1n });
    await deal.act(Seller, escrow.planDeposit);
    await deal.act(Buyer, escrow.planRelease, { amount: 2n });
    const agreement = await deal.read();

    assert.equal(escrow.isWager(agreement, await escrow.getAgreementRecord(hall, { agreement })), false);
  });
});

test("a token from the configuration is the verified asset, and anything else is refused by name", async () => {
  const plan = async (asset) =>
    escrow.planNewAgreement(hall, { account: Buyer, ...(await purchase(chain, { asset, firstStake: 5n })) });

  assert.deepEqual(await plan(config.tokens[0]), await plan(sdk.knownAssets(config)[1]));
  for (const asset of ["tUSD", {}, 1]) await assert.rejects(plan(asset), { code: "InvalidInput", field: "asset" });
});
