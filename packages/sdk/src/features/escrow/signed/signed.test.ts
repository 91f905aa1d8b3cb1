import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { createClient, http } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { getCode, sendTransaction } from "viem/actions";
import { seeded } from "../../../../test/arbitraries.ts";
import { useChain } from "../../../../test/chain.ts";
import { firstEdition, upgraded } from "../../../../test/editions.ts";
import { createAgreement, purchase } from "../../../../test/escrow.ts";
import { newSafe } from "../../../../test/safe.ts";
import * as sdk from "../../../index.ts";
import * as escrow from "../index.ts";

const chain = await useChain();
const { hall, config } = chain;
const { DAY, HOUR } = sdk;
const { Buyer, Seller, Chair: Courier } = sdk.DEMO_ACCOUNTS;

const keyWallet = () =>
  createClient({ account: privateKeyToAccount(generatePrivateKey()), transport: http(chain.url) });
const sign = async (wallet, plan, rest = {}) => escrow.signAction(hall, { wallet, plan: await plan, ...rest });
const planToSend = (action) => escrow.planSendAction(hall, { account: Courier, action });
const passOn = (action) => chain.send(planToSend(escrow.actionFromJson(JSON.stringify(escrow.actionToJson(action)))));
const jobFor = (second) => createAgreement(chain, { second, firstStake: 1000n, reviewDays: 3 });
const request = (account, { id }, amount = 400n) => escrow.planRequestPayment(hall, { account, agreement: id, amount });
const seller = sdk.localWallet(config, Seller);

const SIGNERS = {
  "a plain account": keyWallet,
  "a Safe": async () => (await newSafe(chain)).wallet,
  async "an EIP-7702 account whose code knows nothing of signatures"() {
    const wallet = keyWallet();
    const delegate = { contractAddress: config.contracts.ballots, chainId: config.chain.id, nonce: 0 };
    const authorizationList = [await wallet.account.signAuthorization(delegate)];
    await sendTransaction(sdk.localWallet(config, Courier), { to: Courier, authorizationList, chain: null });
    assert.match(await getCode(hall.client, wallet.account), /^0xef0100/);
    return wallet;
  },
};

for (const [name, walletOf] of Object.entries(SIGNERS)) {
  test(`${name} with no ether asks for payment and has it sent elsewhere, each once`, async () => {
    const wallet = await walletOf();
    const account = wallet.account.address;
    const savings = keyWallet().account.address;
    const deal = await jobFor(account);

    const asked = await sign(wallet, request(account, deal));
    await passOn(asked);
    await assert.rejects(planToSend(asked), { code: "InvalidAccountNonce" });
    await passOn(await sign(wallet, escrow.planNamePayee(hall, { account, agreement: deal.id, payee: savings })));
    await chain.skipTime(3 * DAY);
    await passOn(await sign(wallet, escrow.planPayRequest(hall, { account, agreement: deal.id })));

    assert.deepEqual([await chain.balanceOf(account), await chain.balanceOf(savings)], [0n, 400n]);
  });
}

test("actions in different agreements do not wait for each other, and of two in one only the first acts", async () => {
  const one = await jobFor(Seller);
  const other = await jobFor(Seller);
  const first = await sign(seller, request(Seller, one));
  const rival = await sign(seller, request(Seller, one, 500n));
  await passOn(await sign(seller, request(Seller, other)));
  await passOn(first);

  await assert.rejects(planToSend(rival), { code: "InvalidAccountNonce" });
  assert.equal((await one.read()).details.request.amount, 400n);
});

