import assert from "node:assert/strict";
import { connect as openSocket } from "node:net";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { connect, DAY, DEMO_ACCOUNTS, getRelayedVote, getRelayOffer, sendToRelay, voteToJson } from "@guildhall/sdk";
import { useChain } from "@guildhall/sdk/testing/chain";
import * as fc from "fast-check";
import {
  concat,
  parseGwei,
  parseSignature,
  serializeCompactSignature,
  serializeErc6492Signature,
  signatureToCompactSignature,
  toHex,
} from "viem";
import { accountOf, holdElection, members, post, statusOf, untilSent } from "../test/election.ts";
import { startLocalRelay } from "./index.ts";

const chain = await useChain();
const voters = members(4);
const [ada, bo, cy] = voters;
const HOLDING = { gatherSeconds: 3_600 };

async function relayFor(t, options = {}) {
  const relay = await startLocalRelay(chain.config, options);
  t.after(relay.stop);
  const hall = connect({ ...chain.config, relayUrl: `${relay.url}/` });
  return { ...relay, hall, send: async (vote) => sendToRelay(hall, { vote: await vote }) };
}

test("voters with no ether are counted, and a vote sent twice is taken once", async (t) => {
  const { id, sign, read } = await holdElection(chain, voters, { method: "Ranked" });
  const relay = await relayFor(t, { gatherSeconds: 0 });
  assert.deepEqual(await getRelayOffer(relay.hall, { ballot: id }), {
    sponsored: true,
    acceptsUntil: (await read()).rules.closesAt - 120,
  });
  assert.equal(await getRelayedVote(relay.hall, { ballot: id, account: ada.address }), undefined);

  const vote = await sign(ada, [2, 1]);
  await Promise.all([vote, vote, sign(bo, [2]), sign(cy, [])].map(relay.send));
  await untilSent(relay.url);

  const { tallies, abstained, voteCount } = await read();
  assert.deepEqual({ tallies, abstained, voteCount }, { tallies: [0n, 2n, 0n], abstained: 1n, voteCount: 3 });
  const counted = { status: "counted", signedAt: vote.signedAt, choices: [2, 1] };
  assert.deepEqual(await getRelayedVote(relay.hall, { ballot: id, account: ada.address }), counted);
  assert.deepEqual(await (await post(relay.url, vote)).json(), counted);
  assert.equal(await chain.balanceOf(ada.address), 0n);
});

test("a signature counts in any form that a wallet gives, unless the wallet is not deployed", async (t) => {
  const undeployed = { address: accountOf("undeployed wallet").address };
  const { sign, read } = await holdElection(chain, [ada, bo, undeployed]);
  const relay = await relayFor(t, { gatherSeconds: 0 });
  async function signAs(voter, form) {
    const vote = await sign(voter, [1]);
    return { ...vote, signature: form(vote.signature) };
  }
  function withParity(signature) {
    const { r, s, yParity } = parseSignature(signature);
    return concat([r, s, toHex(yParity, { size: 1 })]);
  }
  const compact = (signature) => serializeCompactSignature(signatureToCompactSignature(parseSignature(signature)));
  const wrapped = (signature) => serializeErc6492Signature({ address: cy.address, data: "0x01", signature });

  await relay.send(signAs(ada, withParity));
  await relay.send(signAs(bo, compact));
  await assert.rejects(relay.send(signAs(undeployed, wrapped)), { code: "InvalidSignature", details: /Vote directly/ });
  await untilSent(relay.url);

  assert.deepEqual((await read()).tallies, [2n, 0n, 0n]);
});

test("it sponsors only listed ballots that have a closing time", async (t) => {
  const listed = await holdElection(chain, voters);
  const other = await holdElection(chain, voters);
  const endless = await holdElection(chain, voters, { closesAt: undefined });
  const relay = await relayFor(t, { chairs: [DEMO_ACCOUNTS.Buyer], ballots: [listed.id, endless.id] });

  await relay.send(listed.sign(ada, [1]));
  await assert.rejects(relay.send(other.sign(ada, [1])), { code: "NotSponsored", details: /neither this ballot nor/ });
  await assert.rejects(relay.send(endless.sign(ada, [1])), { code: "NotSponsored", details: /no closing time/ });
  assert.equal((await getRelayOffer(relay.hall, { ballot: other.id })).code, "NotSponsored");
  assert.equal((await getRelayOffer(relay.hall, { ballot: 99n })).code, "UnknownBallot");
});

