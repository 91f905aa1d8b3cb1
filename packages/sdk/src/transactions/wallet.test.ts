import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { createClient, http, numberToHex } from "viem";
import { strangers } from "../../test/ballots.ts";
import { useChain } from "../../test/chain.ts";
import { walletAnswering } from "../../test/wallets.ts";
import * as sdk from "../index.ts";

const { Buyer } = sdk.DEMO_ACCOUNTS;
const chain = await useChain();
const { hall } = chain;
const [{ address: bank }] = await sdk.listBanks(hall);
const deposit = await sdk.planBankDeposit(hall, { account: Buyer, bank, amount: 1n });
const twoSteps = { ...deposit, steps: [...deposit.steps, ...deposit.steps] };
const HERE = numberToHex(chain.config.chain.id);

const refusing = (code, message) => () => Promise.reject(Object.assign(new Error(message), code && { code }));

const REFUSALS = [
  [undefined, "Transaction was rejected", "Rejected"],
  [4100, "The requested account has not been authorized.", "WrongAccount"],
  [4901, "The provider is not connected to the requested chain.", "WrongChain"],
  [4200, "The provider does not support the requested method.", "WalletRefused"],
];

for (const [number, message, code] of REFUSALS) {
  test(`“${message}” means that nothing was sent`, async () => {
    const refuse = refusing(number, message);
    const wallet = walletAnswering(chain, Buyer, { eth_sendTransaction: refuse, wallet_sendCalls: refuse });

    await assert.rejects(sdk.execute(hall, wallet, deposit), { code });
    await assert.rejects(sdk.sendBatch(hall, wallet, twoSteps), { code });
  });
}

test("a viem smart account is refused, with the way to send from one", async () => {
  const wallet = createClient({ account: { address: Buyer, type: "smart" }, transport: http(chain.url) });

  await assert.rejects(sdk.execute(hall, wallet, deposit), { code: "InvalidAccount", message: /sendUserOperation/ });
});

describe("an account with no ether", async () => {
  const [poor] = strangers(1);
  const plan = await sdk.planNewBank(hall, { account: poor, name: "Club" });
  const declining = (capabilities) =>
    walletAnswering(chain, poor, {
      wallet_getCapabilities: () => ({ [HERE]: capabilities }),
      eth_sendTransaction: refusing(4001, "User rejected the request."),
    });

  test("is refused if it must pay its own fee", async () => {
    await assert.rejects(sdk.execute(hall, declining({}), plan), { code: "InsufficientFunds" });
  });

  test("reaches its wallet if that takes sponsors", async () => {
    const wallet = declining({ paymasterService: { supported: true } });

    await assert.rejects(sdk.execute(hall, wallet, plan), { code: "Rejected" });
  });

  test("reaches its wallet if it is a contract, but never to pay what it does not hold", async () => {
    await chain.rpc("hardhat_setCode", poor, "0x00");

    await assert.rejects(sdk.execute(hall, declining({}), plan), { code: "Rejected" });
    await assert.rejects(sdk.simulate(hall, { account: poor, step: deposit.steps[0] }), { code: "InsufficientFunds" });
  });
});

const CAPABILITIES = [
  [{ [HERE]: { atomic: { status: "supported" } } }, true],
  [{ "0x0": { atomic: { status: "supported" } } }, true],
  [{ [HERE]: { atomicBatch: { supported: true } } }, true],
  [{ [HERE]: { atomic: { status: "ready" } } }, false],
  [{ "0x0": { atomic: { status: "supported" } }, [HERE]: { atomic: { status: "unsupported" } } }, false],
  [{ "0x1": { atomic: { status: "supported" } } }, false],
];

for (const [capabilities, batches] of CAPABILITIES) {
  test(`${JSON.stringify(capabilities)} ${batches ? "offers" : "does not offer"} batches`, async () => {
    const wallet = walletAnswering(chain, Buyer, { wallet_getCapabilities: () => capabilities });

    assert.equal(await sdk.canBatch(hall, wallet, twoSteps), batches);
  });
}

describe("a batch", () => {
  const walletSaying = (answer) => walletAnswering(chain, Buyer, { wallet_getCallsStatus: answer });
  const look = async (wallet) => sdk.checkSentBatch(hall, { wallet, id: "0x01", head: await sdk.getHead(hall) });

  test("with status 200 and no receipts is done", async () => {
    const wallet = walletSaying(() => ({ status: 200 }));

    assert.equal(await sdk.checkBatch(wallet, "0x01"), undefined);
    assert.deepEqual(await look(wallet), { state: "done", receipt: undefined });
  });

  test("that the wallet has forgotten is not known to have failed", async () => {
    const wallet = walletSaying(refusing(5730, "Unknown bundle id"));

    await assert.rejects(sdk.checkBatch(wallet, "0x01"), { code: "Unconfirmed" });
    assert.equal((await look(wallet)).state, "unknown");
  });

  test("has failed when the wallet says so, and not when its status cannot be read", async () => {
    for (const status of [400, 500, 600]) assert.equal((await look(walletSaying(() => ({ status })))).state, "failed");
    assert.equal((await look(walletSaying(() => ({})))).state, "pending");
  });

  test("that the wallet offers and then refuses goes step by step", async () => {
    const wallet = walletAnswering(chain, Buyer, {
      wallet_getCapabilities: () => ({ [HERE]: { atomic: { status: "supported" } } }),
      wallet_sendCalls: refusing(5740, "Bundle too large"),
    });
    const driver = { isStopped: () => false, follow: async () => undefined, followBatch: assert.fail };

    assert.equal((await sdk.sendPlan(hall, wallet, twoSteps, driver)).state, "done");
    assert.equal(await chain.balanceOf(bank), 2n);
  });
});
