import assert from "node:assert/strict";
import { test } from "node:test";
import {
  concat,
  createClient,
  custom,
  encodeAbiParameters,
  numberToHex,
  pad,
  parseGwei,
  TimeoutError,
  toEventSelector,
} from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { strangers } from "../../test/ballots.ts";
import { useChain } from "../../test/chain.ts";
import { startChain } from "../../test/localChain.ts";
import { connect, DEMO_ACCOUNTS, execute, getBank, listBanks, planBankDeposit, planDestroyBank } from "../index.ts";

const { Buyer, Owner } = DEMO_ACCOUNTS;
const chain = await useChain();
const [{ address }] = await listBanks(chain.hall);
const balance = async () => (await getBank(chain.hall, { bank: address, account: Buyer })).balance;

/** Deposits one wei on a real node. Once the node has the transaction, `afterwards` sees each request first. */
async function deposit(afterwards, { sent = () => {}, on = chain, signal = undefined } = {}) {
  let hash = "";
  const request = async ({ method, params = [] }) => {
    if (hash) await afterwards(method, hash);
    const result = await on.rpc(method, ...params);
    if (method !== "eth_sendTransaction") return result;
    hash = result;
    await sent();
    return result;
  };
  const client = createClient({
    account: Buyer,
    transport: custom({ request }, { retryCount: 0 }),
    pollingInterval: 5,
  });
  const plan = await planBankDeposit(on.hall, { account: Buyer, bank: address, amount: 1n });
  return execute(connect(on.config, client), client, plan, { signal });
}

/** Leaves the deposit pending, and acts on it after the SDK's first look. */
async function depositPending(act) {
  await chain.rpc("evm_setAutomine", false);
  let looks = 0;
  return deposit(async (method, hash) => {
    if (method !== "eth_getTransactionReceipt" || ++looks !== 2) return;
    await act(await chain.rpc("eth_getTransactionByHash", hash));
    await chain.rpc("evm_mine");
  });
}

const DEARER = { maxFeePerGas: numberToHex(parseGwei("100")), maxPriorityFeePerGas: numberToHex(parseGwei("50")) };
const silence = () => new TimeoutError({ body: {}, url: chain.url });

test("a node that dies after taking the transaction ends the wait, which names the transaction", async (t) => {
  const doomed = await startChain();
  t.after(doomed.stop);

  const depositing = deposit(() => {}, { on: doomed, sent: doomed.stop });

  await assert.rejects(depositing, { code: "Unconfirmed", details: /^Transaction 0x[\da-f]{64}\b/ });
});

test("a send whose reply is lost is not reported as safe to try again", async () => {
  const depositing = deposit(() => {}, { sent: () => Promise.reject(silence()) });

  await assert.rejects(depositing, { code: "Unconfirmed" });
  assert.equal(await balance(), 1n);
});

test("nor is one that ends in an error of no known kind", async () => {
  const disconnected = Object.assign(new Error("The provider is disconnected."), { code: 4900 });

  await assert.rejects(
    deposit(() => {}, { sent: () => Promise.reject(disconnected) }),
    { code: "Unconfirmed" },
  );
  assert.equal(await balance(), 1n);
});

test("nor is a signed one that is refused because it arrived the first time", async () => {
  const account = privateKeyToAccount(generatePrivateKey());
  await chain.rpc("hardhat_setBalance", account.address, numberToHex(10n ** 18n));
  const request = async ({ method, params = [] }) => {
    if (method === "eth_sendRawTransaction") await chain.rpc(method, ...params);
    return chain.rpc(method, ...params);
  };
  const wallet = createClient({ account, transport: custom({ request }, { retryCount: 0 }) });
  const plan = await planBankDeposit(chain.hall, { account: account.address, bank: address, amount: 1n });

  await assert.rejects(execute(chain.hall, wallet, plan), { code: "Unconfirmed" });
  assert.equal((await getBank(chain.hall, { bank: address, account: account.address })).balance, 1n);
});

