import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as sdk from "@guildhall/sdk";
import * as escrow from "@guildhall/sdk/escrow";
import { useChain } from "@guildhall/sdk/testing/chain";
import { serveFaultyNode } from "@guildhall/sdk/testing/faultyNode";
import { parseEther, parseGwei, toHex } from "viem";
import { accountOf, statusOf, until, untilSent } from "../../test/election.ts";
import { newFolder } from "../../test/folders.ts";
import { jobFor, penniless, relayFor, requestIn } from "../../test/jobs.ts";

const chain = await useChain();
const { DAY, HOUR } = sdk;
const { Buyer } = sdk.DEMO_ACCOUNTS;
const { account, wallet } = penniless(chain, "designer");
const skipTo = async (time) => chain.skipTime(time - (await chain.now()));
const pending = () => chain.rpc("eth_pendingTransactions");
const kindsIn = async ({ id }) =>
  (await escrow.getAgreementRecord(chain.hall, { agreement: id })).events.map(({ kind }) => kind).slice(2);

/** The relay accepts a step, and its transaction stays in the pool. */
async function held(t, plan, options = {}, reached = chain) {
  const relay = await relayFor(t, reached, { accounts: [account], ...options });
  const planned = await plan;
  await chain.rpc("evm_setAutomine", false);
  t.after(() => chain.rpc("evm_setAutomine", true));
  const handed = await escrow.sendForFree(relay.hall, { wallet, plan: planned });
  await until(async () => (await pending()).length === 1);
  return {
    ...relay,
    handed,
    /** As if no block would ever take it. The relay offers it again only after 30 seconds. */
    async lose() {
      await chain.rpc("hardhat_dropTransaction", (await pending())[0].hash);
      await chain.rpc("evm_setAutomine", true);
    },
  };
}

/** Mines a plan in one block with the relay's transaction, and ahead of it. */
async function overtake(plan) {
  const { account: from, steps } = await plan;
  const fee = toHex(parseGwei("500"));
  const { to, data } = steps[0];
  await chain.rpc("eth_sendTransaction", {
    from,
    to,
    data,
    gas: toHex(900_000),
    maxFeePerGas: fee,
    maxPriorityFeePerGas: fee,
  });
  await chain.rpc("evm_mine");
  await chain.rpc("evm_setAutomine", true);
}

test("an action is sent, and done only once it is in a block", async (t) => {
  const job = await jobFor(chain, account);
  const { hall, handed, look, post, transactions } = await held(t, requestIn(chain, job, account));
  assert.deepEqual(await look(handed), { state: "sent" });
  assert.equal((await post("actions", escrow.actionToJson(handed.action))).status, "waiting");
  const second = escrow.sendForFree(hall, { wallet, plan: await requestIn(chain, job, account, 500n) });
  await assert.rejects(second, { code: "ActionWaiting" });

  const [{ hash }] = await pending();
  await chain.rpc("evm_mine");
  assert.equal((await look(handed)).receipt.transactionHash, hash);
  assert.deepEqual([await kindsIn(job), await transactions()], [["Requested"], 1]);
});

