import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as sdk from "@guildhall/sdk";
import { getBallot, sendToRelay, signVote } from "@guildhall/sdk/ballots";
import * as escrow from "@guildhall/sdk/escrow";
import { useChain } from "@guildhall/sdk/testing/chain";
import { firstEdition } from "@guildhall/sdk/testing/editions";
import { createAgreement, formJury, JURORS, purchase } from "@guildhall/sdk/testing/escrow";
import { parseEther, parseGwei, toHex } from "viem";
import { untilSent } from "../../test/election.ts";
import { newFolder } from "../../test/folders.ts";
import { jobFor, penniless, relayFor, requestIn } from "../../test/jobs.ts";
import { mostDailyCost } from "../index.ts";

const chain = await useChain();
const { DAY } = sdk;
const { Arbitrator, Buyer, Seller } = sdk.DEMO_ACCOUNTS;
const { account, wallet } = penniless(chain, "designer");
const REFUSES_ETHER = "0x5f5ffd";
const asHer = ({ id }, plan, rest = {}) => plan(chain.hall, { account, agreement: id, ...rest });
const callOf = ({ id }, name, rest = {}) => ({ name, agreementId: `${id}`, ...rest });
const codeOf = async (answer) => (await answer).error?.code;

/** She acts at someone else's expense, and not the relay's. */
async function passOn(plan) {
  const action = await escrow.signAction(chain.hall, { wallet, plan: await plan });
  await chain.send(escrow.planSendAction(chain.hall, { account: Arbitrator, action }));
}

describe("a listed account with no ether", () => {
  test("asks with a signature, and is paid after each review period with none", async (t) => {
    const { hall } = await relayFor(t, chain, { accounts: [account] });
    const job = await jobFor(chain, account);
    for (const paid of [400n, 800n]) {
      await escrow.executeForFree(hall, wallet, await requestIn(chain, job, account));
      await chain.skipTime(3 * DAY);
      await escrow.executeForFree(hall, undefined, await asHer(job, escrow.planPayRequest));
      assert.equal(await chain.balanceOf(account), paid);
    }
  });

  test("makes an agreement, and writes the longest note that it takes", async (t) => {
    const { hall } = await relayFor(t, chain, { accounts: [account] });
    const plan = await escrow.planNewAgreement(hall, { account, ...(await purchase(chain, { second: account })) });
    const id = escrow.newAgreementId(hall, await escrow.executeForFree(hall, wallet, plan));
    const text = "x".repeat(16_300);
    await escrow.executeForFree(hall, wallet, await asHer({ id }, escrow.planSubmitEvidence, { text }));

    const { events } = await escrow.getAgreementRecord(hall, { agreement: id });
    assert.deepEqual([events[1].by, events[1].evidence.text], [account, text]);
  });

  test("disputes before a jury with one signature, and has the case settled with none", async (t) => {
    const { hall } = await relayFor(t, chain, { accounts: [account] });
    const job = await jobFor(chain, account, { arbitrator: await formJury(chain) });
    const signing = t.mock.method(wallet.account, "signTypedData");
    await escrow.executeForFree(hall, wallet, await asHer(job, escrow.planDispute));

    const { ballotId } = await job.read();
    for (const [place, choice] of [5, 4].entries()) {
      const vote = { account: JURORS[place], ballot: ballotId, choices: [choice] };
      await chain.send(sdk.planVote(hall, vote));
    }
    await chain.skipTime(12 * DAY);
    await escrow.executeForFree(hall, wallet, await asHer(job, escrow.planSettleCase));
    assert.deepEqual([(await job.read()).reason, signing.mock.callCount()], ["Ruled", 1]);
  });

  test("has a credit passed on, and an agreement expired", async (t) => {
    const { hall } = await relayFor(t, chain, { accounts: [account] });
    const job = await jobFor(chain, account, { paysSecondAtDeadline: true, reviewDays: 0 });
    await passOn(requestIn(chain, job, account));
    await chain.rpc("hardhat_setCode", account, REFUSES_ETHER);
    await job.act(Buyer, escrow.planRelease, { amount: 400n });
    await chain.rpc("hardhat_setCode", account, "0x");

    await escrow.executeForFree(
      hall,
      undefined,
      await job.read().then((agreement) => escrow.planSendCredit(hall, { account: Buyer, agreement })),
    );
    assert.equal(await chain.balanceOf(account), 400n);
    await chain.skipTime(7 * DAY);
    await escrow.executeForFree(hall, undefined, await asHer(job, escrow.planExpire));
    assert.equal(await chain.balanceOf(account), 1000n);
  });

  test("is offered nothing that pays in, and nothing outside agreements", async (t) => {
    const { hall, post } = await relayFor(t, chain, { accounts: [Buyer] });
    const open = await createAgreement(chain, {}, Seller);
    const deposit = await escrow.planDeposit(hall, { account: Buyer, agreement: open.id });
    const bank = await sdk.planNewBank(hall, { account: Buyer, name: "Club" });
    assert.equal((await escrow.getFreeOffer(hall, { plan: deposit })).code, "PaymentNotSignable");
    assert.equal((await escrow.getFreeOffer(hall, { plan: bank })).code, "NotForwardable");

    const plan = await escrow.planCancelAgreement(hall, { account: Buyer, agreement: open.id });
    const signed = await escrow.signAction(hall, { wallet: sdk.localWallet(chain.config, Buyer), plan });
    const altered = (change) => codeOf(post("actions", escrow.actionToJson({ ...signed, ...change })));
    assert.equal(await altered({ data: deposit.steps[0].data }), "PaymentNotSignable");
    assert.equal(await altered({ to: bank.steps[0].to }), "NotForwardable");
    assert.equal(await altered({ expiry: signed.expiry + 1 }), "ActionNotSigned");
    assert.equal(await altered({ chainId: 1 }), "WrongChain");
  });

  test("has a first-edition agreement expired, and is told that it takes nothing signed", async (t) => {
    const site = await firstEdition(chain);
    const { hall } = await relayFor(t, site, { accounts: [Buyer] });
    const { id, read } = await createAgreement(site);
    const dispute = await escrow.planDispute(hall, { account: Buyer, agreement: id });
    assert.equal((await escrow.getFreeOffer(hall, { plan: dispute })).code, "NotForwardable");

    await chain.skipTime(7 * DAY);
    await escrow.executeForFree(hall, undefined, await escrow.planExpire(hall, { account: Buyer, agreement: id }));
    assert.equal((await read()).reason, "Expired");
  });
});

