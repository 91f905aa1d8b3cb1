import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { numberToHex, parseEther } from "viem";
import { strangers } from "../../test/ballots.ts";
import { useChain } from "../../test/chain.ts";
import { createAgreement } from "../../test/escrow.ts";
import { serveFaultyNode } from "../../test/faultyNode.ts";
import { watching } from "../../test/watching.ts";
import { planDeposit, planRelease, planRequestPayment } from "../features/escrow/index.ts";
import { connect, DAY, DEMO_ACCOUNTS, HOUR } from "../index.ts";
import { withCheckpoint } from "./checkpoints.ts";
import { newsInDoubt } from "./index.ts";

const chain = await useChain();
const { hall } = chain;
const { Buyer, Seller } = DEMO_ACCOUNTS;
const mine = (blocks) => chain.rpc("hardhat_mine", numberToHex(blocks));
const tenths = (count) => ({ amount: parseEther("0.1") * BigInt(count) });
const job = async () => createAgreement(chain, { reviewDays: 14, deadline: (await chain.now()) + 60 * DAY });

async function through(t, faults = {}, accounts = [Seller], config = chain.config) {
  const node = await serveFaultyNode(chain.url, faults);
  t.after(node.stop);
  const { client } = connect({ ...config, rpcUrls: [node.url] });
  return { node, watcher: watching({ config, client: { ...client, pollingInterval: 10 } }, accounts) };
}

describe("after a reorg, a watcher", () => {
  it("does not repeat a payment or a request that is mined again, in whichever round", async () => {
    const watcher = watching(hall, [Buyer, Seller]);
    const sale = await job();
    await sale.act(Buyer, planRelease, tenths(3));
    await watcher.round();
    const act = async () => {
      await sale.act(Buyer, planRelease, tenths(1));
      await sale.act(Seller, planRequestPayment, tenths(2));
    };
    let undo = await chain.snapshot();
    await act();
    assert.equal((await watcher.round()).length, 2);

    for (const isSeenGone of [false, true]) {
      await undo();
      undo = await chain.snapshot();
      await mine(isSeenGone ? 9 : 5);
      if (isSeenGone) assert.deepEqual([await watcher.round(), newsInDoubt(watcher.memory).size], [[], 1]);
      await act();
      assert.deepEqual([await watcher.round(), newsInDoubt(watcher.memory).size], [[], 0]);
    }
    await chain.skipTime(HOUR);
    assert.deepEqual(await watcher.round(), []);
  });

  it("takes back a payment that does not return, and tells of the one that took its block", async () => {
    const watcher = watching(hall, [Seller]);
    const sale = await job();
    await watcher.round();
    const undo = await chain.snapshot();
    await sale.act(Buyer, planRelease, tenths(9));
    assert.deepEqual(await watcher.round(), ["news: You were paid 0.9 ETH"]);
    await undo();
    await sale.act(Buyer, planRelease, tenths(1));
    assert.deepEqual(await watcher.round(), ["news: You were paid 0.1 ETH"]);
    await chain.skipTime(HOUR);
    assert.deepEqual(
      [await watcher.round(), await watcher.round()],
      [["undone: Correction: this did not go through"], []],
    );
  });

  it("tells of another agreement under the same id, though the reorg is older than itself", async () => {
    const watcher = watching(hall, [Buyer]);
    const undo = await chain.snapshot();
    for (const title of ["One", "Two"]) await createAgreement(chain, { title }, Buyer);
    await watcher.round();
    await undo();
    await createAgreement(chain, { title: "Another" }, Buyer);
    await watcher.round();
    assert.deepEqual(
      watcher.notices.map(({ title }) => title),
      ["Another"],
    );
  });

  it("tells of a task that comes back with no event", async () => {
    const watcher = watching(hall, [Buyer]);
    const sale = await createAgreement(chain, { deadline: (await chain.now()) + 60 * DAY }, Buyer);
    await watcher.round();
    const undo = await chain.snapshot();
    await sale.act(Buyer, planDeposit);
    for (let round = 0; round < 12; round++) await mine(20).then(() => watcher.round());
    await undo();
    await mine(300);
    assert.deepEqual(await watcher.round(), ["task: Pay in 1 ETH"]);
  });

  it("keeps few checkpoints, and one within a few times any depth", () => {
    let checkpoints = [];
    for (let number = 1; number <= 20_000; number++) checkpoints = withCheckpoint(checkpoints, { number });
    const depths = checkpoints.map(({ number }) => 20_000 - number);
    assert.ok(depths.length <= 15 && depths[0] >= 4_096, `${depths}`);
    for (const depth of [1, 3, 10, 100, 1_000]) assert.ok(depths.some((one) => one >= depth && one <= 4 * depth));
  });
});