test("an action is refused once it has expired, been altered or been revoked, and on another chain", async () => {
  const deal = await jobFor(Seller);
  const action = await sign(seller, request(Seller, deal));
  const [{ data }] = (await request(Seller, deal, 1000n)).steps;
  await assert.rejects(planToSend({ ...action, data }), { code: "ActionNotSigned" });
  await assert.rejects(planToSend({ ...action, chainId: 1 }), { code: "WrongChain" });
  await assert.rejects(planToSend({ ...action, to: config.contracts.ballots }), { code: "NotForwardable" });

  const lasting = await sign(seller, request(Seller, deal), { expiry: (await chain.now()) + DAY });
  await chain.skipTime(HOUR);
  await assert.rejects(planToSend(action), { code: "ActionExpired" });
  await planToSend(lasting);

  await assert.rejects(escrow.planRevokeAction(hall, { account: Buyer, action: lasting }), { code: "WrongAccount" });
  await chain.send(escrow.planRevokeAction(hall, { account: Seller, action: lasting }));
  const spent = { code: "InvalidAccountNonce" };
  await assert.rejects(planToSend(lasting), spent);
  await assert.rejects(escrow.planRevokeAction(hall, { account: Seller, action: lasting }), spent);
});

test("a call that would fail gives its own reason, before signing and before sending", async () => {
  const deal = await jobFor(Seller);
  const plan = await request(Seller, deal);
  const action = await sign(seller, plan);
  await deal.act(Buyer, escrow.planRelease, { amount: 1n });

  await assert.rejects(sign(seller, plan), { code: "AgreementChanged" });
  await assert.rejects(planToSend(action), { code: "AgreementChanged" });
});

test("nothing that pays in is signed, in ether or in a token, and nothing by another account", async () => {
  const buyer = sdk.localWallet(config, Buyer);
  await sdk.drawFromFaucet(hall, { account: Buyer });
  for (const asset of sdk.knownAssets(config)) {
    const input = { account: Buyer, ...(await purchase(chain, { asset, firstStake: 5n })) };
    const open = await createAgreement(chain, input, Seller);
    const funded = await createAgreement(chain, input);
    for (const plan of [
      await escrow.planNewAgreement(hall, { ...input, payNow: true }),
      await escrow.planDeposit(hall, { account: Buyer, agreement: open.id }),
      await escrow.planTopUp(hall, { account: Buyer, agreement: funded.id, amount: 1n }),
    ]) {
      await assert.rejects(sign(buyer, plan), { code: "PaymentNotSignable" });
    }
    await passOn(await sign(buyer, escrow.planNewAgreement(hall, input)));
    await assert.rejects(sign(buyer, request(Seller, funded, 1n)), { code: "WrongAccount" });
  }
});

test("a Safe's signature that too few of its owners made is refused at once", async () => {
  const safe = await newSafe(chain);
  const plan = request(safe.address, await jobFor(safe.address));

  await assert.rejects(sign(safe.walletOf(safe.owners.slice(1)), plan), { code: "ActionNotSigned" });
});

test("a first-edition agreement takes no signed action, before an upgrade or after", async () => {
  const before = await firstEdition(chain);
  const { id } = await createAgreement(before);
  for (const site of [before, await upgraded(before)]) {
    const plan = await escrow.planDispute(site.hall, { account: Seller, agreement: id });
    await assert.rejects(escrow.signAction(site.hall, { wallet: seller, plan }), { code: "NotForwardable" });
  }
});

test("JSON gives back the action that was written, or a refusal", async () => {
  const action = await sign(seller, request(Seller, await jobFor(Seller)));
  const json = escrow.actionToJson(action);
  const unreadable = { name: "GuildhallError", code: "InvalidInput" };
  assert.deepEqual(escrow.actionFromJson({ ...json, extra: 1 }), action);
  assert.throws(() => escrow.actionFromJson({ ...json, guildhall: 2 }), { code: "NewerVersion" });

  const long = `0x${"00".repeat(40_000)}`;
  const damage = [{ nonce: "9".repeat(78) }, { nonce: "-1" }, { expiry: 2 ** 32 }, { data: "0x1" }, { data: long }];
  const missing = Object.keys(json).map((key) => ({ [key]: undefined }));
  for (const change of [...damage, ...missing, { signer: "0x12" }]) {
    assert.throws(() => escrow.actionFromJson({ ...json, ...change }), unreadable);
  }
  await fc.assert(
    fc.property(fc.oneof(fc.string(), fc.jsonValue()), (value) => {
      assert.throws(() => escrow.actionFromJson(value), unreadable);
    }),
    seeded(100),
  );
});