describe("a stranger who names a listed account", () => {
  test("gets nothing sent, even after paying it, until the account itself signs", async (t) => {
    const { hall, post, transactions } = await relayFor(t, chain, { accounts: [account] });
    const job = await jobFor(chain, account, { paysSecondAtDeadline: true, reviewDays: 0 });
    await job.act(Buyer, escrow.planRelease, { amount: 1n });
    await chain.rpc("hardhat_setCode", account, REFUSES_ETHER);
    await job.act(Buyer, escrow.planRelease, { amount: 1n });
    await chain.rpc("hardhat_setCode", account, "0x");
    assert.equal(await codeOf(post("calls", callOf(job, "sendCredit", { owner: account }))), "NotSponsored");
    await job.act(Buyer, escrow.planSendCredit);

    const own = await escrow.planDispute(hall, { account: Buyer, agreement: job.id });
    const action = await escrow.signAction(hall, { wallet: sdk.localWallet(chain.config, Buyer), plan: own });
    assert.equal(await codeOf(post("actions", escrow.actionToJson(action))), "NotSponsored");
    await chain.skipTime(7 * DAY);
    const refused = await post("calls", callOf(job, "expire"));
    assert.deepEqual([refused.http, refused.error.code, await transactions()], [403, "NotSponsored", 0]);
    assert.doesNotMatch(refused.error.message, /vote/);

    const plan = await asHer(job, escrow.planExpire);
    assert.equal((await escrow.getFreeOffer(hall, { plan })).needsSignature, true);
    await escrow.executeForFree(hall, wallet, plan);
    assert.equal(await chain.balanceOf(account), 1000n);
  });

  test("does not have his own refund paid for, where the account did take part", async (t) => {
    const { post } = await relayFor(t, chain, { accounts: [account] });
    const job = await jobFor(chain, account);
    await passOn(asHer(job, escrow.planSubmitEvidence, { text: "Hello" }));
    await chain.skipTime(7 * DAY);
    assert.equal(await codeOf(post("calls", callOf(job, "expire"))), "NotSponsored");
  });

  test("gets nothing unsigned sent in a token that the site does not list", async (t) => {
    const { post } = await relayFor(t, { ...chain, config: { ...chain.config, tokens: [] } }, { accounts: [account] });
    await sdk.drawFromFaucet(chain.hall, { account: Buyer });
    const job = await jobFor(chain, account, { asset: sdk.knownAssets(chain.config)[1] });
    await passOn(requestIn(chain, job, account));
    await chain.skipTime(3 * DAY);
    assert.equal(await codeOf(post("calls", callOf(job, "payRequest"))), "NotSponsored");
  });
});

test("a listed agreement covers its parties and its jurors, there and nowhere else", async (t) => {
  const arbitrator = await formJury(chain);
  const job = await jobFor(chain, account, { arbitrator });
  const other = await jobFor(chain, account, { arbitrator });
  const { hall, url } = await relayFor(t, chain, { agreements: [job.id], chairs: [] });
  const juror = sdk.localWallet(chain.config, JURORS[0]);

  await escrow.executeForFree(hall, wallet, await asHer(job, escrow.planDispute));
  const question = { account: JURORS[0], agreement: job.id, text: "When?" };
  await escrow.executeForFree(hall, juror, await escrow.planAskAsJuror(hall, question));
  const ballot = await getBallot(hall, { id: (await job.read()).ballotId });
  await sendToRelay(hall, { vote: await signVote(hall, { wallet: juror, ballot, choices: [1] }) });
  await untilSent(url);
  assert.equal((await getBallot(hall, ballot)).voteCount, 1);

  const elsewhere = await escrow.getFreeOffer(hall, { plan: await asHer(other, escrow.planDispute) });
  assert.deepEqual([elsewhere.code, /vote/.test(elsewhere.reason)], ["NotSponsored", false]);
  await other.act(Buyer, escrow.planDispute);
  const unlisted = await getBallot(hall, { id: (await other.read()).ballotId });
  const vote = await signVote(hall, { wallet: juror, ballot: unlisted, choices: [1] });
  await assert.rejects(sendToRelay(hall, { vote }), { code: "NotSponsored" });
});