describe("with a faulty node, a watcher", () => {
  it("asks three things in a quiet round, whoever it watches", async (t) => {
    const { node, watcher } = await through(t, {}, [Buyer, Seller, ...strangers(1_000)]);
    const sale = await job();
    await watcher.round();
    await sale.act(Seller, planRequestPayment, tenths(2));
    await watcher.round();
    await chain.skipTime(DAY);
    await mine(3);
    node.calls.length = 0;
    assert.deepEqual(await watcher.round(), []);
    assert.deepEqual(
      node.calls.map(({ method }) => method),
      ["eth_getBlockByNumber", "eth_getBlockByNumber", "eth_getLogs"],
    );
  });

  for (const [what, faults] of Object.entries({
    "lags and fails": { seed: 3, lag: { rate: 0.4, blocks: 3 }, failures: { rate: 0.05 } },
    "serves five blocks of logs at a time": { logSpan: 5 },
  })) {
    it(`misses and repeats nothing if it ${what}`, async (t) => {
      const { node, watcher } = await through(t);
      const sale = await job();
      await watcher.round();
      Object.assign(node, faults);
      for (const count of [1, 2, 3]) {
        await mine(20);
        await sale.act(Buyer, planRelease, tenths(count));
        await watcher.tryRound().catch(() => {});
      }
      node.lag = undefined;
      node.failures = undefined;
      await watcher.tryRound();
      assert.deepEqual(
        watcher.told(),
        [1, 2, 3].map((count) => `news: You were paid 0.${count} ETH`),
      );
    });
  }

  it("finds a log that the node left out, and one whose record it could not read", async (t) => {
    const { node, watcher } = await through(t);
    const sale = await job();
    await watcher.round();
    await sale.act(Buyer, planRelease, tenths(1));
    node.rewrite = ({ method }) => (method === "eth_getLogs" ? { result: [] } : undefined);
    assert.deepEqual(await watcher.round(), []);

    node.rewrite = ({ method }) => (method === "eth_call" ? { error: { code: -32000, message: "no" } } : undefined);
    assert.equal((await watcher.tryRound()).troubles.length, 1);
    node.rewrite = () => undefined;
    await mine(200);
    assert.deepEqual(await watcher.round(), ["news: You were paid 0.1 ETH"]);
  });

  it("reads every task afresh if the logs that it missed are pruned, and says so", async (t) => {
    const { node, watcher } = await through(t, {}, [Buyer]);
    await watcher.round();
    await createAgreement(chain, {}, Buyer);
    await mine(200);
    const before = Number(await chain.rpc("eth_blockNumber")) - 100;
    node.pruned = { before, saysSo: true };
    const { troubles } = await watcher.tryRound();
    assert.match(troubles[0].message, new RegExp(`no longer has the logs of blocks \\d+ to ${before - 1}\\.`));
    assert.deepEqual([watcher.told(), await watcher.round()], [["task: Pay in 1 ETH"], []]);
  });

  it("waits for a public chain's node that has fallen behind, and takes it for no reorg", async (t) => {
    const config = { ...chain.config, chain: { ...chain.config.chain, id: 8453 } };
    const rewrite = ({ method }) => (method === "eth_chainId" ? { result: numberToHex(8453) } : undefined);
    const { node, watcher } = await through(t, { rewrite }, [Buyer], config);
    await (await createAgreement(chain, { deadline: (await chain.now()) + 60 * DAY }, Buyer)).act(Buyer, planDeposit);
    await watcher.round();
    node.lag = { rate: 1, blocks: 1 };
    await assert.rejects(watcher.tryRound(), /The node is behind/);
    node.lag = undefined;
    assert.deepEqual(await watcher.round(), []);
  });
});
