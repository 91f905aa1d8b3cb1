// A node's trouble is never taken for the chain's answer.
import assert from "node:assert/strict";
import { test } from "node:test";
import { erc20Abi, numberToHex } from "viem";
import { readContract } from "viem/actions";
import { useChain } from "../../test/chain.ts";
import { createAgreement } from "../../test/escrow.ts";
import { serveFaultyNode } from "../../test/faultyNode.ts";
import { fundedKey, hallAt, walletAt } from "../../test/wallets.ts";
import { deploy } from "../deploy/index.ts";
import { getAllowance } from "../features/escrow/payment.ts";
import {
  connect,
  DEMO_ACCOUNTS,
  drawFromFaucet,
  execute,
  getAsset,
  getBank,
  getStatement,
  knownAssets,
  listBanks,
  localWallet,
  planBankDeposit,
  planDeposit,
} from "../index.ts";
import { isSafe } from "./accounts.ts";

const { Buyer, Seller } = DEMO_ACCOUNTS;
const chain = await useChain();
const [{ address: bank }] = await listBanks(chain.hall);
const [, dollar] = knownAssets(chain.config);
const key = await fundedKey(chain);

async function faultyNode(t, faults = {}) {
  const node = await serveFaultyNode(chain.url, faults);
  t.after(node.stop);
  return node;
}

/** Picks the first `count` calls of a method. */
function first(count, wanted) {
  const picked = new Set();
  return (call) => {
    if (call.method === wanted && picked.size < count) picked.add(call);
    return picked.has(call);
  };
}

for (const as of ["http", "rpc"]) {
  test(`an internal error (${as}) is not a token's decimals, its allowance, or a sign that a Safe is none`, async (t) => {
    const node = await faultyNode(t, { failures: { rate: 1, as }, affects: ({ method }) => method === "eth_call" });
    const hall = { ...hallAt(chain, node), config: { ...chain.config, tokens: [] } };

    await assert.rejects(getAsset(hall, { address: dollar.address }), { code: "RpcUnavailable" });
    await assert.rejects(getAllowance(hall, dollar, Buyer), { code: "RpcUnavailable" });
    await assert.rejects(isSafe(hall, bank), { code: "RpcUnavailable" });
  });
}

test("a revert under the code of an internal error is still the contract's answer", async (t) => {
  const rewrite = (_, { error }) => error && { error: { code: -32603, message: "execution reverted" } };
  const hall = hallAt(chain, await faultyNode(t, { rewrite }));

  assert.equal(await isSafe(hall, bank), false);
  await assert.rejects(getAllowance(hall, { ...dollar, address: bank }, Buyer), { code: "NotAToken" });
});

test("the payment after an approval waits for the state that the approval's receipt promised", async (t) => {
  await drawFromFaucet(chain.hall, { account: Buyer });
  const deal = await createAgreement(chain, { asset: dollar, firstStake: 5_000_000n }, Seller);
  const plan = await planDeposit(chain.hall, { account: Buyer, agreement: await deal.read() });
  const node = await faultyNode(t, { earlyReceipts: 40 });

  await execute(hallAt(chain, node), walletAt(node, Buyer), plan);

  assert.equal(plan.steps.length, 2);
  assert.equal((await deal.read()).pot, 5_000_000n);
  const args = [Buyer, chain.config.contracts.escrow];
  const left = readContract(chain.hall.client, { ...dollar, abi: erc20Abi, functionName: "allowance", args });
  assert.equal(await left, 0n);
});

test("what is read after a write shows that write", async (t) => {
  const node = await faultyNode(t);
  const hall = connect({ ...chain.config, rpcUrls: [node.url] });
  await execute(
    hall,
    localWallet(chain.config, Buyer),
    await planBankDeposit(hall, { account: Buyer, bank, amount: 7n }),
  );
  node.lag = { rate: 0.3, blocks: 1 };

  for (let read = 0; read < 12; read++) assert.equal((await getBank(hall, { bank, account: Buyer })).balance, 7n);
});

for (const seed of [1, 2, 3]) {
  test(`a deployment through nodes that lag and fail sends each part once (seed ${seed})`, async (t) => {
    const node = await faultyNode(t, { seed, lag: { rate: 0.4, blocks: 3 }, failures: { rate: 0.05 } });

    const config = await deploy(walletAt(node, key), { chain: chain.config.chain, rpcUrls: [chain.url] });

    assert.equal((await listBanks(connect(config))).length, 1);
    assert.equal(await chain.rpc("eth_getTransactionCount", key.address, "latest"), numberToHex(8));
  });
}

const PASSING_FAULTS = {
  "a node that is behind": { code: -32602, message: "block range extends beyond current head block" },
  "an internal error": { code: -32603, message: "Internal error" },
};

for (const [name, error] of Object.entries(PASSING_FAULTS)) {
  test(`${name} is not remembered as a limit on log queries`, async (t) => {
    for (const amount of [1n, 2n, 3n]) {
      await chain.send(planBankDeposit(chain.hall, { account: Buyer, bank, amount }));
      await chain.rpc("hardhat_mine", "0x4000");
    }
    const held = await getBank(chain.hall, { bank, account: Buyer });
    const whole = await getStatement(chain.hall, { bank: held });
    const isFaulty = first(3, "eth_getLogs");
    const node = await faultyNode(t, { rewrite: (call) => (isFaulty(call) ? { error } : undefined) });
    const hall = hallAt(chain, node);
    assert.deepEqual(await getStatement(hall, { bank: held }), whole);

    node.calls.length = 0;
    assert.deepEqual(await getStatement(hall, { bank: held }), whole);
    const starts = node.calls.filter(({ method }) => method === "eth_getLogs").map(({ params }) => params[0].fromBlock);
    assert.deepEqual(new Set(starts.map(Number)), new Set([chain.config.deployBlock]));
  });
}

test("a node that lacks a block's logs does not make a history look pruned", async (t) => {
  await chain.send(planBankDeposit(chain.hall, { account: Buyer, bank, amount: 1n }));
  const held = await getBank(chain.hall, { bank, account: Buyer });
  const whole = await getStatement(chain.hall, { bank: held });
  const node = await faultyNode(t, { lag: { rate: 0.5, blocks: 2 } });

  for (let read = 0; read < 12; read++)
    assert.deepEqual(await getStatement(hallAt(chain, node), { bank: held }), whole);
});
