import assert from "node:assert/strict";
import { test } from "node:test";
import { bankAbi } from "@guildhall/abi";
import { encodeFunctionData, numberToHex, parseEther } from "viem";
import { readContract } from "viem/actions";
import { useChain } from "../../../test/chain.ts";
import * as sdk from "../../index.ts";

const { DAY } = sdk;
const { Owner, Buyer: Depositor, Seller: Heir, Chair: Payee, Arbitrator: Stranger } = sdk.DEMO_ACCOUNTS;
const ROLES = { Owner, Depositor, Heir, Payee, Stranger };
const chain = await useChain();
const { hall } = chain;

const read = (address, functionName, ...args) =>
  readContract(hall.client, { address, abi: bankAbi, functionName, args });

async function attempt(from, to, functionName, args = [], value = 0n) {
  const data = encodeFunctionData({ abi: bankAbi, functionName, args });
  const hash = await chain.rpc("eth_sendTransaction", { from, to, data, value: numberToHex(value), gas: "0x80000" });
  return (await chain.rpc("eth_getTransactionReceipt", hash)).status === "0x1";
}

async function tryOut(run) {
  const restore = await chain.snapshot();
  return run().finally(restore);
}

/** Plays the others against a silent account: can they take its balance with no new claim period to warn it? */
const canLose = (bank, account) =>
  tryOut(async () => {
    if ((await read(bank, "balanceOf", account)) === 0n) return false;
    if (await read(bank, "destroyedAt")) await chain.skipTime(400 * DAY);
    for (const other of [Owner, Heir].filter((other) => other !== account)) {
      for (const name of ["acceptOwnership", "destroy", "sweep"]) await attempt(other, bank, name);
    }
    return (await read(bank, "balanceOf", account)) === 0n;
  });

async function check(bank, state, keys) {
  const now = await chain.now();
  const claimsEndAt = Number(await read(bank, "claimsEndAt")) || undefined;
  const holds = (await chain.balanceOf(bank)) > 0n;
  for (const [role, account] of Object.entries(ROLES)) {
    const where = `${state}, ${role}`;
    const tasks = (await sdk.getBankTasks(hall, { account, now })).filter(({ record }) => record.address === bank);
    // In a destroyed bank even its owner's balance is out of use until it is taken out.
    const isStuck = claimsEndAt && (await read(bank, "balanceOf", account)) > 0n;
    const expected = [
      ((await canLose(bank, account)) || isStuck) && "withdraw",
      holds && (await tryOut(() => attempt(account, bank, "sweep"))) && "sweep",
      holds && (await tryOut(() => attempt(account, bank, "acceptOwnership"))) && "acceptHandover",
    ].filter(Boolean);
    assert.equal(tasks.length, expected.length, where);

    for (const [place, { kind, key, due, ifIgnored }] of tasks.entries()) {
      assert.equal(kind, expected[place], where);
      assert.equal(due, kind === "withdraw" ? claimsEndAt : undefined, where);
      if (kind === "withdraw" && (await canLose(bank, account))) {
        assert.equal(/at any moment/.test(ifIgnored), !(claimsEndAt > now), where);
      }
      assert.equal(keys.get(kind) ?? key, key, where);
      keys.set(kind, key);
    }
  }
}

for (const claimDays of [0, 7]) {
  for (const offered of [false, true]) {
    test(`tasks cover all that silence can cost: ${claimDays} days to claim, ${offered ? "an" : "no"} heir`, async () => {
      const bank = sdk.newBankAddress(
        hall,
        await chain.send(sdk.planNewBank(hall, { account: Owner, name: "Club", claimDays })),
      );
      for (const from of [Owner, Depositor, Heir]) await attempt(from, bank, "deposit", [], parseEther("2"));
      await attempt(Depositor, bank, "transfer", [Payee, parseEther("1"), ""]);
      if (offered) await attempt(Owner, bank, "transferOwnership", [Heir]);
      const keys = new Map();

      await check(bank, "open", keys);
      assert.ok(await attempt(Owner, bank, "destroy"));
      await check(bank, "destroyed", keys);
      if (claimDays === 0) return;

      await chain.rpc("evm_mine", Number(await read(bank, "claimsEndAt")) - 60);
      await check(bank, "a minute left", keys);
      await chain.rpc("evm_mine", Number(await read(bank, "claimsEndAt")));
      await check(bank, "claim period over", keys);
      await chain.skipTime(100 * DAY);
      await attempt(Heir, bank, "acceptOwnership");
      await check(bank, "long over", keys);
      assert.equal(new Set(keys.values()).size, keys.size);
      assert.ok(await attempt(offered ? Heir : Owner, bank, "sweep"));
      await check(bank, "swept", keys);
    });
  }
}
