import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { connect, DAY, DEMO_ACCOUNTS, getRelayedVote, sendToRelay } from "@guildhall/sdk";
import { planSubmitVotes } from "@guildhall/sdk/ballots";
import { useChain } from "@guildhall/sdk/testing/chain";
import { parseGwei, toHex } from "viem";
import { accountOf, holdElection, members, statusOf, until, untilSent } from "../../test/election.ts";
import { newFolder } from "../../test/folders.ts";
import { startLocalRelay } from "../index.ts";

const chain = await useChain();
const voters = members(4);
const [ada, bo, cy] = voters;
const account = accountOf("relay");

async function relayFor(t, { config = chain.config, ...options } = {}) {
  const lines = [];
  const log = (line) => lines.push(line);
  const relay = await startLocalRelay(config, { account, log, pollMs: 20, gatherSeconds: 0, ...options });
  t.after(relay.stop);
  const hall = connect({ ...chain.config, relayUrl: relay.url });
  return {
    ...relay,
    send: async (vote) => sendToRelay(hall, { vote: await vote }),
    statusOf: (id, voter) => getRelayedVote(hall, { ballot: id, account: voter.address }),
    untilLogged: (pattern) => until(() => lines.some((line) => pattern.test(line))),
  };
}

/** A folder whose relay accepted these votes and stopped before sending any. */
async function folderWith(t, votes) {
  const folder = newFolder();
  const relay = await relayFor(t, { folder, gatherSeconds: 3_600 });
  for (const vote of votes) await relay.send(vote);
  await relay.stop();
  return folder;
}

const transactionsSent = async () => Number(await chain.rpc("eth_getTransactionCount", account.address, "latest"));
const pending = async () => (await chain.rpc("eth_pendingTransactions"))[0];

/** A configuration whose node is behind a gateway. Where `reply` gives no answer, the gateway fails. */
async function through(t, reply) {
  const gateway = createServer(async (request, response) => {
    const body = await text(request);
    const headers = { "content-type": "application/json" };
    const answer = await reply(body, async () => (await fetch(chain.url, { method: "POST", body, headers })).text());
    if (answer) response.writeHead(200, headers).end(answer);
    else response.writeHead(503).end("No such API key");
  });
  await once(gateway.listen(0, "127.0.0.1"), "listening");
  t.after(() => gateway.close().closeAllConnections());
  return { ...chain.config, rpcUrls: [`http://127.0.0.1:${gateway.address().port}`] };
}

async function setBaseFee(gwei) {
  await chain.rpc("hardhat_setNextBlockBaseFeePerGas", toHex(parseGwei(gwei)));
  await chain.rpc("evm_mine");
}

test("votes go 100 to a transaction, and the ballot that closes first goes first", async (t) => {
  const crowd = members(101);
  const later = await holdElection(chain, crowd);
  const sooner = await holdElection(chain, voters, { closesAt: (await chain.now()) + DAY / 2 });
  const folder = newFolder();
  const gathering = await relayFor(t, { folder, gatherSeconds: 3_600 });
  await gathering.send(sooner.sign(ada, [2]));
  await Promise.all(crowd.map((voter) => gathering.send(later.sign(voter, [1]))));
  await gathering.stop();

  await untilSent((await relayFor(t, { folder })).url);
  const first = await sooner.read();
  const second = await later.read();
  assert.deepEqual([first.voteCount, second.voteCount, await transactionsSent()], [1, 101, 3]);
  assert.equal(first.lastBlock, second.lastBlock - 2);
});

test("a batch that is still gathering goes out ahead of the closing time", async (t) => {
  const { sign, read } = await holdElection(chain, voters);
  const relay = await relayFor(t, { gatherSeconds: 3_600 });
  await relay.send(sign(ada, [1]));
  await chain.skipTime(DAY - 600);
  await untilSent(relay.url);
  assert.equal((await read()).voteCount, 1);
});

