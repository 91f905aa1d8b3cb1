import assert from "node:assert/strict";
import { test } from "node:test";
import { escrowAbi, juryAbi } from "@guildhall/abi";
import papa from "papaparse";
import { encodeFunctionData, getAddress, parseEther, toHex } from "viem";
import { useChain } from "../../../../test/chain.ts";
import { firstEdition, upgraded } from "../../../../test/editions.ts";
import { createAgreement, formJury, JURORS } from "../../../../test/escrow.ts";
import { serveFaultyNode } from "../../../../test/faultyNode.ts";
import * as sdk from "../../../index.ts";
import { planVote } from "../../ballots/index.ts";
import * as escrow from "../index.ts";
import { sealNote } from "../notes.ts";

const chain = await useChain();
const { hall } = chain;
const { Arbitrator, Buyer, Seller } = sdk.DEMO_ACCOUNTS;
const SAFE = getAddress(`0x${"5a".repeat(20)}`);
const EVERYONE = [Buyer, Seller, Arbitrator, ...JURORS];
const start = (await sdk.getHead(hall)).number;

const send = (from, to, abi, functionName, args, value = 0n) =>
  chain.rpc("eth_sendTransaction", {
    from,
    to,
    data: encodeFunctionData({ abi, functionName, args }),
    value: toHex(value),
  });
const call = (from, name, args, value) => send(from, chain.config.contracts.escrow, escrowAbi, name, args, value);
const refusePayments = (address, refuses) => chain.rpc("hardhat_setCode", address, refuses ? "0x5f5ffd" : "0x");

/** How much ether an address gained in a block, apart from the network fee that it paid. */
async function gainIn(block, address) {
  const balance = async (number) => BigInt(await chain.rpc("eth_getBalance", address, toHex(number)));
  const [hash] = (await chain.rpc("eth_getBlockByNumber", toHex(block), false)).transactions;
  const receipt = hash && (await chain.rpc("eth_getTransactionReceipt", hash));
  const fee =
    receipt?.from === address.toLowerCase() ? BigInt(receipt.gasUsed) * BigInt(receipt.effectiveGasPrice) : 0n;
  return { hash, gain: (await balance(block)) - (await balance(block - 1)) + fee };
}

/** Checks everyone's entries against their balances, block by block, and gives them in brief. */
async function balanced(seen = hall) {
  const books = await Promise.all(EVERYONE.map((account) => escrow.getBooks(seen, { account })));
  const all = books.flatMap(({ account, entries }) => entries.map((entry) => ({ ...entry, account })));
  const head = (await sdk.getHead(hall)).number;
  for (let block = start + 1; block <= head; block++) {
    for (const address of [...EVERYONE, SAFE]) {
      const { hash, gain } = await gainIn(block, address);
      const entries = all.filter((entry) => entry.block === block && (entry.paidTo ?? entry.account) === address);
      const booked = entries.reduce((sum, { amount }) => sum + amount, 0n);
      assert.equal(booked, gain, `${address} in block ${block}`);
      for (const entry of entries) assert.equal(entry.transaction, hash);
    }
  }
  assert.deepEqual(
    books.flatMap(({ incomplete }) => incomplete),
    [],
  );
  const brief = ({ kind, amount, released, milestones, fee, paidTo }) =>
    [
      `${kind} ${released || amount}`,
      ...milestones.map(({ name, amount }) => `${name}:${amount}`),
      ...(fee ? [`fee:${fee}`] : []),
      ...(paidTo ? ["elsewhere"] : []),
    ].join(" ");
  return Object.fromEntries(books.map(({ account, entries }) => [account, entries.map(brief)]));
}

const MILESTONES = [
  { name: "Sketch", amount: 300n },
  { name: "Paint", amount: 700n },
];

