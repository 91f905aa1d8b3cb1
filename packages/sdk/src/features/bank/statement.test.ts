import assert from "node:assert/strict";
import { test } from "node:test";
import papa from "papaparse";
import { createClient, custom } from "viem";
import { useChain } from "../../../test/chain.ts";
import { connect, DAY, DEMO_ACCOUNTS, getHead } from "../../index.ts";
import {
  findDepositors,
  getBank,
  getBankName,
  getStatement,
  listBanks,
  planBankDeposit,
  planBankTransfer,
  planBankWithdrawal,
  planDestroyBank,
  planSweepBank,
  statementToCsv,
} from "./index.ts";

const { Owner, Buyer, Seller, Chair } = DEMO_ACCOUNTS;
const chain = await useChain();
const { hall, send } = chain;
const bank = (await listBanks(hall))[0].address;
await send(planBankDeposit(hall, { account: Buyer, bank, amount: 100n }));
await send(planBankTransfer(hall, { account: Buyer, bank, to: Seller, amount: 30n, note: "Rent" }));
await chain.rpc("hardhat_mine", "0x5000", "0x1");
const { number: recent } = await getHead(hall);
await send(planBankTransfer(hall, { account: Seller, bank, to: Buyer, amount: 5n }));
await send(planBankWithdrawal(hall, { account: Buyer, bank, amount: 15n, to: Chair }));

const ROWS = [
  ["deposit", 100n, 100n, undefined, ""],
  ["sent", -30n, 70n, Seller, "Rent"],
  ["received", 5n, 75n, Seller, ""],
  ["withdrawal", -15n, 60n, Chair, ""],
];

const statementOf = async (account, through = hall) =>
  getStatement(through, { bank: await getBank(through, { bank, account }) });
const rowsOf = ({ entries }) => entries.map((e) => [e.kind, e.amount, e.balance, e.counterparty, e.note]);

/** The same chain, through a node that refuses some log queries. */
function refusing(reasonFor) {
  const request = async ({ method, params = [] }) => {
    const [{ fromBlock, toBlock } = {}] = params;
    const message = method === "eth_getLogs" && reasonFor(Number(fromBlock), Number(toBlock));
    if (message) throw Object.assign(new Error(message), { code: -32602 });
    return chain.rpc(method, ...params);
  };
  return connect(hall.config, createClient({ transport: custom({ request }) }));
}
const narrow = refusing((from, to) => !(to - from < 5) && "block range is too wide");
const pruned = refusing((from) => from < recent && "history has been pruned");

async function sweep() {
  await send(planDestroyBank(hall, { account: Owner, bank }));
  await chain.skipTime(30 * DAY);
  await send(planSweepBank(hall, { account: Owner, bank }));
}

test("a statement has one account's side of each entry, with a running balance", async () => {
  assert.deepEqual(rowsOf(await statementOf(Buyer)), ROWS);
  assert.deepEqual(rowsOf(await statementOf(Seller)), [
    ["received", 30n, 30n, Buyer, "Rent"],
    ["sent", -5n, 25n, Buyer, ""],
  ]);
  assert.deepEqual(await statementOf(Chair), { entries: [], complete: true });
});

test("it is whole on a node that serves five blocks a query, where depositors go unlisted", async () => {
  assert.deepEqual(await statementOf(Buyer, narrow), await statementOf(Buyer));
  assert.deepEqual(await findDepositors(narrow, { bank: await getBank(narrow, { bank }) }), {
    found: [],
    unlisted: 85n,
  });
});

test("on a node that has pruned old logs, it says so and its balances are still right", async () => {
  const statement = await statementOf(Buyer, pruned);

  assert.deepEqual([statement.complete, rowsOf(statement)], [false, ROWS.slice(2)]);
  assert.match(await statementToCsv(hall, statement), /Earlier entries are missing/);
  assert.equal(await getBankName(pruned, { bank: await getBank(pruned, { bank }) }), undefined);
});

test("a sweep is the last entry, and leaves a pruned statement's balances unknown", async () => {
  await sweep();

  assert.deepEqual(rowsOf(await statementOf(Buyer)), [...ROWS, ["swept", -60n, 0n, undefined, ""]]);
  assert.deepEqual(
    (await statementOf(Buyer, pruned)).entries.map(({ balance }) => balance),
    [undefined, undefined],
  );
});

test("the CSV has exact amounts, and no note can start a formula", async () => {
  const notes = {
    "=1+1": "'=1+1",
    "+1": "'+1",
    "-1": "'-1",
    "@SUM(A1)": "'@SUM(A1)",
    "\t=1": "'=1",
    'a; "=1': "a;' \"=1",
    'Tea, "milk" - 2 × 5 €': 'Tea, "milk" - 2 × 5 €',
  };
  for (const note of Object.keys(notes))
    await send(planBankTransfer(hall, { account: Buyer, bank, to: Owner, amount: 1n, note }));

  const csv = await statementToCsv(hall, await statementOf(Owner));
  const { data } = papa.parse(csv, { header: true, skipEmptyLines: true });

  assert.ok(csv.startsWith("\ufeffTime (UTC),"));
  assert.deepEqual(
    data.map((row) => row.Note),
    Object.values(notes),
  );
  assert.deepEqual(
    ["Other account", "In (ETH)", "Out (ETH)", "Balance (ETH)"].map((column) => data.at(-1)[column]),
    [Buyer, "0.000000000000000001", "", "0.000000000000000007"],
  );
});
