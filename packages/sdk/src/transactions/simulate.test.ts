import assert from "node:assert/strict";
import { test } from "node:test";
import { numberToHex, parseEther } from "viem";
import { useChain } from "../../test/chain.ts";
import { serveFaultyNode } from "../../test/faultyNode.ts";
import { hallAt } from "../../test/wallets.ts";
import { estimateDeployment } from "../deploy/index.ts";
import { DEMO_ACCOUNTS, listBanks, localWallet, planBankDeposit, simulate } from "../index.ts";

const { Buyer } = DEMO_ACCOUNTS;
const chain = await useChain();
const [{ address: bank }] = await listBanks(chain.hall);
const [step] = (await planBankDeposit(chain.hall, { account: Buyer, bank, amount: 1n })).steps;

async function gasFor(t, estimate) {
  const rewrite = ({ method }) => (method === "eth_estimateGas" ? { result: numberToHex(estimate) } : undefined);
  const node = await serveFaultyNode(chain.url, { rewrite });
  t.after(node.stop);
  return (await simulate(hallAt(chain, node), { account: Buyer, step })).gas;
}

test("the margin on gas stops at Ethereum's cap, and an estimate above the cap is never cut", async (t) => {
  assert.equal(await gasFor(t, 16_000_000n), 2n ** 24n);
  assert.equal(await gasFor(t, 20_000_000n), 24_025_000n);
});

const CHARGE = parseEther("0.5");

/** An oracle that answers `CHARGE` to everything, and so for both the data and the operator. */
const becomeRollup = () =>
  chain.rpc(
    "hardhat_setCode",
    "0x420000000000000000000000000000000000000F",
    `0x7f${numberToHex(CHARGE, { size: 32 }).slice(2)}5f5260205ff3`,
  );

test("an OP-stack chain's charges are in the fee, and in the check of the balance", async () => {
  const { fee } = await simulate(chain.hall, { account: Buyer, step });
  await becomeRollup();
  assert.equal((await simulate(chain.hall, { account: Buyer, step })).fee, fee + 2n * CHARGE);

  await chain.rpc("hardhat_setBalance", Buyer, numberToHex(CHARGE));
  await assert.rejects(simulate(chain.hall, { account: Buyer, step }), { code: "InsufficientFunds" });
});

test("they are in a deployment's cost too", async () => {
  const estimate = () => estimateDeployment(localWallet(chain.config, Buyer), chain.config);
  const { fee, missing } = await estimate();
  await becomeRollup();

  assert.equal((await estimate()).fee, fee + BigInt(missing.length) * 2n * CHARGE);
});
