// Writes fixtures/<version>: one of everything that this release stores or shares. Run `pnpm build` first.

import { existsSync } from "node:fs";
import { copyFile, mkdir, mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ballotsAbi, escrowAbi } from "@guildhall/abi";
import { DEMO_ACCOUNTS } from "@guildhall/sdk";
import { chromium, expect, type Page } from "@playwright/test";
import { parseEventLogs, toHex } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";
import { getLogs } from "viem/actions";
import { actAs, confirmButton } from "./harness/actions.ts";
import { goToStep, writeQuestion } from "./harness/ballotForm.ts";
import { BROWSER_ARGS, findBrowser } from "./harness/browser.ts";
import { ANY_PORTS, ROOT, run, type Started, succeed, untilStarted } from "./harness/command.ts";

const { version } = JSON.parse(await readFile(join(ROOT, "package.json"), "utf8"));
const target = join(ROOT, "fixtures", version);
if (existsSync(target)) throw new Error(`${target} exists. A release's fixtures are never written again.`);

const cli = join(ROOT, "dist/cli.js");
const scratch = await mkdtemp(join(tmpdir(), "guildhall-fixtures-"));
const save = (name: string, value: unknown) => writeFile(join(target, name), `${JSON.stringify(value, null, 2)}\n`);

/** Leaves something in each of the browser's stores. */
async function fillBrowser(page: Page): Promise<void> {
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  await page.goto("/names/");
  await page.getByLabel("Address", { exact: true }).fill(`0x${"ba".repeat(20)}`);
  await page.getByLabel("Name", { exact: true }).fill("The baker");
  await press("Save");

  await page.goto("/");
  await actAs(page, "Buyer");
  await page.getByRole("button", { name: "Hide the invitation" }).click();
  await page.goto("/agreements/new/");
  await page.getByRole("button", { name: "Next" }).click();
  await page.getByLabel("Title", { exact: true }).fill("Mending the shed roof");

  await page.goto("/ballots/new/");
  await writeQuestion(page, "Which hens shall we keep?", ["Sussex", "Orpington"]);
  await goToStep(page, "The voters");
  const buffer = Buffer.from(`address,weight\n${DEMO_ACCOUNTS.Buyer},2\n${DEMO_ACCOUNTS.Seller},3\n`);
  await page.locator("input[type=file]").setInputFiles({ name: "members.csv", mimeType: "text/csv", buffer });
  await expect(page.getByRole("region", { name: "Preview of the roll" })).toBeVisible();

  // The page never learns that this deposit was mined, so it is saved as pending.
  await page.route(
    () => true,
    (route) => (route.request().postData()?.includes("eth_getTransactionReceipt") ? undefined : route.fallback()),
  );
  await page.goto("/banks/");
  await page.getByRole("link", { name: "Members' bank" }).click();
  await press("Deposit");
  await page.getByLabel("Amount").fill("0.125");
  await press("Review");
  await confirmButton(page).click();
  await page.waitForFunction(() => Object.values(localStorage).some((value) => value.includes('"state":"pending"')));
}

async function saveBrowser({ url }: Started): Promise<void> {
  const browser = await chromium.launch({ executablePath: findBrowser(), args: BROWSER_ARGS });
  try {
    const context = await browser.newContext({ baseURL: url });
    await fillBrowser(await context.newPage());
    const [stored] = (await context.storageState({ indexedDB: true })).origins;
    await save("browser.json", { ...stored, origin: undefined });
  } finally {
    await browser.close();
  }
}

async function saveTexts({ hall }: Started): Promise<void> {
  const logs = await getLogs(hall.client, { fromBlock: 0n });
  const events = parseEventLogs({ abi: [...escrowAbi, ...ballotsAbi], logs });
  const textsIn = (value: unknown): string[] =>
    typeof value === "object" ? Object.values(value ?? {}).flatMap(textsIn) : [`${value}`];
  const texts = events.flatMap(({ args }) => textsIn(args));
  await save("texts.json", {
    terms: texts.find((text) => text.includes('"milestones":')),
    evidence: texts.find((text) => text.includes('"files":')),
    description: events.find((event) => event.eventName === "BallotWorded")?.args.wording.description,
  });
}

/** What `guildhall deploy` writes, with every optional key filled in as a host would. */
async function saveDeployment({ hall }: Started): Promise<void> {
  const key = generatePrivateKey();
  await hall.client.request({
    method: "anvil_setBalance",
    params: [privateKeyToAddress(key), toHex(10n ** 18n)],
  } as never);
  const args = ["deploy", "--yes", "--rpc", `${hall.config.rpcUrls[0]}`, "--out", "site", "--claim-period", "60"];
  await succeed(cli, args, { cwd: scratch, env: { GUILDHALL_DEPLOY_KEY: key } });
  await copyFile(join(scratch, "site/deployment.json"), join(target, "deployment.json"));

  const written = JSON.parse(await readFile(join(scratch, "site/guildhall.json"), "utf8"));
  await save("guildhall.json", {
    ...written,
    chain: { ...written.chain, explorerUrl: "https://explorer.example" },
    rpcUrls: ["https://rpc.example", "https://spare.example/rpc"],
    relayUrl: "https://relay.example",
    walletConnectId: "0123456789abcdef0123456789abcdef",
    ens: { rpcUrl: "https://ens.example", resolver: "0xeEeEEEeE14D718C2B47D9923Deab1335E144EeEe" },
  });
}

const started = await untilStarted(run(cli, ["start", ...ANY_PORTS], { cwd: scratch }));
try {
  await mkdir(join(target, "data"), { recursive: true });
  await saveBrowser(started);
  await saveTexts(started);
  await copyFile(join(scratch, "guildhall-data/chain.jsonl"), join(target, "data/chain.jsonl"));
  await saveDeployment(started);
} finally {
  started.child.kill();
  await started.ended;
  await rm(scratch, { recursive: true });
}