test("a signal ends the wait for a step that stays pending, and keeps a later one from being sent", async () => {
  await chain.rpc("evm_setAutomine", false);
  const stopper = new AbortController();
  const { signal } = stopper;

  await assert.rejects(
    deposit(() => stopper.abort(), { signal }),
    { code: "Unconfirmed", details: /^Transaction 0x/ },
  );
  await assert.rejects(
    deposit(() => {}, { signal }),
    { code: "Cancelled" },
  );
  assert.equal((await chain.rpc("eth_pendingTransactions")).length, 1);
});

test("outages are waited out while the node answers between them", async () => {
  await chain.rpc("evm_setAutomine", false);
  let looks = 0;

  const receipt = await deposit(async (method) => {
    if (method !== "eth_getTransactionReceipt") return;
    if (++looks % 4 !== 0) throw silence();
    if (looks === 12) await chain.rpc("evm_mine");
  });

  assert.equal(receipt.status, "success");
  assert.equal(await balance(), 1n);
});

test("a transaction that the node drops ends the wait", async () => {
  const depositing = depositPending(async ({ hash }) => {
    await chain.rpc("hardhat_dropTransaction", hash);
    await chain.rpc("evm_increaseTime", 600);
  });

  await assert.rejects(depositing, { code: "Dropped" });
});

test("one that is sped up is followed", async () => {
  let faster = "";

  const receipt = await depositPending(async ({ from, to, input, value, nonce, gas }) => {
    faster = await chain.rpc("eth_sendTransaction", { from, to, data: input, value, nonce, gas, ...DEARER });
  });

  assert.equal(receipt.transactionHash, faster);
  assert.equal(await balance(), 1n);
});

test("one that is cancelled is no success", async () => {
  const depositing = depositPending(({ from, nonce }) =>
    chain.rpc("eth_sendTransaction", { from, to: from, nonce, ...DEARER }),
  );

  await assert.rejects(depositing, { code: "Cancelled" });
  assert.equal(await balance(), 0n);
});

test("one that reverts after simulating well gives the reason", async () => {
  const [{ to, data }] = (await planDestroyBank(chain.hall, { account: Owner, bank: address })).steps;

  const depositing = depositPending(() => chain.rpc("eth_sendTransaction", { from: Owner, to, data, ...DEARER }));

  await assert.rejects(depositing, { code: "AlreadyDestroyed" });
});

/** Executes through a wallet that returns the hash of an ERC-4337 bundle, in which `sender`'s operation ended so. */
async function inBundle(sender, success) {
  const [entryPoint] = strangers(1);
  // Logs its calldata: the first four words as topics, and the other four as data.
  await chain.rpc("hardhat_setCode", entryPoint, "0x365f5f376060516040516020515f5160806080a400");
  const event = toEventSelector("UserOperationEvent(bytes32,address,address,uint256,bool,uint256,uint256)");
  const types = ["uint256", "bool", "uint256", "uint256"].map((type) => ({ type }));
  const data = concat([event, pad("0x1"), pad(sender), pad("0x0"), encodeAbiParameters(types, [0n, success, 1n, 1n])]);
  const request = ({ method, params = [] }) =>
    chain.rpc(method, ...(method === "eth_sendTransaction" ? [{ from: Owner, to: entryPoint, data }] : params));
  const wallet = createClient({ account: Buyer, transport: custom({ request }) });
  return execute(chain.hall, wallet, await planBankDeposit(chain.hall, { account: Buyer, bank: address, amount: 1n }));
}

test("a bundle that succeeds is no success for the account whose operation in it failed", async () => {
  await assert.rejects(inBundle(Buyer, false), { code: "Reverted" });
  assert.equal((await inBundle(Buyer, true)).status, "success");
  assert.equal((await inBundle(Owner, false)).status, "success");
});