describe("near a deadline", () => {
  const DEADLINES = {
    "a request": async (job) => [(await job.read()).deadline, () => requestIn(chain, job, account)],
    "a dispute": async (job) => [
      (await job.read()).deadline,
      () => escrow.planDispute(chain.hall, { account, agreement: job.id }),
    ],
    async "the acceptance of an offer"(job) {
      const expiry = (await chain.now()) + DAY;
      await job.act(Buyer, escrow.planOffer, { toFirst: 500n, toSecond: 500n, expiry });
      return [expiry, () => escrow.planAcceptOffer(chain.hall, { account, agreement: job.id })];
    },
    async "a buyer's refusal"(job) {
      const action = await escrow.signAction(chain.hall, { wallet, plan: await requestIn(chain, job, account) });
      await chain.send(escrow.planSendAction(chain.hall, { account: Buyer, action }));
      const plan = () => escrow.planAskForChanges(chain.hall, { account: Buyer, agreement: job.id, text: "No" });
      return [(await job.read()).details.request.dueAt, plan];
    },
  };

  for (const [name, setUp] of Object.entries(DEADLINES)) {
    test(`${name} is refused, however long its signature lasts`, async (t) => {
      const [deadline, planned] = await setUp(await jobFor(chain, account));
      const { hall, post } = await relayFor(t, chain, { accounts: [account, Buyer] });
      await skipTo(deadline - 600);
      const plan = await planned();
      assert.deepEqual(await escrow.getFreeOffer(hall, { plan }), { sponsored: true, needsSignature: true, deadline });

      await skipTo(deadline - 100);
      const offer = await escrow.getFreeOffer(hall, { plan });
      assert.deepEqual([offer.code, /Send it yourself now/.test(offer.reason)], ["TooLateForRelay", true]);
      const signer = plan.account === Buyer ? sdk.localWallet(chain.config, Buyer) : wallet;
      const action = await escrow.signAction(hall, { wallet: signer, plan });
      assert.equal((await post("actions", escrow.actionToJson(action))).error.code, "TooLateForRelay");
    });
  }

  test("one that is held up is late while there is still time, and sent directly it acts once", async (t) => {
    const job = await jobFor(chain, account);
    const { deadline } = await job.read();
    await skipTo(deadline - 400);
    const { hall, handed, look, lose } = await held(t, requestIn(chain, job, account));
    await lose();
    assert.ok(handed.lateFrom <= deadline - 300);
    await skipTo(handed.lateFrom);
    assert.equal((await look(handed)).state, "late");

    await chain.rpc("hardhat_setBalance", account, toHex(parseEther("1")));
    const plan = await escrow.planSendYourself(hall, { handed });
    const { transactionHash } = await sdk.execute(hall, wallet, plan);
    assert.equal((await look(handed)).receipt.transactionHash, transactionHash);
    await assert.rejects(sdk.execute(hall, wallet, plan), { code: "InvalidAccountNonce" });
    assert.deepEqual(await kindsIn(job), ["Requested"]);
  });

  test("one that misses it says so, though the relay still calls it waiting", async (t) => {
    const job = await jobFor(chain, account);
    const { deadline } = await job.read();
    await skipTo(deadline - 400);
    const { handed, look, lose, url } = await held(t, requestIn(chain, job, account));
    await lose();
    await skipTo(deadline);

    const { state, error } = await look(handed);
    assert.deepEqual([state, error.code, (await statusOf(url)).waiting], ["failed", "TooLateForRelay", 1]);
    assert.match(error.message, /did not deliver this before/);
  });
});

test("a relay that goes away is late at once, and its action has failed when the signature expires", async (t) => {
  const { handed, look, lose, stop } = await held(t, requestIn(chain, await jobFor(chain, account), account));
  await stop();
  await lose();
  assert.match(sdk.inEnglish((await look(handed)).reason), /not answering/);
  await chain.skipTime(HOUR);
  assert.equal((await look(handed)).error.code, "ActionExpired");
});

test("an accepted action outlasts a restart", async (t) => {
  const job = await jobFor(chain, account);
  const kept = { folder: newFolder(), account: accountOf("relay") };
  const { handed, lose, stop } = await held(t, requestIn(chain, job, account), kept);
  await stop();
  await lose();

  await (await relayFor(t, chain, kept)).reach(handed, "done");
  assert.deepEqual(await kindsIn(job), ["Requested"]);
});

test("an action that is overtaken in its block is paid for once, and fails with the contract's reason", async (t) => {
  const job = await jobFor(chain, account);
  const { handed, reach, transactions } = await held(t, requestIn(chain, job, account));
  await overtake(escrow.planRelease(chain.hall, { account: Buyer, agreement: job.id, amount: 1n }));

  assert.equal((await reach(handed, "failed")).error.code, "AgreementChanged");
  assert.equal(await transactions(), 1);
});

test("an action that failed in a block is not paid for again, though it would now succeed", async (t) => {
  const job = await jobFor(chain, account);
  const split = { toFirst: 500n, toSecond: 500n };
  await job.act(Buyer, escrow.planOffer, split);
  const accepting = escrow.planAcceptOffer(chain.hall, { account, agreement: job.id });
  const { handed, look, post, url, transactions } = await held(t, accepting);
  await overtake(escrow.planWithdrawOffer(chain.hall, { account: Buyer, agreement: job.id }));
  await untilSent(url);
  await job.act(Buyer, escrow.planOffer, split);

  assert.equal((await post("actions", escrow.actionToJson(handed.action))).http, 422);
  assert.deepEqual([(await look(handed)).state, await transactions()], ["late", 1]);
});