describe("an allowance", () => {
  const note = (job) => asHer(job, escrow.planSubmitEvidence, { text: "More" });

  test("bounds the cost as worked out, outlasts a restart, and is there again a day later", async (t) => {
    const terms = { accounts: [account], agreements: [], allowance: 600_000, maxFee: 3, folder: newFolder() };
    const job = await jobFor(chain, account);
    const first = await relayFor(t, chain, terms);
    let limits = 0n;
    while ((await escrow.getFreeOffer(first.hall, { plan: await note(job) })).sponsored) {
      const { transactionHash } = await escrow.executeForFree(first.hall, wallet, await note(job));
      limits += BigInt((await chain.rpc("eth_getTransactionByHash", transactionHash)).gas);
    }
    assert.ok(limits > 300_000n && limits <= 600_000n, `${limits}`);
    assert.equal(mostDailyCost(terms), 600_000n * parseGwei("3"));
    assert.ok(parseEther("1000") - (await chain.balanceOf(first.address)) <= mostDailyCost(terms));
    await first.stop();

    const { hall, post } = await relayFor(t, chain, terms);
    const text = "Past the offer. ".repeat(300);
    const action = await escrow.signAction(hall, {
      wallet,
      plan: await asHer(job, escrow.planSubmitEvidence, { text }),
    });
    assert.equal(await codeOf(post("actions", escrow.actionToJson(action))), "AllowanceSpent");
    await chain.skipTime(DAY);
    await escrow.executeForFree(hall, wallet, await note(job));
  });

  test("holds when many actions come at once", async (t) => {
    const jobs = [];
    for (let made = 0; made < 6; made++) jobs.push(await jobFor(chain, account));
    const { hall, post, url, transactions } = await relayFor(t, chain, { accounts: [account], allowance: 400_000 });
    const signed = await Promise.all(
      jobs.map(async (job) => escrow.signAction(hall, { wallet, plan: await note(job) })),
    );
    const answers = await Promise.all(signed.map((action) => post("actions", escrow.actionToJson(action))));
    await untilSent(url);
    assert.deepEqual(answers.map(({ http }) => http).sort(), [202, 202, 409, 409, 409, 409]);
    assert.equal(await transactions(), 2);
  });

  test("keeps half for what its owner signs, whatever others ask for in her name", async (t) => {
    const jobs = [await jobFor(chain, account), await jobFor(chain, account)];
    for (const job of jobs) await passOn(requestIn(chain, job, account));
    await chain.skipTime(3 * DAY);
    const { hall, post } = await relayFor(t, chain, { accounts: [account], allowance: 1_200_000 });

    assert.equal((await post("calls", callOf(jobs[0], "payRequest"))).http, 202);
    assert.equal(await codeOf(post("calls", callOf(jobs[1], "payRequest"))), "AllowanceSpent");
    await escrow.executeForFree(hall, wallet, await asHer(jobs[1], escrow.planPayRequest));
    assert.equal(await chain.balanceOf(account), 800n);
  });

  test("is not promised by a relay whose account could not pay", async (t) => {
    const { hall, address } = await relayFor(t, chain, { accounts: [account] });
    await chain.rpc("hardhat_setBalance", address, toHex(1000));
    const offer = await escrow.getFreeOffer(hall, { plan: await note(await jobFor(chain, account)) });
    assert.equal(offer.code, "RelayUnavailable");
  });
});

test("malformed requests are refused with their cause", async (t) => {
  const { post, url } = await relayFor(t, chain, { accounts: [account] });
  for (const body of [
    null,
    7,
    [],
    {},
    { name: "refund", agreementId: "1" },
    { name: "sendCredit", agreementId: "1" },
  ]) {
    for (const kind of ["actions", "calls"]) assert.equal((await post(kind, body)).http, 400, JSON.stringify(body));
  }
  assert.equal((await post("calls", { name: "expire", agreementId: "99" })).http, 404);
  assert.equal((await post("actions", "x".repeat(50_000))).http, 413);
  const paths = [
    "actions/0x12",
    `actions/${account}?gas=-1`,
    `actions/${account}?agreementId=x`,
    `actions/${account}/x`,
  ];
  for (const path of [...paths, "calls", "calls/status?name=expire"]) {
    assert.equal((await fetch(`${url}/v1/${path}`)).status, 400, path);
  }
});
