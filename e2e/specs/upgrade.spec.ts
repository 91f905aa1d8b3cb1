// `guildhall upgrade` on a folder of 0.1.0's `deploy`, and `guildhall start` on a data folder of its `start`.
import { copyFile, mkdir, readdir, readFile, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { startAnvil } from "@guildhall/cli/anvil";
import { readFiles } from "@guildhall/cli/site";
import { connect, listAgreements, listBanks, parseConfig } from "@guildhall/sdk";
import { findUpgrades } from "@guildhall/sdk/deploy";
import { expect } from "@playwright/test";
import { createClient, http, parseEther, toHex } from "viem";
import { generatePrivateKey, privateKeyToAccount, privateKeyToAddress } from "viem/accounts";
import { ANY_PORTS, test as base, ROOT, untilStarted } from "../harness/command.ts";

const CHAIN = { id: 84532, name: "Our chain", symbol: "ETH" };
const ADDED = ["escrow2", "juryFactory2", "bankFactory2", "meetings", "tellers"];

const test = base.extend({
  /** A chain with 0.1.0's contracts, and in `site` their folder, with its owner's additions. */
  async old({ folder }, use) {
    const node = await startAnvil(["--prune-history", "256", "--chain-id", `${CHAIN.id}`]);
    async function fundedKey() {
      const key = generatePrivateKey();
      await node.call("anvil_setBalance", privateKeyToAddress(key), toHex(parseEther("10")));
      return key;
    }
    const { deployReleased } = await import(pathToFileURL(join(ROOT, "fixtures/surface/0.1.0/deployment.ts")).href);
    const account = privateKeyToAccount(await fundedKey());
    const wallet = createClient({ account, transport: http(node.url), pollingInterval: 20 });
    const deployed = await deployReleased(wallet, { chain: CHAIN, rpcUrls: [node.url] });

    const config = { ...deployed, relayUrl: "http://localhost:8546", ourNote: { treasurer: "Zoë" } };
    const record = JSON.parse(await readFile(join(ROOT, "fixtures/0.1.0/deployment.json"), "utf8"));
    const kept = {
      "deployment.json": JSON.stringify({ ...record, chainId: CHAIN.id, deployer: account.address }),
      "verify/contracts.json": JSON.stringify({ Escrow: { address: config.contracts.escrow } }),
      "verify/standard-input.json": '{"language":"Solidity"}',
      "languages/de.json": "{}",
      CNAME: "club.example",
    };
    const app = { "index.html": '<script src="/club/_next/static/old.js">', "_next/static/old.js": "" };
    const out = join(folder, "site");
    for (const [path, text] of Object.entries({ ...kept, ...app, "guildhall.json": JSON.stringify(config) })) {
      await mkdir(dirname(join(out, path)), { recursive: true });
      await writeFile(join(out, path), text);
    }

    const key = await fundedKey();
    const sent = async () => Number(await node.call("eth_getTransactionCount", privateKeyToAddress(key), "pending"));
    await use({ node, config, kept, out, key, sent, where: ["--rpc", node.url, "--out", "site"] });
    await node.stop();
  },
});

test("an upgrade that is killed at each step is finished, pays once, and keeps what the owner set", async ({
  old,
  guildhall,
}) => {
  const { node, out, where } = old;
  const env = { GUILDHALL_DEPLOY_KEY: old.key };
  await node.call("evm_setAutomine", false);

  const steps = [
    /Escrow: sent/,
    /Escrow: (sent|waiting)/,
    /JuryFactory: sent/,
    /BankFactory: sent/,
    /Meetings: sent/,
    /Tellers: sent/,
  ];
  for (const [position, step] of steps.entries()) {
    const running = guildhall(["upgrade", ...where], { env, input: "y\n" });
    await running.says(step);
    running.child.kill("SIGKILL");
    expect((await running.ended).output).toMatch(/Our chain \(id 84532\).*about 0\.\d+ ETH.*Upgrade\?/s);
    expect(await readFile(join(out, "guildhall.json"), "utf8")).toBe(JSON.stringify(old.config));
    // The first transaction is left pending for the second run to meet.
    if (position > 0) await node.call("evm_mine");
  }
  const { code, output } = await guildhall(["upgrade", ...where], { env }).ended;
  expect(code, output).toBe(0);
  expect(await old.sent()).toBe(ADDED.length);

  const files = await readFiles(out);
  const json = (path) => JSON.parse(`${files.get(path)}`);
  const { contracts } = json("guildhall.json");
  expect(json("guildhall.json")).toEqual({ ...old.config, contracts: { ...contracts, ...old.config.contracts } });
  expect(Object.keys(contracts)).toEqual([...Object.keys(old.config.contracts), ...ADDED]);
  expect(await findUpgrades(connect(parseConfig(`${files.get("guildhall.json")}`)))).toEqual([]);
  for (const [path, text] of Object.entries(old.kept)) expect(`${files.get(path)}`).toBe(text);
  expect(json("languages.json")).toContain("de");
  expect(`${files.get("agreement/index.html")}`).toMatch(/localhost:8546.*"\/club\/_next\//s);
  expect(files.has("_next/static/old.js")).toBe(false);
  expect([output, ...files.values()].join("").includes(old.key.slice(2)), "the key is printed or stored").toBe(false);

  const verify = json("verify/edition-2/contracts.json");
  const runsOf = (name) => json(`verify/edition-2/${verify[name].input}`).settings.optimizer.runs;
  expect(verify.Escrow.address).toBe(contracts.escrow2);
  expect(BigInt(`0x${verify.Escrow.constructorArguments}`)).toBe(1_000_000_000n);
  for (const name of ["EscrowAnnex", "Forwarder"]) {
    expect(await node.call("eth_getCode", verify[name].address, "latest")).not.toBe("0x");
    expect(runsOf(name)).toBe(runsOf("Escrow"));
  }
  expect(new Set(["Escrow", "JuryFactory", "BankFactory"].map(runsOf)).size).toBe(3);

  await test.step("a second run, or deploy, needs no key and changes nothing", async () => {
    const times = () => Promise.all([...files.keys()].map(async (path) => (await stat(join(out, path))).mtimeMs));
    const written = await times();
    for (const command of ["upgrade", "deploy"]) {
      const again = await guildhall([command, ...where]).ended;
      expect(again.code, again.output).toBe(0);
      expect([...(await readFiles(out)).keys()]).toEqual([...files.keys()]);
      expect(await times()).toEqual(written);
    }
    expect(await old.sent()).toBe(ADDED.length);
  });
});

test("what is refused sends and writes nothing, and deploy points to upgrade", async ({ old, guildhall }) => {
  const { out, where } = old;
  const other = await startAnvil(["--prune-history", "256"]);
  const untouched = await readFiles(out);
  async function refusal(args, key = old.key, input = "y\n") {
    const env = { GUILDHALL_DEPLOY_KEY: key };
    const { code, output } = await guildhall(["upgrade", ...where, ...args], { env, input }).ended;
    expect(code, output).toBe(1);
    return output;
  }
  expect(await refusal(["--rpc", other.url]).finally(other.stop)).toContain("--rpc is chain 31337");
  expect(await refusal([], old.key, "\n")).toContain("Nothing was sent");
  expect(await refusal([], generatePrivateKey())).toContain("holds less than the cost");
  expect(await refusal([], "")).toContain("No key was given");
  expect(await refusal(["--out", "nowhere"])).toContain("has no guildhall.json");
  expect(await readFiles(out)).toEqual(untouched);

  const { code, output } = await guildhall(["deploy", ...where]).ended;
  expect([code, output]).toEqual([0, expect.stringContaining("run guildhall upgrade")]);
  for (const path of ["guildhall.json", "verify/contracts.json", "verify/standard-input.json"]) {
    expect(await readFile(join(out, path))).toEqual(untouched.get(path));
  }
  await writeFile(join(out, "upgrade.json"), '{"version": 1, "sent"');
  expect(await refusal([])).toMatch(/upgrade\.json: .*damaged/);
  expect(await old.sent()).toBe(0);
});

test("start upgrades a saved chain once, even if it is killed on the way", async ({ guildhall, folder }) => {
  const path = join(folder, "chain.jsonl");
  await copyFile(join(ROOT, "fixtures/0.1.0/data/chain.jsonl"), path);
  const saved = await readFile(path, "utf8");
  const start = () => guildhall(["start", "--data", ".", ...ANY_PORTS]);
  const added = async () => (await readFile(path, "utf8")).slice(saved.length);

  const killed = start();
  await killed.says(/Upgrading it/);
  await expect.poll(added, { intervals: [5] }).toContain("transactions");
  killed.child.kill("SIGKILL");
  await killed.ended;

  for (let run = 0; run < 2; run++) {
    const { hall, child, ended } = await untilStarted(start());
    expect(await findUpgrades(hall)).toEqual([]);
    expect((await listAgreements(hall)).agreements).toHaveLength(6);
    expect((await listBanks(hall))[0].holdings).toBeGreaterThan(0n);
    child.kill();
    await ended;
  }
  expect((await readFile(path, "utf8")).startsWith(saved)).toBe(true);
  const entries = (await added())
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(entries.flatMap(({ transactions = [] }) => transactions)).toHaveLength(ADDED.length);
  expect(entries.filter(({ config }) => config)).toHaveLength(1);
  expect(await readdir(folder)).not.toContain("upgrade.json");
});
