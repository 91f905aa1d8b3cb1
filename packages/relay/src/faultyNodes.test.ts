import assert from "node:assert/strict";
import { test } from "node:test";
import { connect, DEMO_ACCOUNTS, getRelayedVote, getRelayOffer, sendToRelay } from "@guildhall/sdk";
import { planSubmitVotes, typedVote } from "@guildhall/sdk/ballots";
import { useChain } from "@guildhall/sdk/testing/chain";
import { serveFaultyNode } from "@guildhall/sdk/testing/faultyNode";
import { parseGwei, parseTransaction, toHex } from "viem";
import { accountOf, holdElection, members, until, untilSent } from "../test/election.ts";
import { newFolder } from "../test/folders.ts";
import { startLocalRelay } from "./index.ts";

const chain = await useChain();
const voters = members(12);
const [ada, bo] = voters;
// So that a node which is a few blocks behind still has the deployment.
await chain.rpc("hardhat_mine", "0x5");

async function relayBehind(t, faults, options = {}, given = undefined) {
  const node = given ?? (await serveFaultyNode(chain.url));
  const lines = [];
  const log = (line) => lines.push(line);
  const config = { ...chain.config, rpcUrls: [node.url] };
  const relay = await startLocalRelay(config, { log, pollMs: 10, gatherSeconds: 0, ...options });
  t.after(() => relay.stop().then(node.stop));
  Object.assign(node, faults);
  const hall = connect({ ...chain.config, relayUrl: relay.url });
  const asked = (method) => node.calls.filter((call) => call.method === method);
  return {
    ...relay,
    node,
    lines,
    asked,
    send: async (vote) => sendToRelay(hall, { vote: await vote }),
    statusOf: async (id, voter) => (await getRelayedVote(hall, { ballot: id, account: voter.address })).status,
    transactions: async () => Number(await chain.rpc("eth_getTransactionCount", relay.address, "latest")),
    /** Waits until the relay has looked at the chain this many more times. */
    async untilLooked(times) {
      const wanted = asked("eth_getBlockByNumber").length + asked("eth_getTransactionCount").length + times;
      await until(() => asked("eth_getBlockByNumber").length + asked("eth_getTransactionCount").length >= wanted);
    },
  };
}

/** Dated by the newest block, as the app dates it. */
async function signNow({ sign, read }, voter, choices) {
  const vote = { ...(await sign(voter, choices)), signedAt: await chain.now() };
  return { ...vote, signature: await voter.signTypedData(typedVote(chain.hall, await read(), vote)) };
}

const INDEXING = { error: { code: -32000, message: "transaction indexing is in progress" } };
const LAG = { lag: { rate: 0.4, blocks: 3 } };
const FAULTS = {
  "nodes that lag": LAG,
  "receipts ahead of state": { earlyReceipts: 6 },
  "HTTP 500 and error -32603": { failures: { rate: 0.1 } },
  "all of these, and an index being built": { ...LAG, earlyReceipts: 3, failures: { rate: 0.05 }, indexing: 0.5 },
};

for (const [name, faults] of Object.entries(FAULTS)) {
  test(`behind ${name}, no good vote is refused, lost or sent twice`, async (t) => {
    const relay = await relayBehind(t, faults);
    for (const round of [0, 1]) {
      const election = await holdElection(chain, voters);
      const half = voters.slice(6 * round, 6 * round + 6);
      for (const voter of half) await relay.send(signNow(election, voter, [2]));
      await untilSent(relay.url);
      assert.deepEqual((await election.read()).tallies, [0n, 6n, 0n]);
      for (const voter of half) assert.equal(await relay.statusOf(election.id, voter), "counted");
    }

    const batches = relay.lines.flatMap((line) => /^Counted \d+ of (\d+)/.exec(line)?.[1] ?? []).map(Number);
    assert.equal(await relay.transactions(), batches.length);
    assert.equal(
      batches.reduce((sum, size) => sum + size),
      12,
    );
    assert.deepEqual(
      relay.lines.filter((line) => /undone|Gave up/.test(line)),
      [],
    );
  });
}

