import assert from "node:assert/strict";
import { test } from "node:test";
import { createClient, custom, numberToHex, TimeoutError } from "viem";
import { useChain } from "../../test/chain.ts";
import { connect, DEMO_ACCOUNTS, getBank, getStatement, listBanks, planBankDeposit } from "../index.ts";

const { Buyer } = DEMO_ACCOUNTS;
const chain = await useChain();
const [{ address }] = await listBanks(chain.hall);
for (const amount of [1n, 2n, 3n, 4n, 5n, 6n]) {
  await chain.send(planBankDeposit(chain.hall, { account: Buyer, bank: address, amount }));
  await chain.rpc("hardhat_mine", "0x400");
}
const bank = await getBank(chain.hall, { bank: address, account: Buyer });

/** The real node, except where `fault` answers or throws first. */
function hallWith(fault) {
  const request = async ({ method, params = [] }) => fault(method, params[0]) ?? chain.rpc(method, ...params);
  return connect(chain.config, createClient({ transport: custom({ request }, { retryCount: 0 }) }));
}

const spanOf = ({ fromBlock, toBlock }) => toBlock - fromBlock + 1;

test("a history is whole on a node that serves one block a query", async () => {
  const hall = hallWith((method, filter) => {
    if (method === "eth_getLogs" && spanOf(filter) > 1) throw { code: -32602, message: "range too wide" };
  });

  assert.deepEqual(await getStatement(hall, { bank }), await getStatement(chain.hall, { bank }));
});

test("a node that gives up on wide queries is not waited for at every event", async () => {
  const abandoned = new Set();
  const hall = hallWith((method, filter) => {
    if (method !== "eth_getLogs" || spanOf(filter) <= 500) return;
    abandoned.add(filter.toBlock);
    throw new TimeoutError({ body: {}, url: chain.url });
  });

  assert.deepEqual(await getStatement(hall, { bank }), await getStatement(chain.hall, { bank }));
  assert.equal(abandoned.size, 2);
});

test("a node that is a block behind is an outage, and not a loss of history", async () => {
  const hall = hallWith((method) => ({ eth_getLogs: [], eth_blockNumber: numberToHex(bank.lastBlock - 1) })[method]);

  await assert.rejects(getStatement(hall, { bank }), { code: "RpcUnavailable" });
});
