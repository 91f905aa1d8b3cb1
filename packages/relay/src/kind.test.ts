// A second kind of message, which the relay carries beside votes with no change of its own.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { DAY, GuildhallError, relayRefusal } from "@guildhall/sdk";
import { useChain } from "@guildhall/sdk/testing/chain";
import { Hono } from "hono";
import { hexToString, parseEther, toHex, verifyMessage } from "viem";
import { accountOf, holdElection, members, post, statusOf, untilSent } from "../test/election.ts";
import { newFolder } from "../test/folders.ts";
import { startLocalRelay } from "./index.ts";

const chain = await useChain();
const voters = members(2);
const [ada, bo] = voters;
const BOARD = accountOf("notice board").address;
// Code that logs whatever it is sent.
await chain.rpc("hardhat_setCode", BOARD, "0x365f5f37365fa0");
const election = await holdElection(chain, voters);
const closesAt = (await chain.now()) + DAY / 2;

// Its groups and threads have the same names as the votes', and must still be kept apart.
const LOAD = { group: `${election.id}`, closesAt, room: 100, gas: 1_000_000n, spareGas: 0n };
const threadOf = (author) => `${election.id} ${author.toLowerCase()}`;
const parcelOf = (notice) => ({ ...LOAD, thread: threadOf(notice.address), signedAt: 0, notice });

/** Signed notices, one to a member and one to a transaction. */
const notices = {
  name: "notices",
  noun: "notice",
  earlyFaults: [],
  groupFaults: [],
  parse({ address, message, signature }) {
    if (typeof message !== "string") throw new GuildhallError("InvalidInput", "A notice needs words.");
    return parcelOf({ address, message, signature });
  },
  isCopy: ({ notice }, held) => notice.signature === held.notice.signature,
  propose: async (_, parcel) => ({
    parcel,
    compare(thread) {
      if (thread.length > 0) throw relayRefusal("TooManyChanges");
    },
  }),
  async check(_, { notice }) {
    if (!(await verifyMessage(notice))) throw relayRefusal("InvalidSignature");
  },
  callFor: async (_view, _from, parcels) => ({
    to: BOARD,
    data: toHex(parcels.map(({ notice }) => notice.message).join()),
  }),
  skippedIn: () => [],
  toRecord: ({ notice }) => ({ notice }),
  fromRecord: ({ notice }) => parcelOf(notice),
  summarize: ({ notice }) => ({ message: notice.message }),
  describe: ({ notice }) => `the notice of ${notice.address}`,
  routes: (desk) =>
    new Hono()
      .get("/notices", async (c) => c.json(await desk.offer(async () => LOAD)))
      .get("/notices/:author", (c) => c.json(desk.statusOf(threadOf(c.req.param("author"))))),
};

async function relayFor(t, options) {
  const relay = await startLocalRelay(chain.config, { kinds: [notices], pollMs: 20, ...options });
  t.after(relay.stop);
  return {
    ...relay,
    get: async (path) => (await fetch(`${relay.url}/v1/${path}`)).json(),
    async pin(author, message, signer = author) {
      const signature = await signer.signMessage({ message: `${message}` });
      const body = JSON.stringify({ address: author.address, message, signature });
      const response = await fetch(`${relay.url}/v1/notices`, { method: "POST", body });
      const { status, error } = await response.json();
      return `${response.status} ${status ?? error.code}`;
    },
  };
}

/** Nothing is mined, so all that it accepts stays waiting. */
async function holdingRelay(t, options) {
  await chain.rpc("evm_setAutomine", false);
  return relayFor(t, options);
}

test("two kinds share a queue, an account and a restart, and each goes in transactions of its own", async (t) => {
  const folder = newFolder();
  const account = accountOf("relay");
  const first = await holdingRelay(t, { folder, account });
  assert.equal(await first.pin(ada, "Tea at four"), "202 waiting");
  assert.equal((await post(first.url, await election.sign(ada, [2]))).status, 202);
  assert.equal(await first.pin(bo, "Bring cups"), "202 waiting");
  await first.stop();

  await chain.rpc("evm_mine");
  await chain.rpc("evm_setAutomine", true);
  const second = await relayFor(t, { folder, account });
  await untilSent(second.url);

  const logs = await chain.rpc("eth_getLogs", { address: BOARD, fromBlock: "0x0" });
  assert.deepEqual(
    logs.map(({ data }) => hexToString(data)),
    ["Tea at four", "Bring cups"],
  );
  const { tallies, lastBlock } = await election.read();
  assert.deepEqual(tallies, [0n, 1n, 0n]);
  assert.equal(lastBlock, Number(logs[1].blockNumber) + 1, "what closes first goes first, whatever its kind");
  assert.deepEqual(await second.get(`notices/${ada.address}`), { status: "counted", message: "Tea at four" });
  assert.deepEqual((await second.get(`ballots/${election.id}/votes/${ada.address}`)).choices, [2]);
  assert.deepEqual(await second.get(`ballots/${election.id}/votes/${bo.address}`), { status: "none" });
});

test("a kind's own refusals are answered as a vote's are, and a copy is taken once", async (t) => {
  const relay = await holdingRelay(t);
  assert.equal(await relay.pin(ada, 4), "400 InvalidInput");
  assert.equal(await relay.pin(ada, "Tea", bo), "422 InvalidSignature");
  assert.equal(await relay.pin(ada, "Tea"), "202 waiting");
  assert.equal(await relay.pin(ada, "Tea"), "202 waiting");
  assert.equal(await relay.pin(ada, "Coffee"), "409 TooManyChanges");
  assert.equal((await statusOf(relay.url)).waiting, 1);
});

test("time and money that are promised to one kind are not promised to another", async (t) => {
  const relay = await holdingRelay(t);
  const votesUntil = async () => (await relay.get(`ballots/${election.id}`)).acceptsUntil;
  const before = await votesUntil();
  assert.equal((await relay.get("notices")).acceptsUntil, closesAt - 120);

  // Enough for a vote's 220,000 gas at any price up to 3 gwei, and not for a notice as well.
  const setBalance = (ether) => chain.rpc("hardhat_setBalance", relay.address, toHex(parseEther(ether)));
  await setBalance("0.00066");
  assert.equal(await votesUntil(), before);
  await setBalance("1");
  await relay.pin(ada, "Tea");
  assert.equal(await votesUntil(), before - 30);
  await setBalance("0.00066");
  assert.match((await relay.get(`ballots/${election.id}`)).error.details, /account holds/);
});

test("a queue that holds a kind which the relay does not carry is refused and left as it is", async (t) => {
  const folder = newFolder();
  const relay = await holdingRelay(t, { folder });
  await relay.pin(ada, "Tea");
  await relay.stop();

  const read = () => readFileSync(join(folder, "queue.jsonl"), "utf8");
  const saved = read();
  await assert.rejects(relayFor(t, { folder, kinds: [] }), /holds notices, which this relay does not carry/);
  assert.equal(read(), saved);
});
