import assert from "node:assert/strict";
import { test } from "node:test";
import { parseEther } from "viem";
import { useChain } from "../../test/chain.ts";
import { connect, DAY, drawFromFaucet, knownAssets, skipTime } from "../index.ts";

const chain = await useChain();
const NEWCOMER = "0x00000000000000000000000000000000000a11ce";

test("the faucet adds to what an account holds", async () => {
  await drawFromFaucet(chain.hall, { account: NEWCOMER });
  await drawFromFaucet(chain.hall, { account: NEWCOMER });

  assert.equal(await chain.balanceOf(NEWCOMER), parseEther("20"));
  assert.equal(await chain.balanceOf(NEWCOMER, knownAssets(chain.config)[1]), 20_000_000_000n);
});

test("skipping time moves the latest block's clock", async () => {
  const before = await chain.now();
  await skipTime(chain.hall, { seconds: DAY });

  assert.ok((await chain.now()) >= before + DAY);
});

test("neither works on a chain that is not local", async () => {
  const hall = connect({ ...chain.config, chain: { ...chain.config.chain, id: 1 } });

  await assert.rejects(drawFromFaucet(hall, { account: NEWCOMER }), { code: "WrongChain" });
  await assert.rejects(skipTime(hall, { seconds: DAY }), { code: "WrongChain" });
  assert.equal(await chain.balanceOf(NEWCOMER), 0n);
});
