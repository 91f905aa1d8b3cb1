import assert from "node:assert/strict";
import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { accountOf, keyOf, until } from "@guildhall/relay/testing/election";
import { connect } from "@guildhall/sdk";
import { planDispute, sendForFree } from "@guildhall/sdk/escrow";
import { useChain } from "@guildhall/sdk/testing/chain";
import { createAgreement } from "@guildhall/sdk/testing/escrow";
import { createClient, http, parseEther, toHex } from "viem";
import { guildhall, newFolder, startCommand } from "../../test/command.ts";

const chain = await useChain();
const cwd = newFolder();
await writeFile(join(cwd, "guildhall.json"), JSON.stringify(chain.config));
const options = { cwd, env: { GUILDHALL_RELAY_KEY: keyOf("relay") } };

test("the relay says the most that escrow actions can cost, and an accepted one survives kill -9", async (t) => {
  const seller = accountOf("seller");
  const job = await createAgreement(chain, { second: seller.address });
  await chain.rpc("hardhat_setBalance", accountOf("relay").address, toHex(parseEther("1")));
  const listed = ["--account", seller.address, seller.address.toLowerCase(), "--agreement", "41"];
  async function start() {
    const child = startCommand(["relay", ...listed, "--max-fee", "2", "--port", "0"], options);
    t.after(() => child.kill("SIGKILL"));
    let said = "";
    child.stdout.on("data", (text) => {
      said += text;
    });
    await until(() => said.includes("at most"));
    return { child, said };
  }

  const { child, said } = await start();
  assert.match(said, /Escrow actions can cost it 0\.04 ETH in 24 hours/);
  const hall = connect({ ...chain.config, relayUrl: said.match(/http:\S+/)[0] });
  const plan = await planDispute(hall, { account: seller.address, agreement: job.id });
  await chain.rpc("evm_setAutomine", false);
  await sendForFree(hall, { wallet: createClient({ account: seller, transport: http(chain.url) }), plan });
  child.kill("SIGKILL");
  await once(child, "exit");
  for (const { hash } of await chain.rpc("eth_pendingTransactions")) await chain.rpc("hardhat_dropTransaction", hash);
  await chain.rpc("evm_setAutomine", true);
  assert.equal((await job.read()).status, "Active");

  await start();
  await until(async () => (await job.read()).status === "Disputed");
});

for (const [args, refusal] of [
  [["--account", "0x12"], /--account 0x12 is not valid/],
  [["--agreement", "seven"], /--agreement takes an agreement's number/],
  [["--agreement", "7", "--allowance", "0.5"], /whole number/],
]) {
  test(`relay ${args.join(" ")} is refused`, async () => {
    assert.match((await guildhall(["relay", ...args], options)).stderr, refusal);
  });
}
