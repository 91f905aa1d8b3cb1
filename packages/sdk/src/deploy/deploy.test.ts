import assert from "node:assert/strict";
import { test } from "node:test";
import { createPublicClient, createWalletClient, custom, http, parseEther, toHex } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { useChain } from "../../test/chain.ts";
import { planNewBank } from "../features/bank/index.ts";
import { chainOf, connect, DEMO_ACCOUNTS, execute, getBank, listBanks, planBankDeposit } from "../index.ts";
import { isDevelopmentAccount } from "./developmentKeys.ts";
import { checkDeployment, deploy, estimateDeployment, parseDeploymentRecord } from "./index.ts";
import type { DeploymentRecord } from "./record.ts";

const chain = await useChain();
const network = { chain: chain.config.chain, rpcUrls: chain.config.rpcUrls };
// Only the configuration names this host. Every request goes to the local node.
const published = { ...network, rpcUrls: ["https://rpc.example"] };

const account = privateKeyToAccount(generatePrivateKey());
await chain.rpc("hardhat_setBalance", account.address, toHex(parseEther("1")));

/** The transactions of a local deployment: six contracts, the first bank and the test dollar. */
const PARTS = 8;

const walletWith = (request = ({ method, params = [] }) => chain.rpc(method, ...params), signer = account) =>
  createWalletClient({ account: signer, transport: custom({ request }, { retryCount: 0 }), pollingInterval: 5 });
const wallet = walletWith();
const sentCount = async () => Number(await chain.rpc("eth_getTransactionCount", account.address, "latest"));

/** Deploys until the process "dies" at the given send, and returns the last record, as read back from its JSON. */
async function interrupt(atSend, when, options = network) {
  let sends = 0;
  let stored: DeploymentRecord | undefined;
  const dying = walletWith(async ({ method, params = [] }) => {
    const fatal = method === "eth_sendRawTransaction" && ++sends === atSend;
    if (fatal && when === "before") throw new Error("Power cut");
    const result = await chain.rpc(method, ...params);
    if (fatal) throw new Error("Power cut");
    return result;
  });
  const onRecord = (record) => {
    stored = JSON.stringify(record);
  };
  await assert.rejects(deploy(dying, { ...options, onRecord }), { details: /Power cut/ });
  return parseDeploymentRecord(stored);
}

test("the estimate covers what a deployment costs, and a public one gets no test token", async () => {
  const estimate = await estimateDeployment(wallet, published);
  assert.equal(await sentCount(), 0);
  assert.equal(estimate.missing.length, PARTS - 1);

  const hashes = [];
  const onProgress = (step) => step.state === "sent" && hashes.push(step.hash);
  const config = await deploy(wallet, { ...published, claimDays: 90, onProgress });
  const receipts = await Promise.all(hashes.map((hash) => chain.rpc("eth_getTransactionReceipt", hash)));
  const used = receipts.reduce((sum, { gasUsed }) => sum + BigInt(gasUsed), 0n);
  const expected = estimate.missing.reduce((sum, { gas }) => sum + gas, 0n);
  assert.ok(used <= expected && expected < (used * 12n) / 10n, `${expected} estimated, ${used} used`);

  assert.deepEqual(config.tokens, []);
  const [bank] = await listBanks(connect(config, wallet));
  assert.deepEqual([bank.owner, bank.claimDays], [account.address, 90]);
});

for (const when of ["before", "after"]) {
  test(`cut off just ${when} any send, it resumes and sends nothing twice`, async () => {
    for (let send = 1; send <= PARTS; send++) {
      const restore = await chain.snapshot();
      const resume = await interrupt(send, when);
      const { missing } = await estimateDeployment(wallet, { ...network, resume });
      assert.equal(missing.length, when === "before" ? PARTS + 1 - send : PARTS - send);

      const config = await deploy(wallet, { ...network, resume });
      assert.equal(await sentCount(), PARTS);
      assert.equal((await listBanks(connect(config))).length, 1);
      await restore();
    }
  });
}

test("a transaction that is still pending is waited for", async () => {
  await chain.rpc("evm_setAutomine", false);
  const resume = await interrupt(1, "after");
  const states = [];
  const onProgress = async ({ state }) => {
    if (states.push(state) > 1) return;
    await chain.rpc("evm_setAutomine", true);
    await chain.rpc("evm_mine");
  };
  await deploy(wallet, { ...network, resume, onProgress });
  assert.deepEqual(states.slice(0, 2), ["pending", "done"]);
  assert.equal(await sentCount(), PARTS);
});