test("it accepts no vote that would not count", async (t) => {
  const { sign } = await holdElection(chain, voters);
  const relay = await relayFor(t, HOLDING);
  const vote = await sign(ada, [1]);
  const refusals = [
    ["InvalidSignature", { ...vote, choices: [2] }],
    ["InvalidSignature", { ...vote, signature: "0x" }],
    ["NotOnRoll", { ...vote, weight: 2n }],
    ["NotOnRoll", await sign(accountOf("stranger"), [1])],
    ["InvalidChoices", await sign(ada, [1, 2])],
    ["InvalidChoices", await sign(ada, [4])],
    ["SignedInFuture", await sign(ada, [1], DAY)],
    ["UnknownBallot", { ...vote, ballotId: 99n }],
  ];
  for (const [code, faulty] of refusals) await assert.rejects(relay.send(faulty), { code });
  assert.equal((await statusOf(relay.url)).waiting, 0);

  // Forgeries in her name have cost the voter nothing, and of two final votes at once only one is taken.
  const both = await Promise.allSettled([vote, await sign(ada, [3], 1)].map(relay.send));
  assert.deepEqual(both.map(({ reason }) => reason?.code).sort(), ["AlreadyVoted", undefined]);
  assert.equal((await statusOf(relay.url)).waiting, 1);
});

test("it pays for a limited number of changes, and the latest counts", async (t) => {
  const { sign, read } = await holdElection(chain, voters, { changeable: true });
  const relay = await relayFor(t, { maxChanges: 2 });
  await relay.send(sign(ada, [1], 1));
  await assert.rejects(relay.send(sign(ada, [2], 1)), { code: "VoteNotLater" });
  await relay.send(sign(ada, [2], 2));
  await relay.send(sign(ada, [3], 3));
  await untilSent(relay.url);

  await assert.rejects(relay.send(sign(ada, [1], 4)), { code: "TooManyChanges" });
  assert.deepEqual((await read()).tallies, [0n, 0n, 1n]);
});

test("it refuses a vote that it might not get in on time", async (t) => {
  const later = await holdElection(chain, voters);
  const closesAt = (await chain.now()) + DAY / 2;
  const { id, sign } = await holdElection(chain, voters, { closesAt });
  const relay = await relayFor(t, HOLDING);

  await relay.send(later.sign(ada, [1]));
  assert.equal(
    (await getRelayOffer(relay.hall, { ballot: id })).acceptsUntil,
    closesAt - 120 - 30,
    "a waiting batch takes time",
  );

  await chain.rpc("evm_mine", closesAt - 140);
  await assert.rejects(relay.send(sign(ada, [1])), { code: "TooLateForRelay" });
  await chain.rpc("evm_mine", closesAt);
  await assert.rejects(relay.send(sign(ada, [1])), { code: "WrongBallotStatus" });
});

test("it refuses votes that it cannot pay for", async (t) => {
  const { sign } = await holdElection(chain, voters);
  const relay = await relayFor(t, { ...HOLDING, maxFee: 50 });
  await chain.rpc("hardhat_setBalance", relay.address, "0x1");
  await assert.rejects(relay.send(sign(ada, [1])), { code: "RelayUnavailable", details: /account holds/ });

  await chain.rpc("hardhat_setNextBlockBaseFeePerGas", toHex(parseGwei("60")));
  await chain.rpc("evm_mine");
  await assert.rejects(relay.send(sign(ada, [1])), { code: "RelayUnavailable", details: /pays 50 at most/ });
});

test("the client takes no relay, a dead one and another deployment's for a no", async (t) => {
  const { id, sign } = await holdElection(chain, voters);
  const relay = await relayFor(t);
  const { config } = relay.hall;
  const elsewhere = connect({ ...config, contracts: { ...config.contracts, ballots: ada.address } });
  assert.equal((await getRelayOffer(chain.hall, { ballot: id })).code, "NotSponsored");
  assert.equal((await getRelayOffer(elsewhere, { ballot: id })).code, "RelayUnavailable");

  await relay.stop();
  assert.equal((await getRelayOffer(relay.hall, { ballot: id })).code, "RelayUnavailable");
  await assert.rejects(relay.send(sign(ada, [1])), { code: "RelayUnavailable", message: /vote directly/ });
});