test("a vote dated by a block that no node of the relay has yet is taken when one has", async (t) => {
  const election = await holdElection(chain, voters);
  await chain.rpc("evm_mine");
  const relay = await relayBehind(t, { lag: { rate: 1, blocks: 1 } });
  await chain.rpc("evm_mine");
  const sending = relay.send(signNow(election, ada, [1]));
  await Promise.race([sending, relay.untilLooked(40)]);
  relay.node.lag = undefined;
  await sending;
  await untilSent(relay.url);
  assert.equal(await relay.statusOf(election.id, ada), "counted");
});

test("a node that stays behind is named as the cause, and the vote is not blamed", async (t) => {
  const election = await holdElection(chain, voters);
  await chain.rpc("evm_mine");
  const relay = await relayBehind(t, { lag: { rate: 1, blocks: 1 } }, { catchUpSeconds: 0 });
  await chain.rpc("evm_mine");
  await assert.rejects(relay.send(signNow(election, ada, [1])), {
    code: "RelayUnavailable",
    details: /no block as late/,
  });
});

test("a restart on a node that has yet to see the ballot gives up on no vote", async (t) => {
  const folder = newFolder();
  const election = await holdElection(chain, voters);
  const first = await relayBehind(t, {}, { folder, gatherSeconds: 3_600 });
  await first.send(signNow(election, ada, [1]));
  await first.stop();

  const node = await serveFaultyNode(chain.url, { lag: { rate: 1, blocks: 1 } });
  const relay = await relayBehind(t, {}, { folder }, node);
  await relay.untilLooked(30);
  node.lag = undefined;
  await untilSent(relay.url);
  assert.equal(await relay.statusOf(election.id, ada), "counted");
});

for (const as of ["http", "rpc"]) {
  test(`a lasting failure of the node (${as}) is no verdict on a vote`, async (t) => {
    const { id, sign } = await holdElection(chain, voters);
    const relay = await relayBehind(t, {
      affects: ({ method }) => method === "eth_estimateGas",
      failures: { rate: 1, as },
    });
    await relay.send(sign(ada, [1]));
    await until(() => relay.lines.some((line) => /Cannot send yet/.test(line)));
    relay.node.affects = ({ method }) => method === "eth_estimateGas" || method === "eth_call";
    await assert.rejects(relay.send(sign(bo, [1])), { code: "RelayUnavailable" });

    relay.node.failures = undefined;
    await untilSent(relay.url);
    assert.equal(await relay.statusOf(id, ada), "counted");
  });
}

test("while a receipt cannot be had, its votes wait and others go on", async (t) => {
  const { id, sign, read } = await holdElection(chain, voters);
  const rewrite = ({ method }) => (method === "eth_getTransactionReceipt" ? INDEXING : undefined);
  const relay = await relayBehind(t, { rewrite });
  await relay.send(sign(ada, [1]));
  await until(() => relay.asked("eth_getTransactionReceipt").length > 0);
  await relay.send(sign(bo, [1]));
  await until(async () => (await read()).voteCount === 2);
  assert.equal(await relay.statusOf(id, ada), "waiting");

  relay.node.rewrite = () => undefined;
  await untilSent(relay.url);
  assert.deepEqual([await relay.statusOf(id, ada), await relay.statusOf(id, bo)], ["counted", "counted"]);
});

for (const [name, votesDirectly, status] of [
  ["go with the next", false, "counted"],
  ["fail in the end, if the voter has voted meanwhile", true, "failed"],
]) {
  test(`votes whose nonce something else has used ${name}`, async (t) => {
    const { id, sign, read } = await holdElection(chain, voters);
    const account = accountOf("relay");
    const affects = ({ method }) => method === "eth_sendRawTransaction";
    const relay = await relayBehind(
      t,
      { affects, failures: { rate: 1, when: "before" } },
      { account, resendSeconds: 0.01 },
    );
    await relay.send(sign(ada, [1]));
    await until(() => relay.asked("eth_sendRawTransaction").length > 0);

    const own = [await sign(ada, [2], 1)];
    if (votesDirectly)
      await chain.send(planSubmitVotes(chain.hall, { account: DEMO_ACCOUNTS.Buyer, ballot: await read(), votes: own }));
    const other = { chainId: chain.config.chain.id, nonce: 0, to: bo.address, gas: 21_000n, gasPrice: parseGwei("9") };
    await chain.rpc("eth_sendRawTransaction", await account.signTransaction(other));
    relay.node.failures = undefined;
    await untilSent(relay.url);
    assert.deepEqual([await relay.statusOf(id, ada), (await read()).voteCount], [status, 1]);
  });
}