test("a job: a payment over two milestones, a top-up, a payout address and a ruling with a fee", async () => {
  const deal = await createAgreement(chain, { firstStake: 1_000n, milestones: MILESTONES, feeBps: 1_000 });
  await deal.act(Buyer, escrow.planRelease, { amount: 400n });
  const note = await sealNote(hall, await deal.read(), { text: "", milestones: [{ name: "Hang", amount: 500n }] });
  await call(Buyer, "topUp", [deal.id, (await deal.read()).digest, 500n, note], 500n);
  await call(Seller, "namePayee", [deal.id, SAFE]);
  await deal.act(Buyer, escrow.planRelease, { amount: 100n });
  await deal.act(Seller, escrow.planDispute);
  await deal.act(Arbitrator, escrow.planRuling, { shares: { first: 1n, second: 2n } });

  const books = await balanced();
  assert.deepEqual(books[Seller], [
    "payment 400 Sketch:300 Paint:100",
    "payment 100 Paint:100 elsewhere",
    "ruling 600 fee:100 elsewhere",
  ]);
  assert.deepEqual(books[Buyer], [
    "paidIn -1000",
    "released 400 Sketch:300 Paint:100",
    "topUp -500 Hang:500",
    "released 100 Paint:100 elsewhere",
    "ruling 300 fee:100",
    "released 600 elsewhere",
  ]);
  assert.deepEqual(books[Arbitrator], ["fee 100"]);

  const { entries, totals } = await escrow.getBooks(hall, { account: Buyer.toLowerCase() });
  assert.deepEqual([entries[0].title, entries[0].counterparty], ["A purchase", Seller]);
  assert.deepEqual(totals, [{ asset: sdk.etherOf(chain.config), received: 300n, paid: 1_500n, net: -1_200n }]);
  const receipt = await escrow.getAgreementPayments(hall, { agreement: deal.id });
  assert.deepEqual(receipt.totals, { paidIn: 1_500n, toFirst: 300n, toSecond: 1_100n, fee: 100n });
});

test("refunds, a settlement, a wager and the deadline", async () => {
  const stakes = { firstStake: 50n, secondStake: 50n };
  const withdrawn = await createAgreement(chain, stakes);
  await withdrawn.act(Buyer, escrow.planRefund);
  const wager = await createAgreement(chain, stakes);
  await wager.act(Seller, escrow.planDeposit);
  await wager.act(Buyer, escrow.planConcede);
  const settled = await createAgreement(chain, { firstStake: 90n });
  await settled.act(Buyer, escrow.planOffer, { toFirst: 30n, toSecond: 60n });
  await settled.act(Seller, escrow.planAcceptOffer);
  const givenBack = await createAgreement(chain, { firstStake: 20n });
  await givenBack.act(Seller, escrow.planRelease, { amount: 5n });
  await chain.skipTime(8 * sdk.DAY);
  await givenBack.act(Arbitrator, escrow.planExpire);

  const books = await balanced();
  assert.deepEqual(books[Seller], ["paidIn -50", "payment 100", "payment 60"]);
  assert.deepEqual(books[Buyer], [
    ...["paidIn -50", "refund 50"],
    ...["paidIn -50", "released 100"],
    ...["paidIn -90", "refund 30", "released 60"],
    ...["paidIn -20", "refund 5", "refund 15"],
  ]);
});

test("a failed payout counts when it arrives", async () => {
  const deal = await createAgreement(chain, { firstStake: 1_000n, milestones: MILESTONES });
  await refusePayments(Seller, true);
  await deal.act(Buyer, escrow.planRelease, { amount: 300n });
  await deal.act(Buyer, escrow.planRelease, { amount: 700n });
  assert.deepEqual((await balanced())[Seller], []);

  await refusePayments(Seller, false);
  await deal.act(Seller, escrow.planWithdrawCredit, { to: SAFE });
  assert.deepEqual((await balanced())[Seller], ["credit 1000 Sketch:300 Paint:700 elsewhere"]);
});

async function ruledBy(edition, arbitrator, voters) {
  const deal = await createAgreement(edition, { firstStake: 1_200n, feeBps: 500, arbitrator });
  await deal.act(Seller, escrow.planDispute);
  const ballot = (await deal.read()).ballotId;
  for (const account of voters) await edition.send(planVote(edition.hall, { account, ballot, choices: [2] }));
  return deal;
}

test("jurors who voted share the fee, at the address that each had named by then", async () => {
  const [early, late, absent] = JURORS;
  const jury = await formJury(chain);
  await send(early, jury, juryAbi, "nameSeatPayee", [SAFE]);
  await ruledBy(chain, jury, [early, late]);
  await send(late, jury, juryAbi, "nameSeatPayee", [Arbitrator]);

  await refusePayments(Arbitrator, true);
  const delayed = await ruledBy(chain, jury, [early, late]);
  await refusePayments(Arbitrator, false);
  await call(Buyer, "sendCredit", [delayed.id, Arbitrator]);

  const books = await balanced();
  assert.deepEqual(books[early], ["fee 30 elsewhere", "fee 30 elsewhere"]);
  assert.deepEqual(books[late], ["fee 30", "credit 30 elsewhere"]);
  assert.deepEqual(books[absent], []);
  assert.equal(books[Buyer][1], "released 1140 fee:60");
});

