import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { escrowAbi } from "@guildhall/abi";
import * as shipped from "@guildhall/abi/bytecode";
import { keccak256, pad } from "viem";
import { readContract } from "viem/actions";
import { useChain } from "../../test/chain.ts";
import { firstEdition, upgraded } from "../../test/editions.ts";
import { connect } from "../index.ts";
import { checkDeployment, describeContracts, findUpgrades } from "./index.ts";
import { loadContractParts } from "./parts.ts";

const released = JSON.parse(
  readFileSync(new URL("../../../../fixtures/surface/0.1.0/bytecode.json", import.meta.url), "utf8"),
);

const fresh = await useChain();
const before = await firstEdition(fresh);
const after = await upgraded(before);
const { contracts } = after.config;

const viewOf = (address, functionName) => readContract(fresh.hall.client, { address, abi: escrowAbi, functionName });
const annex = await viewOf(contracts.escrow2, "annex");
const forwarder = await viewOf(contracts.escrow2, "trustedForwarder");

const checkWith = (chain, changes) =>
  checkDeployment(
    connect({ ...chain.config, contracts: { ...chain.config.contracts, ...changes } }, chain.hall.client),
  );

/** Checks the upgraded deployment while one contract's code is changed. */
async function assertRefused(address, change, expected) {
  const code = await fresh.rpc("eth_getCode", address, "latest");
  await fresh.rpc("hardhat_setCode", address, change(code));
  await assert.rejects(checkDeployment(after.hall), { code: "WrongCode", message: new RegExp(address), ...expected });
  await fresh.rpc("hardhat_setCode", address, code);
}

const withBitFlipped = (code, byte) => {
  const bytes = Buffer.from(code.slice(2), "hex");
  bytes[byte] ^= 1;
  return `0x${bytes.toString("hex")}`;
};

test("a new deployment, one from 0.1.0 and an upgraded one all pass, and only the second lacks anything", async () => {
  assert.deepEqual(await findUpgrades(fresh.hall), []);
  assert.deepEqual(await findUpgrades(after.hall), []);
  assert.deepEqual(
    (await findUpgrades(before.hall)).map(({ part }) => part),
    ["escrow2", "juryFactory2", "bankFactory2", "meetings", "tellers"],
  );
});

test("what is kept of the first edition describes 0.1.0's bytecode", async () => {
  for (const { key, earlier, code } of await loadContractParts()) {
    if (!released[key]) continue;
    const first = earlier?.[0].code ?? { ...code, hash: keccak256(code.runtime) };
    assert.equal(first.hash, keccak256(released[key].runtime), key);
    const offsets = Object.values(first.immutables).flat();
    assert.deepEqual(
      offsets.sort((a, b) => a - b),
      released[key].immutables,
    );
  }
});

const CODES = {
  "the first escrow": [contracts.escrow, released.escrow.immutables],
  "the first jury factory": [contracts.juryFactory, released.juryFactory.immutables],
  "the first bank factory": [contracts.bankFactory, released.bankFactory.immutables],
  Ballots: [contracts.ballots, shipped.ballotsCode.immutables],
  Escrow: [contracts.escrow2, shipped.escrowCode.immutables],
  "the annex": [annex, shipped.escrowAnnexCode.immutables],
  "the forwarder": [forwarder, shipped.forwarderCode.immutables],
  JuryFactory: [contracts.juryFactory2, shipped.juryFactoryCode.immutables],
  BankFactory: [contracts.bankFactory2, shipped.bankFactoryCode.immutables],
};

for (const [name, [address, immutables]] of Object.entries(CODES)) {
  test(`${name} is refused with other code, or with any one copy of an immutable changed`, async () => {
    await assertRefused(address, (code) => withBitFlipped(code, 5));
    await assertRefused(address, (code) => `${code}00`);
    await assertRefused(address, (code) => code.slice(0, 100));
    for (const offset of Object.values(immutables).flat()) {
      await assertRefused(address, (code) => withBitFlipped(code, offset + 31));
    }
    await checkDeployment(after.hall);
  });
}

test("an escrow whose annex or forwarder is missing, or is another escrow's, is refused", async () => {
  for (const address of [annex, forwarder]) await assertRefused(address, () => "0x");

  for (const [details, functionName, own] of [
    ["ANNEX", "annex", annex],
    ["_trustedForwarder", "trustedForwarder", forwarder],
  ]) {
    const other = await viewOf(fresh.config.contracts.escrow, functionName);
    const wordOf = (address) => pad(address).slice(2).toLowerCase();
    await assertRefused(contracts.escrow2, (code) => code.replaceAll(wordOf(own), wordOf(other)), { details });
  }
});

test("real contracts under the wrong keys are refused", async () => {
  const wrong = (details) => ({ code: "WrongCode", details });
  await assert.rejects(checkWith(after, { escrow2: fresh.config.contracts.escrow }), wrong("ID_OFFSET"));
  await assert.rejects(checkWith(fresh, { escrow: contracts.escrow2 }), wrong("ID_OFFSET"));
  await assert.rejects(checkWith(after, { escrow2: contracts.escrow }), wrong(undefined));
  await assert.rejects(checkWith(after, { bankFactory2: contracts.bankFactory }), wrong(undefined));
  await assert.rejects(checkWith(after, { juryFactory2: fresh.config.contracts.juryFactory }), /another deployment/);
  await assert.rejects(checkWith(fresh, { juryFactory: contracts.juryFactory }), /another deployment/);
});

test("contracts that took Arbitrum for another chain are refused there", async () => {
  await fresh.rpc("hardhat_setCode", pad("0x64", { size: 20 }), "0x435f5260205ff3");
  await assert.rejects(checkDeployment(before.hall), { code: "WrongCode", details: "ON_ARBITRUM" });
});

test("an explorer is told of the annex, the forwarder and the id offset", async () => {
  const words = (...values) => values.map((value) => BigInt(value).toString(16).padStart(64, "0")).join("");
  const { Escrow, EscrowAnnex, Forwarder, JuryFactory } = await describeContracts(after.config);
  assert.deepEqual(Escrow, { address: contracts.escrow2, constructorArguments: words(1e9) });
  assert.deepEqual(EscrowAnnex, { address: annex, constructorArguments: words(1e9, forwarder) });
  assert.deepEqual(Forwarder, { address: forwarder, constructorArguments: "" });
  assert.equal(JuryFactory.constructorArguments, words(contracts.escrow2, contracts.ballots));
  assert.equal((await describeContracts(fresh.config)).Escrow.constructorArguments, words(0));
});
