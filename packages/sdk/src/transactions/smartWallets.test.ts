import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { createClient, http } from "viem";
import { useChain } from "../../test/chain.ts";
import { createAgreement, purchase } from "../../test/escrow.ts";
import { smartWalletsOn } from "../../test/smartWallet.ts";
import * as escrow from "../features/escrow/index.ts";
import * as sdk from "../index.ts";

const chain = await useChain();
const { hall } = chain;
const { Buyer, Seller, Chair: Courier } = sdk.DEMO_ACCOUNTS;
const newSmartWallet = await smartWalletsOn(chain);
const dollar = sdk.knownAssets(chain.config)[1];

/** Sends as the app does, which takes batches. Every block here is mined at once. */
async function sendAsPage({ wallet }, plan) {
  const ended = async (look) => {
    const { state, error, receipt } = await look(await sdk.getHead(hall));
    if (error) throw error;
    assert.equal(state, "done");
    return receipt;
  };
  const { receipt } = await sdk.sendPlan(hall, wallet, await plan, {
    isStopped: () => false,
    follow: (sent) => ended((head) => sdk.checkSent(hall, { sent, head })),
    followBatch: (id) => ended((head) => sdk.checkSentBatch(hall, { wallet, id, head })),
  });
  return receipt;
}

/** Two payments of 400 wei that wait for the wallet to collect them. */
async function twoDue({ address }) {
  const deadline = (await chain.now()) + sdk.DAY;
  const due = { second: address, firstStake: 400n, deadline, paysSecondAtDeadline: true };
  const deals = [await createAgreement(chain, due), await createAgreement(chain, due)];
  await chain.skipTime(sdk.DAY);
  return Promise.all(deals.map(({ id }) => escrow.planExpire(hall, { account: address, agreement: id })));
}

test("a wallet with no code and no ether approves and pays in one sponsored operation, which deploys it", async () => {
  const smart = await newSmartWallet();
  const account = smart.address;
  await sdk.drawFromFaucet(hall, { account });
  await chain.rpc("hardhat_setBalance", account, "0x0");
  const before = await chain.balanceOf(account, dollar);
  const input = await purchase(chain, { first: account, asset: dollar, firstStake: 900n, payNow: true });
  const plan = await escrow.planNewAgreement(hall, { account, ...input });
  assert.deepEqual([plan.steps.length, await smart.isDeployed()], [2, false]);

  const { status, first } = await escrow.getAgreement(hall, {
    id: escrow.newAgreementId(hall, await sendAsPage(smart, plan)),
  });
  assert.deepEqual([status, first, await smart.isDeployed()], ["Active", account, true]);
  assert.deepEqual([await chain.balanceOf(account), await chain.balanceOf(account, dollar)], [0n, before - 900n]);
});

describe("a payout has the gas that it demands, before the wallet is deployed and after", () => {
  for (const habits of [{ takesGas: "field" }, { takesGas: "capability" }, { returns: "operation" }]) {
    test(`in a wallet with ${JSON.stringify(habits)}`, async () => {
      const smart = await newSmartWallet(habits);
      for (const plan of await twoDue(smart)) await sendAsPage(smart, plan);
      assert.equal(await chain.balanceOf(smart.address), 800n);
    });
  }

  test("from a program that gives simulate's gas to its own bundler", async () => {
    const smart = await newSmartWallet();
    const [{ account, steps }] = await twoDue(smart);
    const wallet = async () =>
      createClient({ account: { address: account, type: "smart" }, transport: http(chain.url) });
    const { gas } = await sdk.simulate(hall, { account, step: steps[0], wallet });
    await smart.answers.eth_sendTransaction({ ...steps[0], gas });
    assert.equal(await chain.balanceOf(account), 400n);
  });
});

describe("an operation that fails in a bundle that succeeds", () => {
  for (const returns of ["transaction", "operation"]) {
    test(`is reported with its reason, by the ${returns}'s hash`, async () => {
      const smart = await newSmartWallet({ takesGas: "never", returns });
      for (const plan of await twoDue(smart)) {
        await assert.rejects(sdk.execute(hall, smart.wallet, plan), { code: "NotEnoughGas" });
      }
      assert.deepEqual([await chain.balanceOf(smart.address), await smart.isDeployed()], [0n, true]);
    });
  }

  test("is reported in a batch that the wallet calls confirmed", async () => {
    const smart = await newSmartWallet();
    const plans = await twoDue(smart);
    const plan = { ...plans[0], steps: [...plans[0].steps, ...plans[0].steps] };
    await assert.rejects(sendAsPage(smart, plan), { code: "Reverted", message: /could not complete/ });
    assert.equal(await chain.balanceOf(smart.address), 0n);
  });
});

test("a stranger's agreement, made later in the same bundle, is not taken for the wallet's own", async () => {
  const creation = async ({ address }) =>
    escrow.planNewAgreement(hall, { account: address, ...(await purchase(chain, { second: address })) });
  for (const takesGas of ["field", "capability"]) {
    const smart = await newSmartWallet({ takesGas });
    const stranger = await newSmartWallet();
    smart.habits.riders.push(await stranger.operationOf((await creation(stranger)).steps));
    const id = escrow.newAgreementId(hall, await sendAsPage(smart, creation(smart)));

    const sellerOf = async (id) => (await escrow.getAgreement(hall, { id })).second;
    assert.deepEqual([await sellerOf(id), await sellerOf(id + 1n)], [smart.address, stranger.address]);
  }
});

test("a wallet that is not deployed is told why it cannot sign, and can once it has sent something", async () => {
  const smart = await newSmartWallet();
  const { address: account, wallet } = smart;
  const { id, read } = await createAgreement(chain, { first: Buyer, second: account, arbitrator: Seller });
  const asking = () => escrow.planRequestPayment(hall, { account, agreement: id, amount: 5n });
  const refusal = { code: "ActionNotSigned", message: /never sent anything/ };
  await assert.rejects(escrow.signAction(hall, { wallet, plan: await asking() }), refusal);

  await sendAsPage(smart, escrow.planSubmitEvidence(hall, { account, agreement: id, text: "Hello" }));
  const action = await escrow.signAction(hall, { wallet, plan: await asking() });
  await chain.send(escrow.planSendAction(hall, { account: Courier, action }));
  assert.equal((await read()).details.request.amount, 5n);
});