test("nor is it while the node hides its receipt", async (t) => {
  const job = await jobFor(chain, account);
  const split = { toFirst: 500n, toSecond: 500n };
  await job.act(Buyer, escrow.planOffer, split);
  const isLookUp = ({ method }) => method === "eth_getTransactionReceipt";
  const node = await serveFaultyNode(chain.url, {
    rewrite: (call, answer) => (isLookUp(call) ? { ...answer, result: null } : undefined),
  });
  const behind = { ...chain, config: { ...chain.config, rpcUrls: [node.url] } };
  const accepting = escrow.planAcceptOffer(chain.hall, { account, agreement: job.id });
  const { transactions } = await held(t, accepting, {}, behind);
  t.after(() => node.stop());
  await overtake(escrow.planWithdrawOffer(chain.hall, { account: Buyer, agreement: job.id }));
  await job.act(Buyer, escrow.planOffer, split);

  const looked = node.calls.filter(isLookUp).length;
  await until(async () => node.calls.filter(isLookUp).length > looked + 5 || (await transactions()) > 1);
  assert.equal(await transactions(), 1);
});

test("a revoked action has failed, and a call that someone else sent first is done", async (t) => {
  const job = await jobFor(chain, account);
  await chain.rpc("hardhat_setBalance", account, toHex(parseEther("1")));
  const asked = await held(t, requestIn(chain, job, account));
  await asked.lose();
  await sdk.execute(
    chain.hall,
    wallet,
    await escrow.planRevokeAction(chain.hall, { account, action: asked.handed.action }),
  );
  assert.equal((await asked.look(asked.handed)).error.code, "InvalidAccountNonce");
  await asked.stop();

  await sdk.execute(chain.hall, wallet, await requestIn(chain, job, account));
  await chain.skipTime(3 * DAY);
  const due = await held(t, escrow.planPayRequest(chain.hall, { account, agreement: job.id }));
  await due.lose();
  const { transactionHash } = await job.act(Buyer, escrow.planPayRequest);
  assert.equal((await due.look(due.handed)).receipt.transactionHash, transactionHash);
});

test("a wallet that turns to burning gas holds up nobody, and costs nothing more", async (t) => {
  const other = penniless(chain, "smart wallet");
  const jobs = [await jobFor(chain, account), await jobFor(chain, other.account), await jobFor(chain, account)];
  const plan = await requestIn(chain, jobs[1], other.account);
  const relay = await held(t, requestIn(chain, jobs[0], account), { accounts: [account, other.account] });
  const action = await escrow.signAction(chain.hall, { wallet: other.wallet, plan });
  // It answers every question with ERC-1271's yes, and later with an endless loop.
  await chain.rpc("hardhat_setCode", other.account, "0x631626ba7e60e01b5f5260205ff3");
  assert.equal((await relay.post("actions", escrow.actionToJson({ ...action, signature: "0x01" }))).http, 202);
  await chain.rpc("hardhat_setCode", other.account, "0x5b5f56");
  const last = await escrow.sendForFree(relay.hall, { wallet, plan: await requestIn(chain, jobs[2], account) });
  await chain.rpc("evm_mine");
  await chain.rpc("evm_setAutomine", true);

  await relay.reach(last, "done");
  assert.deepEqual([await kindsIn(jobs[1]), await relay.transactions()], [[], 2]);
});

test("it is found done long afterwards, through a node that serves one block's logs at a time", async (t) => {
  const { handed } = await held(t, requestIn(chain, await jobFor(chain, account), account));
  await chain.rpc("evm_mine");
  await chain.rpc("hardhat_mine", toHex(20_000));
  const node = await serveFaultyNode(chain.url);
  t.after(() => node.stop());
  node.logSpan = 1;
  const hall = sdk.connect({ ...chain.config, rpcUrls: [node.url] });

  assert.equal((await escrow.checkHanded(hall, { handed, head: await sdk.getHead(hall) })).state, "done");
});
