import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { after, test } from "node:test";
import {
  decodeFunctionData,
  encodeAbiParameters,
  encodeErrorResult,
  namehash,
  pad,
  parseAbi,
  parseAbiParameters,
  toHex,
  zeroAddress,
} from "viem";
import { DEMO_ACCOUNTS } from "../local/accounts.ts";
import { resolveAccount } from "./resolveAccount.ts";

const { Seller, Buyer, Arbitrator, Owner: RESOLVER } = DEMO_ACCOUNTS;
const abi = parseAbi([
  "function resolveWithGateways(bytes name, bytes data, string[] gateways)",
  "function addr(bytes32 node)",
  "function addr(bytes32 node, uint256 coinType)",
  "error ResolverNotFound(bytes name)",
  "error OffchainLookup(address sender, string[] urls, bytes callData, bytes4 callback, bytes extraData)",
]);
const encode = (types, ...values) => encodeAbiParameters(parseAbiParameters(types), values);

// By coin type: 60 is Ethereum, 0x80000000 | id another chain (ENSIP-11), and 0x80000000 the default (ENSIP-19).
const DEFAULT = 0x80000000;
const RECORDS = {
  [namehash("baker.eth")]: { 60: Seller, [DEFAULT + 8453]: Buyer },
  [namehash("miller.eth")]: { 60: Seller, [DEFAULT]: Arbitrator, [DEFAULT + 10]: zeroAddress },
};
const paths = [];

/** Stands in for ENS's universal resolver, before a resolver that falls back to the default as ENS's own does. */
function answer({ to, data }) {
  if (to !== RESOLVER) return { result: "0x" };
  const [name, call] = decodeFunctionData({ abi, data }).args;
  const [node, coinType] = decodeFunctionData({ abi, data: call }).args;
  const revert = (errorName, ...args) => ({
    error: { code: 3, message: "execution reverted", data: encodeErrorResult({ abi, errorName, args }) },
  });
  if (node === namehash("ann.far.eth"))
    return revert("OffchainLookup", to, [urlOf("/gateway")], call, "0x12345678", "0x");
  if (!RECORDS[node]) return revert("ResolverNotFound", name);
  const address = RECORDS[node][coinType ?? 60] ?? RECORDS[node][DEFAULT];
  const record = coinType === undefined ? pad(address ?? zeroAddress) : encode("bytes", address ?? "0x");
  return { result: encode("bytes, address", record, RESOLVER) };
}

const server = createServer(async (request, response) => {
  paths.push(request.url);
  if (request.url === "/down") return response.writeHead(503).end();
  const { id, method, params } = await json(request);
  const chainId = request.url === "/sepolia" ? 11_155_111 : 1;
  const body = method === "eth_chainId" ? { result: toHex(chainId) } : answer(params[0]);
  response.setHeader("content-type", "application/json").end(JSON.stringify({ jsonrpc: "2.0", id, ...body }));
});
await once(server.listen(0, "127.0.0.1"), "listening");
after(() => server.close());
const urlOf = (path) => `http://127.0.0.1:${server.address().port}${path}`;
const on = (id, path = "/", resolver = RESOLVER) => ({
  config: { chain: { id, name: `Chain ${id}` }, ens: { rpcUrl: urlOf(path), resolver } },
  client: {},
});

test("an ENS name resolves in any letter case, where the configuration gives a node", async () => {
  assert.equal(await resolveAccount(on(1), { text: " Baker.ETH " }), Seller);
  await assert.rejects(
    resolveAccount({ config: {}, client: {} }, { text: "baker.eth" }),
    /not set up to look up ENS names/,
  );
});

test("an unknown name, an invalid name and an outage are told apart", async () => {
  for (const id of [1, 10]) {
    await assert.rejects(resolveAccount(on(id), { text: "butcher.eth" }), /No address was found for butcher.eth/);
  }
  await assert.rejects(resolveAccount(on(1), { text: "b\u0430ker.eth" }), /not a valid ENS name/);
  await assert.rejects(resolveAccount(on(1, "/down"), { text: "baker.eth" }), { code: "RpcUnavailable" });
});

test("a name gives its address for the configured chain, or its default for every chain", async () => {
  assert.equal(await resolveAccount(on(8453), { text: "baker.eth" }), Buyer);
  assert.equal(await resolveAccount(on(8453), { text: "miller.eth" }), Arbitrator);
  assert.equal(await resolveAccount(on(11_155_111, "/sepolia"), { text: "baker.eth" }), Seller);
});

test("Ethereum's address never stands in on another chain", async () => {
  for (const [id, name] of [
    [10, "baker.eth"],
    [10, "miller.eth"],
    [11_155_111, "baker.eth"],
    [2 ** 31 + 8453, "baker.eth"],
  ]) {
    await assert.rejects(resolveAccount(on(id), { text: name }), new RegExp(`for Ethereum, but none for Chain ${id}`));
  }
});

test("a name kept off chain is told as such, and its gateway is not asked", async () => {
  for (const id of [1, 8453]) {
    await assert.rejects(resolveAccount(on(id), { text: "ann.far.eth" }), {
      code: "InvalidAccount",
      message: /outside server/,
    });
  }
  assert.equal(paths.includes("/gateway"), false);
});

test("a lookup that fails does not blame the spelling", async () => {
  await assert.rejects(resolveAccount(on(1, "/", Buyer), { text: "baker.eth" }), {
    message: /^baker.eth could not be looked up/,
  });
});

test("a link is read whether it holds an address or a name", async () => {
  assert.equal(await resolveAccount(on(8453), { text: "ethereum:baker.eth@8453?value=1.5e18" }), Buyer);
  assert.equal(
    await resolveAccount({ config: {}, client: {} }, { text: `https://etherscan.io/address/${Seller}` }),
    Seller,
  );
});