test("a wallet that turns to burning gas sinks only its own vote", async (t) => {
  const honest = { address: accountOf("a wallet").address };
  const fickle = { address: accountOf("another").address };
  // Code that answers every call with ERC-1271's yes.
  for (const { address } of [honest, fickle])
    await chain.rpc("hardhat_setCode", address, "0x631626ba7e60e01b60005260206000f3");
  const { id, sign, read } = await holdElection(chain, [...voters, honest, fickle]);
  const folder = await folderWith(t, [sign(fickle, [1]), sign(honest, [2]), sign(ada, [3])]);

  await chain.rpc("evm_setAutomine", false);
  const relay = await relayFor(t, { folder });
  await until(pending);
  await chain.rpc("hardhat_setCode", fickle.address, "0xfe");
  await chain.rpc("evm_mine");
  await untilSent(relay.url);

  assert.deepEqual((await read()).tallies, [0n, 1n, 1n]);
  assert.match((await relay.statusOf(id, fickle)).reason, /signature is not this voter's/);
});

test("votes that can no longer count are given up at no cost, and hold no others back", async (t) => {
  const closed = await holdElection(chain, voters, { closesAt: (await chain.now()) + DAY / 2 });
  const overtaken = await holdElection(chain, voters);
  const open = await holdElection(chain, voters);
  const folder = await folderWith(t, [closed.sign(ada, [1]), overtaken.sign(ada, [1]), open.sign(ada, [1])]);
  await chain.send(
    planSubmitVotes(chain.hall, {
      account: DEMO_ACCOUNTS.Buyer,
      ballot: await overtaken.read(),
      votes: [await overtaken.sign(ada, [2], 1)],
    }),
  );
  await chain.skipTime(DAY / 2);

  const relay = await relayFor(t, { folder });
  await untilSent(relay.url);
  const statuses = await Promise.all([closed, overtaken, open].map(({ id }) => relay.statusOf(id, ada)));
  assert.deepEqual(
    statuses.map(({ status }) => status),
    ["failed", "failed", "counted"],
  );
  assert.match(statuses[1].reason, /already voted/);
  assert.equal(await transactionsSent(), 1);
});

test("a slow transaction is replaced with dearer ones, up to the ceiling, and no more votes are promised", async (t) => {
  const { sign, read } = await holdElection(chain, voters);
  await setBaseFee("10");
  await chain.rpc("evm_setAutomine", false);
  const relay = await relayFor(t, { resendSeconds: 0.05, maxFee: 38 });
  await relay.send(sign(ada, [1]));

  await until(async () => BigInt((await pending())?.maxFeePerGas ?? 0) >= parseGwei("38"));
  await until(async () => (await statusOf(relay.url)).stalled);
  await assert.rejects(relay.send(sign(bo, [1])), { code: "RelayUnavailable", details: /not getting through/ });
  assert.equal(BigInt((await pending()).maxFeePerGas), parseGwei("38"));

  await chain.rpc("evm_mine");
  await untilSent(relay.url);
  assert.deepEqual([(await read()).voteCount, await transactionsSent()], [1, 1]);
  await relay.send(sign(bo, [1]));
});

test("a transaction that the node drops is sent again", async (t) => {
  const { sign, read } = await holdElection(chain, voters);
  await chain.rpc("evm_setAutomine", false);
  const folder = newFolder();
  const first = await relayFor(t, { folder });
  await first.send(sign(ada, [1]));
  await until(pending);
  await first.stop();
  await chain.rpc("hardhat_dropTransaction", (await pending()).hash);
  await chain.rpc("evm_setAutomine", true);

  await untilSent((await relayFor(t, { folder })).url);
  assert.equal((await read()).voteCount, 1);
});

test("votes in a block that the chain undoes are sent again", async (t) => {
  const { id, sign, read } = await holdElection(chain, voters);
  const relay = await relayFor(t, { resendSeconds: 0.05 });
  const undo = await chain.snapshot();
  await relay.send(sign(ada, [1]));
  await untilSent(relay.url);

  await undo();
  await relay.untilLogged(/has undone/);
  await untilSent(relay.url);
  assert.deepEqual([(await read()).voteCount, (await relay.statusOf(id, ada)).status], [1, "counted"]);
});

test("accepted votes outlast an outage of the node, and a lost reply to a broadcast", async (t) => {
  let fault = "";
  const config = await through(t, async (body, forward) => {
    if (fault === "down") return undefined;
    const answer = await forward();
    if (!body.includes("eth_sendRawTransaction")) return answer;
    fault ||= "down";
    return undefined;
  });
  const { id, sign, read } = await holdElection(chain, voters);
  const relay = await relayFor(t, { config });
  await relay.send(sign(ada, [1]));
  await relay.untilLogged(/Cannot send yet/);
  await assert.rejects(relay.send(sign(cy, [1])), {
    code: "RelayUnavailable",
    details: "The relay cannot read the chain.",
  });

  fault = "over";
  await untilSent(relay.url);
  assert.deepEqual([(await read()).voteCount, await transactionsSent()], [1, 1]);
  assert.equal((await relay.statusOf(id, ada)).status, "counted");
});

test("on a chain with no base fee and small blocks, it sends plain transactions of fewer votes", async (t) => {
  const { sign, read } = await holdElection(chain, voters);
  const folder = await folderWith(
    t,
    voters.map((voter) => sign(voter, [1])),
  );
  const config = await through(t, async (body, forward) => {
    const { id, method } = JSON.parse(body);
    const tooLarge = JSON.stringify({ id, error: { code: -32000, message: "gas required exceeds allowance" } });
    if (method === "eth_estimateGas" && body.length > 2_500) return tooLarge;
    return (await forward()).replace(/"baseFeePerGas":"\w+"/, '"baseFeePerGas":null');
  });

  await untilSent((await relayFor(t, { folder, config })).url);
  const { transactions } = await chain.rpc("eth_getBlockByNumber", "latest", true);
  assert.deepEqual([(await read()).voteCount, await transactionsSent(), transactions[0].type], [4, 2, "0x0"]);
});