test("a nonce that was spent on something else meanwhile is replaced", async () => {
  const resume = await interrupt(2, "before");
  await wallet.sendTransaction({ chain: null, to: DEMO_ACCOUNTS.Buyer, value: 1n });
  await checkDeployment(connect(await deploy(wallet, { ...network, resume })));
  assert.equal(await sentCount(), PARTS + 1);
});

test("a stranger's bank never becomes the first, even with the same name and settings", async () => {
  let resume: DeploymentRecord | undefined;
  let bankFactory = "";
  const onProgress = (step) => {
    if (step.part === "bankFactory") bankFactory = step.address;
  };
  const onRecord = async (record) => {
    resume = record;
    if (record.nonces.firstBank === undefined) return;
    const hall = connect({ ...chain.config, contracts: { ...chain.config.contracts, bankFactory } });
    await chain.send(
      planNewBank(hall, { account: DEMO_ACCOUNTS.Seller, name: "Members' bank", owner: account.address }),
    );
  };
  await assert.rejects(deploy(wallet, { ...network, onProgress, onRecord }), { code: "FirstBankTaken" });

  const config = await deploy(wallet, { ...network, resume });
  assert.notEqual(config.contracts.bankFactory, bankFactory);
  assert.equal((await listBanks(connect(config)))[0].owner, account.address);
  assert.equal(await sentCount(), PARTS + 2);
});

test("a record binds its chain, its deployer and, once sent, its bank's settings", async () => {
  const resume = await interrupt(5, "after");
  const stranger = walletWith(undefined, privateKeyToAccount(generatePrivateKey()));
  await assert.rejects(deploy(stranger, { ...network, resume }), { code: "WrongAccount" });
  await assert.rejects(deploy(wallet, { ...network, resume: { ...resume, chainId: 1 } }), { code: "WrongChain" });
  await assert.rejects(deploy(wallet, { ...network, resume, claimDays: 7 }), /cannot change now/);
  assert.throws(() => parseDeploymentRecord(JSON.stringify({ ...resume, version: 2 })), { code: "NewerVersion" });
  assert.throws(() => parseDeploymentRecord(JSON.stringify({ ...resume, nonces: { escrow: -1 } })), /damaged/);
});

test("bad options and well-known keys are refused before anything is sent", async () => {
  await assert.rejects(deploy(wallet, { ...network, claimDays: 3 }), { code: "InvalidClaimPeriod" });
  await assert.rejects(deploy(wallet, { ...published, bankOwner: DEMO_ACCOUNTS.Owner }), { field: "bankOwner" });
  await assert.rejects(deploy(walletWith(undefined, DEMO_ACCOUNTS.Buyer), published), { field: "deployer" });
  assert.equal(await sentCount(), 0);

  const ganache = "0x90F8bf6A479f320ead074411a4B0e7944Ea8c9C1";
  const truffle = "0x627306090abaB3A6e1400e9345bC60c78a8BEf57";
  for (const known of [...(await chain.rpc("eth_accounts")), ganache, truffle]) assert.ok(isDevelopmentAccount(known));
});

test("the check tells other code, no code and another deployment's jury factory", async () => {
  const other = await deploy(wallet, network);
  const check = (contracts) =>
    checkDeployment(connect({ ...chain.config, contracts: { ...chain.config.contracts, ...contracts } }));
  await assert.rejects(check({ escrow: other.contracts.ballots }), { code: "WrongCode" });
  await assert.rejects(check({ ballots: DEMO_ACCOUNTS.Buyer }), { code: "NotDeployed" });
  await assert.rejects(check({ juryFactory: other.contracts.juryFactory }), /another deployment/);
});

test("ordinary viem clients read and write", async () => {
  const options = { chain: chainOf(network), transport: http(chain.url) };
  const hall = connect(chain.config, createPublicClient(options));
  const [{ address }] = await listBanks(hall);
  const plan = await planBankDeposit(hall, { account: account.address, bank: address, amount: 5n });
  await execute(hall, createWalletClient({ ...options, account }), plan);
  assert.equal((await getBank(hall, { bank: address, account: account.address })).balance, 5n);
});
