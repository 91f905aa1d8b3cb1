import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { anyBytes, damaged, seeded, valueOrNamedError } from "../../test/arbitraries.ts";
import { ADDRESSES } from "../../test/rolls.ts";
import { decodeText } from "../values/file.ts";
import { chainOf, isLocal, parseConfig } from "./config.ts";

const { A, B, C, D, E } = ADDRESSES;
const CONFIG = {
  version: 1,
  chain: { id: 10, name: "OP Mainnet", symbol: "ETH", explorerUrl: "https://explorer.example" },
  rpcUrls: ["https://rpc.example"],
  contracts: { escrow: A, ballots: B, juryFactory: C, bankFactory: D },
  deployBlock: 0,
  tokens: [{ address: E, symbol: "USDC", decimals: 6 }],
  relayUrl: "https://relay.example",
  ens: { rpcUrl: "https://ens.example" },
};

function withValue(path, value) {
  const copy = structuredClone(CONFIG);
  const keys = path.match(/\w+/g);
  keys.slice(0, -1).reduce((parent, key) => parent[key], copy)[keys.at(-1)] = value;
  return JSON.stringify(copy);
}

test("a configuration is read past a byte-order mark, unknown keys and an address in lower case", () => {
  for (const json of [
    `\ufeff${JSON.stringify(CONFIG)}`,
    withValue("later", 1),
    withValue("contracts.escrow", A.toLowerCase()),
  ]) {
    assert.deepEqual(parseConfig(json), CONFIG);
  }
  for (const none of [undefined, null, ""]) assert.equal("relayUrl" in parseConfig(withValue("relayUrl", none)), false);
});

const WRONG = {
  version: [undefined, 0, "1"],
  chain: [undefined, []],
  "chain.id": [0, 1.5, "10", 2 ** 53],
  "chain.name": [" ", 7],
  "chain.explorerUrl": ["javascript:alert(1)"],
  rpcUrls: [[], "https://rpc.example"],
  "rpcUrls[0]": ["rpc.example", "wss://rpc.example", "http://["],
  "contracts.ballots": [undefined, "0x12", B.replace("C", "c"), `0x${"0".repeat(40)}`],
  deployBlock: [-1, null],
  "tokens[0].decimals": [37],
  "ens.rpcUrl": [undefined],
};

test("a wrong value is refused by its path", () => {
  for (const [field, values] of Object.entries(WRONG)) {
    for (const value of values)
      assert.throws(() => parseConfig(withValue(field, value)), { code: "InvalidConfig", field });
  }
});

test("a newer format, a web page and an oversized file are each refused by name", () => {
  assert.throws(() => parseConfig('{"version":2}'), { code: "NewerVersion", message: /format 2.*Update Guildhall/ });
  assert.throws(() => parseConfig("<!doctype html>"), { code: "InvalidConfig", message: /not valid JSON/ });
  assert.throws(() => parseConfig(" ".repeat(1_000_001)), { code: "InvalidConfig", message: /larger than 1 MB/ });
  assert.throws(() => parseConfig("[".repeat(400_000) + "]".repeat(400_000)), { code: "InvalidConfig" });
});

test("only the development chain on this computer is local", () => {
  const local = (id, ...rpcUrls) => isLocal({ chain: { id }, rpcUrls });
  assert.equal(local(31_337, "http://127.0.0.1:8545", "http://localhost", "http://[::1]:1"), true);
  assert.equal(local(1, "http://127.0.0.1:8545"), false);
  for (const url of ["http://127.0.0.1.example", "http://localhost@rpc.example", "http://localhost.example"]) {
    assert.equal(local(31_337, "http://127.0.0.1", url), false);
  }
});

test("any bytes give a configuration that reads the same again, or a named error", async () => {
  const inputs = fc.oneof(
    fc.oneof(anyBytes, damaged(Buffer.from(JSON.stringify(CONFIG)))).map(decodeText),
    fc.tuple(fc.constantFrom(...Object.keys(WRONG), "tokens", "ens"), fc.jsonValue()).map((edit) => withValue(...edit)),
  );
  const property = fc.asyncProperty(inputs, async (json) => {
    const config = await valueOrNamedError(() => parseConfig(json), "InvalidConfig", "NewerVersion");
    if (!config) return;
    assert.deepEqual(parseConfig(JSON.stringify(config)), config);
    assert.deepEqual([chainOf(config).id, isLocal(config)], [JSON.parse(json).chain.id, false]);
  });
  await fc.assert(property, seeded(2_000));
});

test("a slip in the JSON is told with its line, in words that no engine supplies", () => {
  const slips = [
    ['{\n  "a": 1,\n\n}', "line 2 has a comma with nothing after it"],
    ['{\r\n  "a": ["x,]",\r\n "y",]}', "line 3 has a comma with nothing after it"],
    ['{\n  "a": "https://x",\n  // why\n  "b": 1\n}', "line 3 has a comment, which JSON does not allow"],
    ["\ufeff/* why */ {}", "line 1 has a comment, which JSON does not allow"],
    ['{\n  "a": 1\n  "b": 2\n}', "line 3 has a mistake, or the line before lacks a comma"],
    ["{\n  “a”: 1\n}", "line 2 has a mistake"],
    ['{\n  "a": [1}\n}', "line 2 has a mistake"],
    ["```json\n{}\n```", "line 1 has a code fence, which is no part of the file"],
    [" \n", "it is empty"],
    [Buffer.from("\ufeff{}", "utf16le").toString(), "it is not saved as UTF-8"],
    ['{\n  "a": 1\n', "line 2 is the last, and the file is not finished"],
  ];
  for (const [json, slip] of slips) {
    const message = `guildhall.json is not valid JSON: ${slip}.`;
    assert.throws(() => parseConfig(json), { code: "InvalidConfig", message, details: undefined });
  }
});

test("a stray character between any two lines of any JSON is found on its own line", () => {
  const property = fc.property(fc.jsonValue(), fc.nat(), (value, seed) => {
    const lines = JSON.stringify({ value }, null, 2).split("\n");
    const at = seed % (lines.length + 1);
    assert.throws(
      () => parseConfig(lines.toSpliced(at, 0, "?").join("\n")),
      new RegExp(`line ${at + 1} has a mistake`),
    );
  });
  fc.assert(property, seeded(500));
});

test("a number in quotes is told as such", () => {
  assert.throws(() => parseConfig(withValue("chain.id", "10")), /“chain.id” must be a whole number.*, without quotes/);
});

test("an address in the configuration is bare, since a prefix could name another chain", () => {
  assert.throws(() => parseConfig(withValue("contracts.escrow", `eth:${A}`)), { field: "contracts.escrow" });
});
