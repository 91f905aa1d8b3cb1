import assert from "node:assert/strict";
import { test } from "node:test";
import { zeroAddress } from "viem";
import { useChain } from "../../test/chain.ts";
import * as sdk from "../index.ts";

const { Buyer, Seller } = sdk.DEMO_ACCOUNTS;
const chain = await useChain();
const { hall } = chain;
const step = { label: "Pay", to: Seller, data: "0x", value: 1n };

test("a bad argument is refused by its name", async () => {
  const head = await sdk.getHead(hall);
  const refusals = [
    [sdk.getAsset, { address: "0x12" }, "InvalidAccount", "address"],
    [sdk.getHoldings, { asset: "ETH", account: Buyer }, "InvalidAccount", "asset"],
    [sdk.getHoldings, { asset: zeroAddress }, "InvalidInput", "account"],
    [sdk.getBlockHash, { number: "1" }, "InvalidInput", "number"],
    [sdk.resolveAccount, { text: 7 }, "InvalidInput", "text"],
    [sdk.skipTime, { seconds: "1 day" }, "InvalidInput", "seconds"],
    [sdk.drawFromFaucet, { account: "Buyer" }, "InvalidAccount", "account"],
    [sdk.simulate, { account: Buyer, step: { ...step, value: 1 } }, "InvalidInput", "step.value"],
    [sdk.prepareTracking, { account: Buyer }, "InvalidInput", "step"],
    [sdk.checkSent, { sent: { account: Buyer, step }, head }, "InvalidInput", "sent.hash"],
    [sdk.checkSentBatch, { id: "0x01", head }, "InvalidInput", "wallet"],
  ];
  for (const [read, input, code, field] of refusals) {
    await assert.rejects(read(hall, input), { name: "GuildhallError", code, field });
    await assert.rejects(read(hall.config, input), /must be a hall/, field);
  }
});

test("execute names a missing wallet, and a plan that was not awaited", async () => {
  const plan = { account: Buyer, steps: [step] };
  await assert.rejects(sdk.execute(hall, Buyer, plan), /must be a viem wallet client/);
  await assert.rejects(sdk.execute(hall, sdk.localWallet(hall.config, Buyer), Promise.resolve(plan)), /await it first/);
});

test("the released forms give what the named ones do, and an address stands for its asset", async () => {
  const [, dollar] = sdk.knownAssets(hall.config);
  const account = Buyer;
  const before = await sdk.getHoldings(hall, dollar, account);
  await sdk.drawFromFaucet(hall, account);
  await sdk.drawFromFaucet(hall, { account });
  assert.equal(await sdk.getHoldings(hall, { asset: dollar.address, account }), before + 20_000_000_000n);

  const tracking = await sdk.prepareTracking(hall, { account, step });
  assert.deepEqual(await sdk.prepareTracking(hall, account, step), tracking);
  assert.deepEqual(await sdk.simulate(hall, account, step), await sdk.simulate(hall, { account, step }));
  assert.deepEqual(await sdk.getAsset(hall, dollar.address), dollar);
  assert.equal(await sdk.resolveAccount(hall, Seller.toLowerCase()), Seller);

  const sent = { ...tracking, hash: await sdk.sendStep(hall, sdk.localWallet(hall.config, account), step) };
  await sdk.skipTime(hall, sdk.DAY);
  const head = await sdk.getHead(hall);
  assert.ok(head.time >= tracking.seenAt + sdk.DAY);
  assert.equal((await sdk.checkSent(hall, sent, head)).state, "done");
});
