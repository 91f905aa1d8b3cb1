import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { artifacts } from "hardhat";
import { toHex } from "viem";
import { alice, owner } from "../support/bank.ts";
import { aside, deploy, node, send } from "../support/chain.ts";

const ARB_SYS = toHex(100, { size: 20 });
/** Code that answers any call with an empty success, and code that reverts with one word. */
const SAYS_NOTHING = "0x00";
const REVERTS_WITH_A_WORD = "0x60205ffd";

const blocksAhead = (bytecode) =>
  aside(async () => {
    await node.setCode({ address: ARB_SYS, bytecode });
    const bank = await deploy("Bank", [owner, 30]);
    const { block } = await send(alice, bank, "deposit", [], { value: 1n });
    return (await bank.read.lastBlockOf([alice])) - block;
  });

describe("The block that a record links to", () => {
  it("is the chain's own on Arbitrum, not the parent chain's", async () =>
    assert.equal(await blocksAhead((await artifacts.readArtifact("ArbSys")).deployedBytecode), 300_000_000));

  it("is the usual one where something else has the address of Arbitrum's precompile", async () => {
    for (const bytecode of [SAYS_NOTHING, REVERTS_WITH_A_WORD]) assert.equal(await blocksAhead(bytecode), 0);
  });
});
