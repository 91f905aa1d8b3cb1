import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { after, test } from "node:test";
import { encodeAbiParameters, namehash, pad, parseAbiParameters, zeroAddress } from "viem";
import { DEMO_ACCOUNTS } from "../local/accounts.ts";
import { resolveAccount } from "./resolveAccount.ts";

const { Seller, Owner: RESOLVER } = DEMO_ACCOUNTS;

// Stands in for a node that has ENS's universal resolver, and knows one name.
const server = createServer(async (request, response) => {
  if (request.url === "/down") return response.writeHead(503).end();
  const { id, params } = await json(request);
  const known = params[0].to === RESOLVER && params[0].data.includes(namehash("baker.eth").slice(2));
  const result = encodeAbiParameters(parseAbiParameters("bytes, address"), [
    pad(known ? Seller : zeroAddress),
    RESOLVER,
  ]);
  response.setHeader("content-type", "application/json").end(JSON.stringify({ jsonrpc: "2.0", id, result }));
});
await once(server.listen(0, "127.0.0.1"), "listening");
after(() => server.close());
const hallAt = (path) => ({
  config: { ens: { rpcUrl: `http://127.0.0.1:${server.address().port}${path}`, resolver: RESOLVER } },
});

test("an ENS name resolves in any letter case, where the configuration gives a node", async () => {
  assert.equal(await resolveAccount(hallAt("/"), " Baker.ETH "), Seller);
  await assert.rejects(resolveAccount({ config: {} }, "baker.eth"), /not set up to look up ENS names/);
});

test("an unknown name, an invalid name and an outage are told apart", async () => {
  await assert.rejects(resolveAccount(hallAt("/"), "butcher.eth"), /No address was found for butcher.eth/);
  await assert.rejects(resolveAccount(hallAt("/"), "b\u0430ker.eth"), /not a valid ENS name/);
  await assert.rejects(resolveAccount(hallAt("/down"), "baker.eth"), { code: "RpcUnavailable" });
});
