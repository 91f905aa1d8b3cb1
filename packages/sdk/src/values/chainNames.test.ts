import assert from "node:assert/strict";
import { test } from "node:test";
import { inEnglish } from "../words/english.ts";
import { otherChainWarning } from "./chainNames.ts";

const BASE = { id: 8453, name: "Base", explorerUrl: "https://www.explorer.example/" };

test("no chain, or this one by any of its marks, draws no warning", () => {
  for (const named of [undefined, "8453", "base", "basescan.org", "explorer.example"]) {
    assert.equal(otherChainWarning(named, BASE), undefined, named);
  }
});

test("another chain is named in a warning, and one that cannot be told is doubted", () => {
  for (const named of ["1", "eth", "etherscan.io"]) {
    assert.match(inEnglish(otherChainWarning(named, BASE)), /given for Ethereum, but this site uses Base/);
  }
  assert.match(inEnglish(otherChainWarning("sepolia.basescan.org", BASE)), /given for Base Sepolia, but/);
  assert.match(inEnglish(otherChainWarning("777", BASE)), /given for network 777, but/);
  assert.match(inEnglish(otherChainWarning("zora", BASE)), /“zora”, which may not be Base/);
});
