import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { createClient, getContractAddress, http } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { getBlock, getBlockNumber, getCode } from "viem/actions";
import { importBuilt, RELEASES, ROOT } from "./releases.ts";
import { openStage, type Stage } from "./stage.ts";

const { chainOf, DEMO_ACCOUNTS } = await importBuilt("guildhall");

async function creationOf(client, address) {
  for (let blockNumber = await getBlockNumber(client); blockNumber >= 0n; blockNumber--) {
    const { transactions } = await getBlock(client, { blockNumber, includeTransactions: true });
    const found = transactions.find(
      ({ to, from, nonce }) => !to && getContractAddress({ from, nonce: BigInt(nonce) }) === address,
    );
    if (found) return found.input;
  }
}

function withoutImmutables(code, offsets) {
  const bytes = Buffer.from(code.slice(2), "hex");
  for (const offset of offsets) bytes.fill(0, offset, offset + 32);
  return `0x${bytes.toString("hex")}`;
}

for (const { version, read, load } of RELEASES) {
  const { stories, hallOf } = await load("program/index.ts");
  const { deployReleased, PERMANENT } = await load("deployment.ts");
  const bytecode = JSON.parse(await read("bytecode.json"));

  function playsOn(title, contracts, configure) {
    describe(`a ${version} program, on ${title}`, () => {
      let stage: Stage;
      let hall: ReturnType<typeof hallOf>;
      before(async () => {
        stage = await openStage();
        const config = await configure(stage);
        await writeFile(join(stage.folder, "guildhall.json"), JSON.stringify(config));
        const env = { GUILDHALL_RELAY_KEY: await stage.fundedKey() };
        const relay = stage.guildhall(["relay", "--chair", DEMO_ACCOUNTS.Chair, "--port", "0", "--gather", "0"], {
          env,
        });
        hall = hallOf({ ...config, relayUrl: await relay.url() });
      });
      after(() => stage?.close());

      for (const name of contracts) {
        test(`${name} has the released bytecode`, async () => {
          const { creation, runtime, immutables } = bytecode[name];
          const address = hall.config.contracts[name];
          assert.ok((await creationOf(hall.client, address)).startsWith(creation), "creation code");
          assert.ok(withoutImmutables(await getCode(hall.client, { address }), immutables) === runtime, "runtime code");
        });
      }
      for (const [name, story] of Object.entries(stories)) test(name, () => story(hall));
    });
  }

  test(`the bytecode kept for ${version} is what that release deployed`, async () => {
    const chain = await readFile(join(ROOT, "fixtures", version, "data/chain.jsonl"), "utf8");
    for (const [name, { creation }] of Object.entries(bytecode)) assert.ok(chain.includes(creation.slice(2)), name);
  });

  playsOn("today's contracts", PERMANENT, ({ config }) => config);
  // Here the program's `checkDeployment` refuses a contract that changed, unless the SDK still knows the old edition.
  playsOn(`${version}'s contracts`, [], async ({ config, fundedKey }) => {
    const account = privateKeyToAccount(await fundedKey());
    return deployReleased(
      createClient({ account, chain: chainOf(config), transport: http(), pollingInterval: 20 }),
      config,
    );
  });
}
