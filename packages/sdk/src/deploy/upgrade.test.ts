import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { bankFactoryAbi } from "@guildhall/abi";
import {
  concat,
  createWalletClient,
  custom,
  encodeFunctionData,
  getContractAddress,
  pad,
  parseEther,
  toHex,
} from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { useChain } from "../../test/chain.ts";
import { firstEdition } from "../../test/editions.ts";
import { connect, DEMO_ACCOUNTS } from "../index.ts";
import { deploy, estimateUpgrade, findUpgrades, parseUpgradeRecord, upgrade } from "./index.ts";

const chain = await firstEdition(await useChain());
const { config } = chain;
const ADDED = 5;

async function fundedAccount() {
  const funded = privateKeyToAccount(generatePrivateKey());
  await chain.rpc("hardhat_setBalance", funded.address, toHex(parseEther("1")));
  return funded;
}
const account = await fundedAccount();
const colleague = await fundedAccount();

const walletWith = (signer, request = ({ method, params = [] }) => chain.rpc(method, ...params)) =>
  createWalletClient({ account: signer, transport: custom({ request }, { retryCount: 0 }), pollingInterval: 5 });
const wallet = walletWith(account);
const sentBy = async ({ address }) => Number(await chain.rpc("eth_getTransactionCount", address, "latest"));

/** Upgrades until the process "dies" at the given send, and returns the last record, as read back from its JSON. */
async function interrupt(atSend, when) {
  let sends = 0;
  let stored = "";
  const dying = walletWith(account, async ({ method, params = [] }) => {
    const fatal = method === "eth_sendRawTransaction" && ++sends === atSend;
    if (fatal && when === "before") throw new Error("Power cut");
    const result = await chain.rpc(method, ...params);
    if (fatal) throw new Error("Power cut");
    return result;
  });
  const onRecord = (record) => {
    stored = JSON.stringify(record);
  };
  await assert.rejects(upgrade(dying, { config, onRecord }), { details: /Power cut/ });
  return parseUpgradeRecord(stored);
}

test("it adds five contracts for what it estimated, changes nothing else, and then has nothing to do", async () => {
  const estimate = await estimateUpgrade(wallet, { config });
  assert.equal(await sentBy(account), 0);

  const hashes = [];
  const onProgress = (step) => step.state === "sent" && hashes.push(step.hash);
  const upgraded = await upgrade(wallet, { config, onProgress });
  const { escrow2, juryFactory2, bankFactory2, meetings, tellers, ...contracts } = upgraded.contracts;
  assert.deepEqual({ ...upgraded, contracts }, config);
  assert.equal(new Set([escrow2, juryFactory2, bankFactory2, meetings, tellers, undefined]).size, ADDED + 1);
  const receipts = await Promise.all(hashes.map((hash) => chain.rpc("eth_getTransactionReceipt", hash)));
  const used = receipts.reduce((sum, { gasUsed }) => sum + BigInt(gasUsed), 0n);
  const expected = estimate.missing.reduce((sum, { gas }) => sum + gas, 0n);
  assert.ok(used <= expected && expected < (used * 11n) / 10n, `${expected} estimated, ${used} used`);

  assert.deepEqual(await upgrade(wallet, { config: upgraded, onRecord: () => assert.fail("recorded") }), upgraded);
  assert.equal(await sentBy(account), ADDED);
});

for (const when of ["before", "after"]) {
  for (const [who, finisher] of Object.entries({ "the same account": account, another: colleague })) {
    test(`cut off just ${when} any send, ${who} finishes it and nothing is sent twice`, async () => {
      for (let send = 1; send <= ADDED; send++) {
        const restore = await chain.snapshot();
        const resume = await interrupt(send, when);
        const { missing } = await estimateUpgrade(walletWith(finisher), { config, resume });
        assert.equal(missing.length, when === "before" ? ADDED + 1 - send : ADDED - send);

        const upgraded = await upgrade(walletWith(finisher), { config, resume });
        assert.equal((await sentBy(account)) + (await sentBy(colleague)), ADDED);
        assert.deepEqual(await findUpgrades(connect(upgraded)), []);
        await restore();
      }
    });
  }
}