test("both editions are in one book, and the first pays every juror", async () => {
  const before = await firstEdition(chain);
  await ruledBy(before, await formJury(before), JURORS.slice(0, 2));
  const after = await upgraded(before);
  await (await createAgreement(after, { firstStake: 7n })).act(Buyer, escrow.planConcede);

  const books = await balanced(after.hall);
  assert.deepEqual(books[Seller], ["ruling 1140 fee:60", "payment 7"]);
  for (const juror of JURORS) assert.deepEqual(books[juror], ["fee 20"]);
});

test("a period is whole days in its time zone", async () => {
  const deal = await createAgreement(chain, { deadline: null });
  // Midnight in Auckland, which is 13 hours ahead in its summer.
  const newYear = Date.UTC(2090, 11, 31, 11) / 1000;
  for (const [amount, time] of [
    [1n, newYear - 1],
    [2n, newYear],
  ]) {
    await chain.rpc("evm_setNextBlockTimestamp", time);
    await call(Buyer, "release", [deal.id, amount]);
  }
  const within = async (period) =>
    (await escrow.getBooks(hall, { account: Seller, ...period })).entries.map(
      ({ date, amount }) => `${date} ${amount}`,
    );
  const timeZone = "Pacific/Auckland";
  assert.deepEqual(await within({ to: "2090-12-31", timeZone }), ["2090-12-31 1"]);
  assert.deepEqual(await within({ from: "2091-01-01", timeZone }), ["2091-01-01 2"]);
  assert.deepEqual(await within({ from: "2090-12-31", to: "2090-12-31" }), ["2090-12-31 1", "2090-12-31 2"]);

  for (const bad of [{ from: "2090-02-30" }, { to: "31/12/2090" }, { to: "2089-01-01" }, { timeZone: "Mars/Base" }]) {
    await assert.rejects(within({ from: "2090-01-01", ...bad }), { code: "InvalidInput", field: Object.keys(bad)[0] });
  }
});

const csvOf = async (books) => papa.parse(await escrow.booksToCsv(hall, books), { header: true, skipEmptyLines: true });

test("the CSV has exact amounts of each asset, private titles only with the key, and no formula", async () => {
  await sdk.drawFromFaucet(hall, { account: Buyer });
  const [, dollar] = sdk.knownAssets(chain.config);
  const key = escrow.newAgreementKey();
  const milestones = [{ name: "@SUM(A1);=1", amount: 1_500_001n }];
  const held = await chain.balanceOf(Seller, dollar);
  const inDollars = await createAgreement(chain, {
    title: '=cmd|"a", b',
    asset: dollar,
    firstStake: 1_500_001n,
    milestones,
    key,
  });
  await inDollars.act(Buyer, escrow.planConcede);
  await (await createAgreement(chain, { firstStake: parseEther("12") + 1n })).act(Buyer, escrow.planConcede);

  const books = await escrow.getBooks(escrow.withKeys(hall, [key]), { account: Seller, timeZone: "Asia/Tokyo" });
  assert.equal(books.totals[0].net, (await chain.balanceOf(Seller, dollar)) - held);
  const { data, errors, meta } = await csvOf(books);
  assert.deepEqual(errors, []);
  assert.equal(meta.fields[0], "Date (Asia/Tokyo)");
  assert.deepEqual(
    data.map((row) => [row.Title, row.Milestone, row.Counterparty, row.In, row.Out, row.Asset, row.Token]),
    [
      [`'=cmd|"a", b`, "'@SUM(A1);'=1", Buyer, "1.500001", "", "tUSD", dollar.address],
      ["A purchase", "", Buyer, "12.000000000000000001", "", "ETH", ""],
    ],
  );

  const keyless = await escrow.getBooks(hall, { account: Seller });
  assert.deepEqual(
    [keyless.locked, keyless.entries[0].title, keyless.totals],
    [[inDollars.id], undefined, books.totals],
  );
});

test("books that the node has pruned say so", async (t) => {
  const deal = await createAgreement(chain, { firstStake: 100n });
  await deal.act(Buyer, escrow.planRelease, { amount: 1n });
  const { blockNumber } = await deal.act(Buyer, escrow.planRelease, { amount: 2n });
  for (const saysSo of [true, false]) {
    const node = await serveFaultyNode(chain.url, { pruned: { before: Number(blockNumber), saysSo } });
    t.after(() => node.stop());
    const books = await escrow.getBooks(sdk.connect({ ...chain.config, rpcUrls: [node.url] }), { account: Seller });
    assert.deepEqual([books.incomplete, books.totals[0].received], [[deal.id], 2n]);
    const [warning] = (await csvOf(books)).data;
    assert.deepEqual([warning.Entry, warning.Agreement], ["Earlier entries are missing", `${deal.id}`]);
  }
});
