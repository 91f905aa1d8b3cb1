import assert from "node:assert/strict";
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { CONTRACTS } from "../packages/sdk/src/registry/registered.ts";
import { useChain } from "../packages/sdk/test/chain.ts";
import { copyOfSources } from "./copyOfSources.ts";

const SDK = "packages/sdk/src";

// The made-up feature's contract is the test dollar's code. Its second edition is told by a view that the code has.
const copy = copyOfSources(["packages/sdk/package.json", SDK]);
const FILES = {
  "feature.ts": `
    export const pledges = {
      order: 50,
      contracts: [{
        name: "Pledges",
        optional: true,
        editions: [{ key: "pledges", probe: "totalSupply()" }, { key: "pledges2", probe: "decimals()" }, { key: "pledges3", probe: "absent()" }],
      }],
      errors: { section: "sdk.pledges.errors", patterns: { NotPledged: "Make a pledge first." } },
      deployment: async () => (await import("./parts.ts")).deployment,
      inbox: async () => (await import("./parts.ts")).inbox,
      records: { kind: "pledge", plural: "pledges", namedBy: "id", statuses: ["Made"], load: async () => (await import("./parts.ts")).listed },
      demo: { order: 50, load: async () => (await import("./parts.ts")).addExamples },
    };`,
  "parts.ts": `
    import { testDollarCode } from "@guildhall/abi/bytecode";
    import { creating } from "../../deploy/parts.ts";
    import { makeTask } from "../../inbox/task.ts";
    import { verbatim } from "../../words/message.ts";

    const pledges = [];
    export const addExamples = async () => void pledges.push({ id: 1n, title: "Roof", status: "Made" });
    export const deployment = { parts: [creating("pledges", testDollarCode)] };
    export const listed = { list: async () => pledges.map((facts) => ({ facts })) };
    const entryOf = ({ id, title }) => ({
      ...makeTask({ record: { kind: "pledge", id }, kind: "keep", key: "keep", due: 1, action: verbatim("Keep it"), ifIgnored: verbatim("") }),
      title: { key: [id], read: async () => title },
    });
    export const inbox = { read: async () => ({ entries: pledges.map(entryOf), money: [] }) };`,
};
for (const [name, text] of Object.entries(FILES)) copy.write(`${SDK}/features/pledges/${name}`, text);
copy.edit(`${SDK}/registry/features.ts`, (text) => `${text}export { pledges } from "../features/pledges/feature.ts";`);

const load = (path) => import(pathToFileURL(join(copy.root, SDK, path)).href);
const sdk = await load("index.ts");
const { checkDeployment, deploy, describeContracts, upgrade } = await load("deploy/index.ts");
const chain = await useChain();
const { Buyer: account } = sdk.DEMO_ACCOUNTS;

test("one line outside its folder gives a feature its deployment, errors, demo data, tasks and list", async () => {
  const config = sdk.parseConfig(JSON.stringify(await deploy(sdk.localWallet(chain.config, account), chain.config)));
  const hall = sdk.connect(config);
  await (await load("demo/index.ts")).addDemoData(hall);

  assert.equal((await describeContracts(config)).Pledges.address, config.contracts.pledges);
  assert.equal((await load("errors/sentences.ts")).refusal("NotPledged").message, "Make a pledge first.");
  const [{ action, title }] = await sdk.getTasks(hall, { account });
  assert.deepEqual([action, title], ["Keep it", "Roof"]);
  assert.equal((await sdk.listRecords(hall, { kind: "pledges", status: "made" }))[0].facts.title, "Roof");
});

test("a deployment from before a feature works without it", async () => {
  const hall = sdk.connect(sdk.parseConfig(JSON.stringify(chain.config)));

  await checkDeployment(hall);
  assert.deepEqual(await sdk.getTasks(hall, { account }), []);
  assert.deepEqual(await sdk.listRecords(hall, { kind: "pledges" }), []);
});

test("an upgrade adds a feature's contract, and nothing else, to a deployment from before it", async () => {
  const { contracts } = await upgrade(sdk.localWallet(chain.config, account), { config: chain.config });

  assert.deepEqual(Object.keys(contracts), [...Object.keys(chain.config.contracts), "pledges"]);
});

test("an edition is told by its probe, and a later key must answer as its edition", async () => {
  const { address } = chain.config.tokens[0];
  const hallWith = (added) =>
    sdk.connect(
      sdk.parseConfig(JSON.stringify({ ...chain.config, contracts: { ...chain.config.contracts, ...added } })),
    );
  const upgraded = hallWith({ pledges: address, pledges2: address });

  await checkDeployment(upgraded);
  assert.deepEqual(
    (await sdk.getContracts(upgraded)).slice(-2).map(({ key, edition }) => `${key} ${edition}`),
    ["pledges 2", "pledges2 2"],
  );
  await assert.rejects(sdk.checkAddresses(hallWith({ pledges3: address })), /contracts\.pledges3/);
  await assert.rejects(
    checkDeployment(hallWith({ pledges: account, pledges2: address })),
    new RegExp(`no Pledges at ${account}`),
  );
});

test("no code outside the features names a contract's key", () => {
  const keys = CONTRACTS.flatMap(({ editions }) => editions.map(({ key }) => key)).join("|");
  const naming = new RegExp(`contracts\\.(${keys})\\b|"(${keys})"`);
  const cwd = join(import.meta.dirname, "..");
  const files = globSync([`${SDK}/**/*.ts`, "apps/{cli,web}/src/**/*.{ts,tsx}"], { cwd })
    .filter((file) => !/[\\/]features[\\/]|\.test\.ts$/.test(file))
    .filter((file) => naming.test(readFileSync(join(cwd, file), "utf8").replace(/^\s*(\/?\*|\/\/).*$/gm, "")));
  // Stored keys begin with the first escrow's address, which names the deployment for good.
  assert.deepEqual(files, [join("apps/web/src/storage/browserStore.ts")]);
});
