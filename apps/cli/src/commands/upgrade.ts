import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Config, chainOf, connect, decodeText, isLocal, parseConfig } from "@guildhall/sdk";
import {
  type DeploymentProgress,
  estimateUpgrade,
  findUpgrades,
  upgrade as upgradeContracts,
} from "@guildhall/sdk/deploy";
import { createClient } from "viem";
import { writeDurably } from "../deploy/durable.ts";
import { chainIdAt, parseRpcUrl, transportTo } from "../deploy/network.ts";
import { describeEstimate, describeProgress } from "../deploy/report.ts";
import { openUpgradeFile } from "../deploy/upgradeFile.ts";
import { writeVerification } from "../deploy/verification.ts";
import { pathFromUser, readConfig, readInput } from "../files.ts";
import { confirm, readKey } from "../prompts.ts";
import { toJson } from "../site/files.ts";
import { CONFIG_FILE, checkFolderIsFree, RECORD_FILE, renderApp, writeApp } from "../site/folder.ts";
import { chooseBasePath, describeSite } from "./site.ts";

interface Options {
  rpc: string;
  out: string;
  yes?: boolean;
}

interface Job {
  folder: string;
  rpc: string;
  config: Config;
  yes: boolean;
}

function checkIsDeployed(folder: string): void {
  if (existsSync(join(folder, CONFIG_FILE))) return;
  throw new Error(
    existsSync(join(folder, RECORD_FILE))
      ? `${folder} has no ${CONFIG_FILE}. Put it back, or if the deployment was never finished, run guildhall deploy again.`
      : `${folder} has no ${CONFIG_FILE}. Give the folder that guildhall deploy wrote, or copy the site's ${CONFIG_FILE} there.`,
  );
}

async function deployMissing({ folder, rpc, config, yes }: Job): Promise<Config> {
  const { resume, onRecord } = await openUpgradeFile(folder);
  const account = await readKey("GUILDHALL_DEPLOY_KEY", "The paying account's");
  const pollingInterval = isLocal(config) ? 100 : 1_000;
  const wallet = createClient({ account, chain: chainOf(config), transport: transportTo(rpc), pollingInterval });

  const estimate = await estimateUpgrade(wallet, { config, resume });
  const kept = "Kept        every contract that is deployed, with its records and its money";
  console.log(`${describeEstimate(config.chain, account.address, estimate, [kept])}\n`);
  if (estimate.balance < estimate.fee) {
    throw new Error(`${account.address} holds less than the cost. Add funds to it. Nothing was sent.`);
  }
  if (estimate.missing.length > 0 && !yes && !(await confirm("Upgrade?"))) {
    throw new Error("Nothing was sent. Answer yes, or add --yes, to upgrade.");
  }

  const onProgress = (step: DeploymentProgress<string>) => console.log(describeProgress(step));
  return upgradeContracts(wallet, { config, resume, onRecord, onProgress }).catch((error: unknown) => {
    console.error(
      "The upgrade stopped, and the site is as it was. Run the same command again: it sends only what is missing.",
    );
    throw error;
  });
}

/** The file as it now is, with the new addresses. All that its owner wrote stays, even keys that no release knows. */
async function withContracts(path: string, before: Config, after: Config): Promise<string> {
  const text = decodeText(await readInput(path));
  if (toJson(parseConfig(text).contracts) !== toJson(before.contracts)) {
    throw new Error(`The contracts in ${path} were changed meanwhile. Run the same command again.`);
  }
  const written = JSON.parse(text);
  const added = Object.entries(after.contracts).filter(([key]) => !(key in before.contracts));
  return toJson({ ...written, contracts: { ...written.contracts, ...Object.fromEntries(added) } });
}

export async function upgrade(options: Options): Promise<void> {
  const folder = pathFromUser(options.out);
  const rpc = parseRpcUrl("--rpc", options.rpc);
  checkIsDeployed(folder);
  const path = join(folder, CONFIG_FILE);
  const before = await readConfig(path);
  const basePath = await chooseBasePath(options);
  // Whatever would stop the site from being written must do so before anything is paid for.
  await checkFolderIsFree(folder);
  await renderApp(before, basePath);

  const served = await chainIdAt(rpc);
  if (served !== before.chain.id) {
    throw new Error(`${folder} holds a deployment on chain ${before.chain.id}, and --rpc is chain ${served}.`);
  }
  const isOutdated = (await findUpgrades(connect(before, createClient({ transport: transportTo(rpc) })))).length > 0;
  if (!isOutdated) console.log(`The contracts on ${before.chain.name} are up to date. Nothing was sent.`);
  const text = isOutdated
    ? await withContracts(path, before, await deployMissing({ folder, rpc, config: before, yes: options.yes ?? false }))
    : undefined;
  const config = text ? parseConfig(text) : before;

  // The new app works on the old contracts too, so the configuration comes last, and switches the site over at once.
  const verification = text && (await writeVerification(folder, config));
  await writeApp(folder, config, basePath);
  if (text) await writeDurably(path, text);
  console.log(`\n${describeSite(folder, config, basePath)}`);
  if (!text) return;
  console.log(`To verify the new contracts' source on an explorer, see ${verification}.`);
  console.log(`Upload the folder again, and give the new ${CONFIG_FILE} to any relay or program that has a copy.`);
}