test("an offer does not wait behind votes that a slow node has yet to check", async (t) => {
  const { id, sign } = await holdElection(chain, voters);
  const { promise: released, resolve: release } = Promise.withResolvers();
  const isCheck = ({ method, params }) => method === "eth_call" && params[0].data.length > 200;
  const relay = await relayBehind(t, { rewrite: (call) => (isCheck(call) ? released : undefined) });
  const sending = Promise.all(voters.map((voter) => relay.send(sign(voter, [1]))));
  await until(() => relay.node.calls.filter(isCheck).length >= 8);
  assert.equal(
    (await getRelayOffer(connect({ ...chain.config, relayUrl: relay.url }), { ballot: id })).sponsored,
    true,
  );
  release();
  await sending;
});

test("a broadcast that fails is tried again well before a slow one would be replaced", async (t) => {
  const { sign } = await holdElection(chain, voters);
  const affects = ({ method }) => method === "eth_sendRawTransaction";
  const relay = await relayBehind(t, { affects, failures: { rate: 1, when: "before" } }, { resendSeconds: 70 });
  await relay.send(sign(ada, [1]));
  await until(() => relay.lines.some((line) => /Cannot send yet/.test(line)));
  relay.node.failures = undefined;
  await untilSent(relay.url);
  assert.equal(await relay.transactions(), 1);
});

test("a node that falls behind a mined batch does not undo it", async (t) => {
  const { id, sign } = await holdElection(chain, voters);
  const relay = await relayBehind(t, {});
  await relay.send(sign(ada, [1]));
  await untilSent(relay.url);

  relay.node.lag = { rate: 1, blocks: 1 };
  await relay.untilLooked(12);
  assert.equal(await relay.statusOf(id, ada), "counted");
  assert.equal(relay.asked("eth_sendRawTransaction").length, 1);
});

test("a receipt that is slow to come is waited for", async (t) => {
  const { id, sign } = await holdElection(chain, voters);
  let withheld = 0;
  const rewrite = ({ method }) =>
    method === "eth_getTransactionReceipt" && withheld++ < 8 ? { result: null } : undefined;
  const relay = await relayBehind(t, { rewrite });
  await relay.send(sign(ada, [1]));
  await untilSent(relay.url);
  assert.equal(await relay.statusOf(id, ada), "counted");
});

test("a node that is indexing cannot find a replacement, and the transaction that was mined is still found", async (t) => {
  const { id, sign, read } = await holdElection(chain, voters);
  await chain.rpc("evm_setAutomine", false);
  const relay = await relayBehind(t, {}, { resendSeconds: 0.05 });
  const sends = () => relay.asked("eth_sendRawTransaction");
  // The replacements never reach the network, and geth answers so for any hash that it does not know.
  relay.node.affects = (call) => sends().indexOf(call) > 0;
  relay.node.failures = { rate: 1, when: "before" };
  relay.node.rewrite = ({ method }, { result }) =>
    method === "eth_getTransactionReceipt" && !result ? INDEXING : undefined;
  await relay.send(sign(ada, [1]));
  await until(() => sends().length > 1);

  await chain.rpc("evm_mine");
  await untilSent(relay.url);
  assert.deepEqual([(await read()).voteCount, await relay.statusOf(id, ada)], [1, "counted"]);
});

test("a transaction never has less gas than the node's estimate, which on Arbitrum can pass 2^24", async (t) => {
  const { sign } = await holdElection(chain, voters);
  for (const [voter, estimate, isEnough] of [
    [ada, 16_000_000n, (gas) => gas === 2n ** 24n],
    [bo, 20_000_000n, (gas) => gas > 20_000_000n],
  ]) {
    const rewrite = ({ method }) => (method === "eth_estimateGas" ? { result: toHex(estimate) } : undefined);
    const relay = await relayBehind(t, { rewrite });
    await relay.send(sign(voter, [1]));
    await until(() => relay.asked("eth_sendRawTransaction").length > 0);
    const { gas } = parseTransaction(relay.asked("eth_sendRawTransaction")[0].params[0]);
    assert.ok(isEnough(gas), `${gas} gas for an estimate of ${estimate}`);
  }
});
