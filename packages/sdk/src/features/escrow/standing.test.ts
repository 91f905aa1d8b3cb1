// What is said of an agreement's money is what the balances show.

import assert from "node:assert/strict";
import { test } from "node:test";
import { parseEther as ether } from "viem";
import { useChain } from "../../../test/chain.ts";
import { firstEdition } from "../../../test/editions.ts";
import { createAgreement, JURORS } from "../../../test/escrow.ts";
import * as sdk from "../../index.ts";
import * as escrow from "./index.ts";
import { placeOf } from "./split.ts";

const chain = await useChain();
const { hall } = chain;
const { Arbitrator, Buyer, Seller, Owner } = sdk.DEMO_ACCOUNTS;

async function told(deal, on = hall) {
  const agreement = await deal.read();
  const record = await escrow.getAgreementRecord(on, { agreement });
  const now = await chain.now();
  return {
    label: sdk.inEnglish(escrow.agreementLabel(agreement, now, record)),
    stands: escrow.describeAgreement(agreement, now, record).stands.join(" "),
    events: record.events.map((event) => escrow.eventMessages(agreement, event).map(sdk.inEnglish).join(" ")),
    money: escrow.whereMoneyIs(agreement, record),
  };
}

async function expire(deal) {
  await chain.skipTime(30 * sdk.DAY);
  await deal.act(Owner, escrow.planExpire);
}

test("a job's headline counts every payment, and says so if it cannot", async () => {
  const deal = await createAgreement(chain, { firstStake: ether("9") });
  for (const _ of [1, 2]) await deal.act(Buyer, escrow.planRelease, { amount: ether("3") });
  assert.match((await told(deal)).stands, new RegExp(`So far, 6 ETH went to ${Seller}`));
  await deal.act(Buyer, escrow.planRelease, { amount: ether("3") });
  assert.equal((await told(deal)).stands, `All the money was released. In all, 9 ETH went to ${Seller}.`);

  const agreement = await deal.read();
  const whole = await escrow.getAgreementRecord(hall, { agreement });
  const pruned = { ...whole, original: undefined, complete: false, events: whole.events.slice(-1) };
  assert.deepEqual(escrow.amountInBrief(agreement, whole), { total: ether("9") });
  assert.equal(escrow.amountInBrief(agreement, pruned), undefined);
  assert.match(
    escrow.describeAgreement(agreement, 0, pruned).stands[1],
    /At the close, 3 ETH.*earlier payments are not/,
  );
});

const ENDINGS = {
  Paid: [{ paysSecondAtDeadline: true }, expire],
  Refunded: [{}, expire],
  "Part paid": [{}, (deal) => deal.act(Buyer, escrow.planRelease, { amount: 1n }).then(() => expire(deal))],
  "Never started": [{ secondStake: 1n }, expire],
  Conceded: [
    { secondStake: ether("1") },
    (deal) =>
      deal.act(Seller, escrow.planDeposit).then(() => deal.act(Buyer, escrow.planRelease, { amount: ether("2") })),
  ],
};
for (const [label, [changes, end]] of Object.entries(ENDINGS)) {
  test(`"${label}" goes by what became of the money`, async () => {
    const deal = await createAgreement(chain, changes);
    await end(deal);

    assert.equal((await told(deal)).label, label);
  });
}

test("a payout that failed is due, and is paid only once it is withdrawn", async () => {
  const deal = await createAgreement(chain, { firstStake: ether("5") });
  await deal.act(Buyer, escrow.planDispute);
  await chain.rpc("hardhat_setCode", Seller, "0x5f5ffd");
  await deal.act(Buyer, escrow.planRelease, { amount: ether("1") });
  await deal.act(Arbitrator, escrow.planRuling, { shares: { first: 1n, second: 3n } });

  const waiting = await told(deal);
  assert.equal(
    waiting.stands,
    `It ended with a ruling. In all, 1 ETH went to ${Buyer}. 4 ETH could not be paid to ${Seller}, and waits for them here.`,
  );
  assert.deepEqual(waiting.events.slice(3), [
    `${Buyer} released 1 ETH, which was due to ${Seller}.`,
    `1 ETH could not be paid to ${Seller}, and became a credit.`,
    `${Arbitrator} ruled. 1 ETH went to ${Buyer} and 3 ETH was due to ${Seller}.`,
    `3 ETH could not be paid to ${Seller}, and became a credit.`,
  ]);
  assert.deepEqual([waiting.label, waiting.money.toSecond, waiting.money.waiting], ["Payout waiting", 0n, ether("4")]);

  await chain.rpc("hardhat_setCode", Seller, "0x");
  await deal.act(Seller, escrow.planWithdrawCredit, { to: Owner });
  const paid = await told(deal);
  assert.equal(paid.stands, `It ended with a ruling. In all, 1 ETH went to ${Buyer} and 4 ETH to ${Seller}.`);
  assert.deepEqual([paid.label, paid.money.toSecond, paid.money.waiting], ["Decided", ether("4"), 0n]);
});

test("a first-edition jury that splits between two ways of repaying the buyer has no verdict", async () => {
  const before = await firstEdition(chain);
  const { hall } = before;
  const panel = { name: "Panel", members: JURORS, threshold: 3 };
  const arbitrator = sdk.newJuryAddress(hall, await chain.send(sdk.planNewJury(hall, { account: Owner, ...panel })));
  const deal = await createAgreement(before, { arbitrator });
  await deal.act(Buyer, escrow.planDispute);
  const { ballotId, deadline } = await deal.read();
  const vote = async (juror, choice) =>
    chain.send(
      sdk.planVote(hall, { account: juror, ballot: await sdk.getBallot(hall, { id: ballotId }), choices: [choice] }),
    );

  await vote(JURORS[0], 1);
  await vote(JURORS[1], 1);
  assert.match((await told(deal, hall)).stands, /held until the jury rules/);
  await vote(JURORS[2], 3);
  const { label, stands } = await told(deal, hall);
  const when = new Date(deadline * 1000).toISOString().slice(0, 19);
  assert.equal(label, "No verdict");
  assert.match(stands, new RegExp(`No verdict can come.*settle.*from ${when}.*1 ETH goes back to ${Buyer}`));
  assert.doesNotMatch(stands, /held until/);
});

test("an offer's place on the scale gives that offer back, and only all or nothing is at an end", () => {
  for (let place = 0; place <= 100; place++) assert.equal(placeOf(escrow.splitAt({ pot: 1_003n }, place)), place);

  assert.deepEqual(escrow.splitAt({ pot: 7n }, 0), { toFirst: 7n, toSecond: 0n });
  assert.equal(placeOf({ toFirst: 999_999n, toSecond: 1n }), 1);
  assert.equal(placeOf({ toFirst: 1n, toSecond: 999_999n }), 99);
});