test("each client has an allowance, and only a trusted proxy can name the client", async (t) => {
  const ask = async (url, client) => {
    const response = await fetch(`${url}/v1/votes`, {
      method: "POST",
      body: "{}",
      headers: { "x-forwarded-for": client },
    });
    return response.status === 429 && Number(response.headers.get("retry-after")) > 0 ? "wait" : response.status;
  };
  const direct = await relayFor(t, { rate: 1 });
  const proxied = await relayFor(t, { rate: 1, trustProxy: true });
  assert.deepEqual([await ask(direct.url, "192.0.2.1"), await ask(direct.url, "192.0.2.2")], [400, "wait"]);
  assert.equal((await fetch(`${direct.url}/v1/status`)).status, 200);

  const answers = [];
  for (const client of [
    "192.0.2.1",
    "192.0.2.2",
    "forged, 192.0.2.2",
    "2001:db8::1",
    "2001:db8:0:0:5::2",
    "2001:db8:1::1",
  ]) {
    answers.push(await ask(proxied.url, client));
  }
  assert.deepEqual(answers, [400, 400, "wait", 400, "wait", 400]);
});

test("every answer may be read from any site, and a health check needs no Host header", async (t) => {
  const { url } = await relayFor(t, { rate: 4 });
  const answers = [];
  for (const [method, path] of [
    ["OPTIONS", "/v1/votes"],
    ["HEAD", "/"],
    ["GET", "/v1/ballots/x"],
    ["PUT", "/v1/votes"],
  ]) {
    const { status, headers } = await fetch(url + path, { method });
    assert.deepEqual([headers.get("access-control-allow-origin"), headers.get("cache-control")], ["*", "no-store"]);
    answers.push(status);
  }
  assert.deepEqual(answers, [204, 200, 400, 404]);

  const socket = openSocket(Number(new URL(url).port), "127.0.0.1");
  socket.write("GET /v1/status HTTP/1.0\r\n\r\n");
  assert.match(await text(socket), /^HTTP\/1.1 200 .*"stalled":false/s);
});

test("a body past the limit is refused, whether or not it declares its length", async (t) => {
  const { url } = await relayFor(t);
  const large = new Blob([" ".repeat(20 * 1024 + 1)]);
  for (const body of [large, large.stream(), new Blob([new Uint8Array(5_000_000)]).stream()]) {
    const response = await fetch(`${url}/v1/votes`, { method: "POST", body, duplex: "half" });
    assert.deepEqual(
      [response.status, (await response.json()).error.message],
      [413, "The body is larger than the limit of 20 KB."],
    );
  }
});

test("any body and any path gets a named error, and leaves the relay working", async (t) => {
  const { sign } = await holdElection(chain, voters);
  const relay = await relayFor(t, HOLDING);
  const vote = await sign(ada, [1]);
  const valid = voteToJson(vote);
  const odd = fc.oneof(
    fc.jsonValue(),
    fc.nat(),
    fc.bigInt().map(String),
    fc.uint8Array().map((bytes) => toHex(bytes)),
  );
  const altered = fc
    .tuple(fc.constantFrom(...Object.keys(valid)), odd)
    .map(([field, value]) => JSON.stringify({ ...valid, [field]: value }))
    .filter((body) => body !== JSON.stringify(valid));
  const bodies = fc.oneof(
    fc.uint8Array({ maxLength: 500 }),
    fc.json(),
    fc.constant("[".repeat(20_000)),
    altered,
    altered,
  );

  const isNamed = async (response) => {
    const { error } = await response.json();
    assert.ok([400, 404, 422].includes(response.status), `${response.status}`);
    assert.match(`${error.code}: ${error.message}`, /^(?!Unexpected)\w+: .+\.$/);
  };
  const posted = fc.asyncProperty(bodies, (body) =>
    fetch(`${relay.url}/v1/votes`, { method: "POST", body }).then(isNamed),
  );
  await fc.assert(posted, { seed: 4, numRuns: 300 });
  const paths = fc.asyncProperty(fc.webPath(), (path) => fetch(`${relay.url}/v1/ballots/x${path}`).then(isNamed));
  await fc.assert(paths, { seed: 4, numRuns: 40 });

  await relay.send(vote);
  assert.equal((await statusOf(relay.url)).waiting, 1);
});