for (const [who, finisher] of Object.entries({ "the same account": account, another: colleague })) {
  test(`a transaction that is still pending is waited for by ${who}`, async () => {
    await chain.rpc("evm_setAutomine", false);
    const resume = await interrupt(1, "after");
    const states = [];
    const onProgress = async ({ state }) => {
      if (states.push(state) > 1) return;
      await chain.rpc("evm_setAutomine", true);
      await chain.rpc("evm_mine");
    };
    await upgrade(walletWith(finisher), { config, resume, onProgress });
    assert.deepEqual(states.slice(0, 2), ["pending", "done"]);
    assert.equal((await sentBy(account)) + (await sentBy(colleague)), ADDED);
  });
}

test("a noted nonce that went to a new deployment's escrow is not taken for the upgrade's", async () => {
  const resume = await interrupt(1, "before");
  const other = await deploy(wallet, config);
  assert.equal(other.contracts.escrow, getContractAddress({ from: account.address, nonce: 0n }));
  assert.notEqual((await upgrade(wallet, { config, resume })).contracts.escrow2, other.contracts.escrow);
});

test("a wrong deployment, record or key is refused before anything is sent", async () => {
  const resume = await interrupt(1, "before");
  const refused = (options, expected, sender = wallet) =>
    assert.rejects(upgrade(sender, { config, ...options }), expected);
  await refused({ resume: { ...resume, deployment: DEMO_ACCOUNTS.Buyer } }, /another deployment/);
  await refused({ resume: { ...resume, chainId: 1 } }, /another deployment/);
  await refused({ config: { ...config, chain: { ...config.chain, id: 1 } } }, { code: "InvalidConfig" });
  const swapped = { ...config.contracts, escrow: config.contracts.ballots };
  await refused({ config: { ...config, contracts: swapped } }, { code: "WrongCode" });
  // Only the configuration names this host. Every request goes to the local node.
  const published = { ...config, rpcUrls: ["https://rpc.example"] };
  await refused({ config: published }, { field: "deployer" }, walletWith(DEMO_ACCOUNTS.Buyer));
  assert.equal(await sentBy(account), 0);

  assert.throws(() => parseUpgradeRecord(JSON.stringify({ ...resume, version: 2 })), { code: "NewerVersion" });
  assert.throws(() => parseUpgradeRecord(JSON.stringify({ ...resume, sent: { escrow2: { nonce: 0 } } })), /damaged/);
  assert.throws(() => parseUpgradeRecord("{"), /damaged/);
});

test("a deployment record of 0.1.0 gives its contracts if it is finished, and the newest if it is not", async () => {
  const released = JSON.parse(
    readFileSync(new URL("../../../../fixtures/surface/0.1.0/bytecode.json", import.meta.url), "utf8"),
  );
  const at = (nonce) => getContractAddress({ from: account.address, nonce: BigInt(nonce) });
  const args = ["Members' bank", account.address, 30];
  const transactions = {
    escrow: { data: released.escrow.creation },
    ballots: { data: released.ballots.creation },
    juryFactory: { data: concat([released.juryFactory.creation, pad(at(0)), pad(at(1))]) },
    bankFactory: { data: released.bankFactory.creation },
    firstBank: { to: at(3), data: encodeFunctionData({ abi: bankFactoryAbi, functionName: "newBank", args }) },
    testDollar: { data: released.testDollar.creation },
  };
  for (const transaction of Object.values(transactions)) await wallet.sendTransaction({ ...transaction, chain: null });
  const { testDollar, ...nonces } = Object.fromEntries(Object.keys(transactions).map((key, nonce) => [key, nonce]));
  const record = {
    version: 1,
    chainId: config.chain.id,
    deployer: account.address,
    startBlock: 0,
    bankOwner: account.address,
    claimDays: 30,
    firstBank: getContractAddress({ from: at(3), nonce: 1n }),
  };

  const finished = await deploy(wallet, { ...config, resume: { ...record, nonces: { ...nonces, testDollar } } });
  assert.deepEqual([finished.contracts.escrow, await sentBy(account)], [at(0), 6]);
  assert.deepEqual(Object.keys(finished.contracts), Object.keys(config.contracts));

  const renewed = await deploy(wallet, { ...config, resume: { ...record, nonces } });
  assert.deepEqual(await findUpgrades(connect(renewed)), []);
  assert.equal(renewed.contracts.ballots, at(1));
});
