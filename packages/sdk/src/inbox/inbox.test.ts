import assert from "node:assert/strict";
import { test } from "node:test";
import { parseEther as ether } from "viem";
import { holdBallot } from "../../test/ballots.ts";
import { useChain } from "../../test/chain.ts";
import { createAgreement } from "../../test/escrow.ts";
import { listBanks, planBankDeposit, planDestroyBank } from "../features/bank/index.ts";
import { agreementInbox, planDispute, planSubmitEvidence } from "../features/escrow/index.ts";
import { addUp, connect, DAY, DEMO_ACCOUNTS, etherOf, getMoney, getTasks } from "../index.ts";

const { Arbitrator, Buyer, Seller, Owner } = DEMO_ACCOUNTS;
const chain = await useChain();
const { hall } = chain;

const moneyOf = async (account) =>
  Object.fromEntries((await getMoney(hall, { account })).map(({ place, amount }) => [place, amount]));

test("tasks of every feature come soonest first, with their titles, and keep their keys", async () => {
  const account = DEMO_ACCOUNTS["Voter 1"];
  const now = await chain.now();
  const [bank] = await listBanks(hall);
  await chain.send(planBankDeposit(hall, { account, bank, amount: 5n }));
  await chain.send(planDestroyBank(hall, { account: Owner, bank }));
  await createAgreement(
    chain,
    { title: "Bet", first: account, secondStake: 1n, payNow: false, deadline: now + 20 * DAY },
    account,
  );
  await holdBallot(chain, { title: "Picnic", closesAt: now + 5 * DAY });

  const tasks = await getTasks(hall, { account });
  assert.deepEqual(
    tasks.map(({ record, kind, title }) => `${record.kind} ${kind} ${title}`),
    ["ballot vote Picnic", "agreement pay Bet", "bank withdraw Members' bank"],
  );
  await chain.skipTime(DAY);
  assert.deepEqual(
    (await getTasks(hall, { account })).map(({ key }) => key),
    tasks.map(({ key }) => key),
  );
  assert.deepEqual(await moneyOf(account), { held: 5n });
});

test("a task that only an agreement's history can settle is settled", async () => {
  const deal = await createAgreement(chain);
  const kinds = async () => (await getTasks(hall, { account: Seller })).map(({ kind }) => kind);
  await deal.act(Buyer, planDispute);
  assert.ok((await kinds()).includes("evidence"));
  await deal.act(Seller, planSubmitEvidence, { text: "It was finished on time." });
  assert.ok(!(await kinds()).includes("evidence"));
});

test("a price is owed to the seller until it is disputed, and to the buyer if nobody rules", async () => {
  const first = DEMO_ACCOUNTS["Voter 2"];
  const second = DEMO_ACCOUNTS["Voter 3"];
  const both = async () => [await moneyOf(first), await moneyOf(second)];
  await createAgreement(chain, { first, second }, first);
  assert.deepEqual(await both(), [{}, {}]);

  const deal = await createAgreement(chain, { first, second });
  assert.deepEqual(await both(), [{ locked: ether("1") }, { owed: ether("1") }]);
  assert.deepEqual(await moneyOf(Arbitrator), {});
  await deal.act(second, planDispute);
  assert.deepEqual(await both(), [{ locked: ether("1") }, {}]);
  await chain.skipTime(100 * DAY);
  assert.deepEqual(await both(), [{ owed: ether("1") }, {}]);
});

test("sums are added by place and asset, without unverified tokens", () => {
  const asset = etherOf(chain.config);
  const minted = { ...asset, address: Buyer, verified: false };
  const sums = [
    { place: "owed", asset, amount: 1n },
    { place: "held", asset, amount: 4n },
    { place: "owed", asset, amount: 2n },
    { place: "owed", asset: minted, amount: 1_000n },
  ];
  assert.deepEqual(addUp(sums), [{ place: "owed", asset, amount: 3n }, sums[1]]);
});

test("a source gives entries before it ends, from its bookmark", async () => {
  await createAgreement(chain, { secondStake: 1n, payNow: false });
  const request = { account: Buyer, now: chain.now, once: (_key, read) => read() };
  const { bookmark, entries } = await agreementInbox.read(hall, request);
  const early = [];
  await agreementInbox.read(hall, {
    ...request,
    bookmark,
    onProgress: (some) => early.push(some.map(({ key }) => key)),
  });

  assert.ok(entries.length > 0);
  assert.deepEqual(
    early[0],
    entries.map(({ key }) => key),
  );
});

test("a part that cannot be read is never taken for an empty one", async () => {
  const broken = connect({ ...chain.config, contracts: { ...chain.config.contracts, bankFactory: Buyer } });
  await assert.rejects(getTasks(broken, { account: Buyer }), { code: "NotDeployed" });
  await assert.rejects(getTasks(hall, { account: "Ann" }), { code: "InvalidAccount", field: "account" });
});
