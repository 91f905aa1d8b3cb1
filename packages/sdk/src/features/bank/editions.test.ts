import assert from "node:assert/strict";
import { test } from "node:test";
import { createClient, custom } from "viem";
import { useChain } from "../../../test/chain.ts";
import { firstEdition, upgraded } from "../../../test/editions.ts";
import { connect, DEMO_ACCOUNTS } from "../../index.ts";
import {
  getBank,
  getBankName,
  getStatement,
  listBanks,
  newBankAddress,
  planBankDeposit,
  planNewBank,
} from "./index.ts";

const { Buyer: account, Seller } = DEMO_ACCOUNTS;

const before = await firstEdition(await useChain());
const after = await upgraded(before);
const { hall } = after;

async function open(chain, name) {
  const receipt = await chain.send(planNewBank(chain.hall, { account, name }));
  return { factory: receipt.to, bank: newBankAddress(hall, receipt) };
}
const opened = await open(after, "New");
await open(before, "From an older program");

test("a new bank is opened in the newest factory, and both factories' banks are listed as they were opened", async () => {
  assert.equal(opened.factory, after.config.contracts.bankFactory2.toLowerCase());
  const names = (await listBanks(hall)).map((bank) => getBankName(hall, { bank }));
  assert.deepEqual(await Promise.all(names), ["Members' bank", "New", "From an older program"]);
});

test("a bank of either factory takes deposits and has a statement, and is no payee", async () => {
  for (const { address: bank } of await listBanks(hall)) {
    await after.send(planBankDeposit(hall, { account, bank, amount: 5n }));
    assert.equal((await getBank(hall, { bank, account })).balance, 5n);
    assert.equal((await getStatement(hall, { bank, account })).entries.length, 1);
    await assert.rejects(planNewBank(hall, { account, name: "Owned by a bank", owner: bank }), /is a bank/);
  }
});

test("an address is a look-alike only if both factories say so", async () => {
  await assert.rejects(getBank(hall, { bank: Seller }), { code: "UnknownBank" });

  const request = ({ method, params }) => {
    if (params[0].to === after.config.contracts.bankFactory2) throw new Error("The node is busy.");
    return after.rpc(method, ...params);
  };
  const halfDeaf = connect(after.config, createClient({ transport: custom({ request }, { retryCount: 0 }) }));
  await assert.rejects(getBank(halfDeaf, { bank: opened.bank }), ({ code }) => code !== "UnknownBank");
});
