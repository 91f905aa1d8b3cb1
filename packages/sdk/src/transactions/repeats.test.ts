import assert from "node:assert/strict";
import { test } from "node:test";
import { parseEther } from "viem";
import { useChain } from "../../test/chain.ts";
import { createAgreement } from "../../test/escrow.ts";
import { serveFaultyNode } from "../../test/faultyNode.ts";
import { hallAt, walletAnswering } from "../../test/wallets.ts";
import { DEMO_ACCOUNTS, execute, localWallet, planRelease, sendStep } from "../index.ts";

const { Buyer } = DEMO_ACCOUNTS;
const PART = parseEther("0.25");
const chain = await useChain();
const wallet = localWallet(chain.config, Buyer);
const deal = await createAgreement(chain);
const otherDeal = await createAgreement(chain);
const release = async (from = deal, amount = PART) =>
  planRelease(chain.hall, { account: Buyer, agreement: await from.read(), amount });

/** Executes a plan, and stops waiting as soon as the wallet has taken it. */
function executeBriefly(plan, { hall = chain.hall, send = (call) => chain.rpc("eth_sendTransaction", call) } = {}) {
  const stopper = new AbortController();
  const stopping = walletAnswering(chain, Buyer, {
    eth_sendTransaction: (call) => send(call).finally(() => stopper.abort()),
  });
  return execute(hall, stopping, plan, { signal: stopper.signal });
}

/** As another device would, of which this process knows nothing. */
async function sendElsewhere(plan) {
  await chain.rpc("evm_setAutomine", false);
  await sendStep(chain.hall, wallet, plan.steps[0], { gas: 300_000n });
}

async function releasedOnceMined() {
  await chain.rpc("evm_mine");
  return parseEther("1") - (await deal.read()).pot;
}

test("of two releases sent at once, one is refused", async () => {
  const plan = await release();

  const [first, second] = await Promise.allSettled([chain.send(plan), chain.send(plan)]);

  assert.equal(first.status, "fulfilled");
  assert.equal(second.reason?.code, "AlreadyPending");
  assert.equal(await releasedOnceMined(), PART);
});

test("a release is refused while one from another device is pending, whatever its amount", async () => {
  await sendElsewhere(await release());

  await assert.rejects(executeBriefly(await release()), { code: "AlreadyPending" });
  await assert.rejects(executeBriefly(await release(deal, 1n)), { code: "AlreadyPending" });
  assert.equal(await releasedOnceMined(), PART);
});

test("so it is on a node that shows no pending block", async (t) => {
  const rewrite = ({ method, params }) =>
    method === "eth_getBlockByNumber" && params[0] === "pending" ? { result: null } : undefined;
  const node = await serveFaultyNode(chain.url, { rewrite });
  t.after(node.stop);
  await sendElsewhere(await release());

  await assert.rejects(executeBriefly(await release(), { hall: hallAt(chain, node) }), { code: "AlreadyPending" });
});

test("a pending release from another agreement is no obstacle", async () => {
  await sendElsewhere(await release(otherDeal));
  const mining = walletAnswering(chain, Buyer, {
    eth_sendTransaction: (call) => chain.rpc("eth_sendTransaction", call).finally(() => chain.rpc("evm_mine")),
  });

  await execute(chain.hall, mining, await release());

  assert.equal(await releasedOnceMined(), PART);
});

test("one that no node can see is remembered until it is mined, and then the next may go", async () => {
  const plan = await release();
  const snapshot = await chain.rpc("evm_snapshot");
  let hidden: unknown;
  const sendPrivately = async (call) => {
    hidden = call;
    return chain.rpc("eth_sendTransaction", call).finally(() => chain.rpc("evm_revert", snapshot));
  };
  await assert.rejects(executeBriefly(plan, { send: sendPrivately }), { code: "Unconfirmed" });

  await assert.rejects(executeBriefly(plan), { code: "AlreadyPending" });

  await chain.rpc("eth_sendTransaction", hidden);
  await assert.rejects(chain.send(plan), { code: "Outdated" });
  await chain.send(release());
  assert.equal(await releasedOnceMined(), 2n * PART);
});
