import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type Config, chainOf, connect, isLocal, sameAddress } from "@guildhall/sdk";
import {
  type DeploymentEstimate,
  type DeploymentRecord,
  deploy as deployContracts,
  estimateDeployment,
  findUpgrades,
  parseDeploymentRecord,
} from "@guildhall/sdk/deploy";
import { type Address, createClient } from "viem";
import { writeDurably } from "../deploy/durable.ts";
import { chainIdAt, describeChain, parseRpcUrl, transportTo } from "../deploy/network.ts";
import { describeEstimate, describeProgress } from "../deploy/report.ts";
import { writeVerification } from "../deploy/verification.ts";
import { pathFromUser, readConfig } from "../files.ts";
import { readAddress } from "../hall.ts";
import { confirm, readKey } from "../prompts.ts";
import { toJson } from "../site/files.ts";
import { CONFIG_FILE, checkFolderIsFree, RECORD_FILE, writeApp } from "../site/folder.ts";
import { allowedOrigins } from "../site/policy.ts";
import { chooseBasePath, describeSite, type SiteOptions } from "./site.ts";

interface Options extends SiteOptions {
  rpc: string;
  publicRpc?: string[];
  bankOwner?: string;
  claimPeriod?: number;
  yes?: boolean;
}

interface Job {
  folder: string;
  rpc: string;
  rpcUrls: string[];
  bankOwner: Address | undefined;
  claimDays: number | undefined;
  yes: boolean;
  /** How far the deployment has got. The job replaces it as it goes. */
  progress: DeploymentRecord | undefined;
}

function describeFirstBank({ bankOwner, claimDays }: DeploymentEstimate): string {
  const period =
    claimDays === 0
      ? "no claim period: the owner can take everyone's money at any moment"
      : `a claim period of ${claimDays} days`;
  return `First bank  owned by ${bankOwner}, with ${period}`;
}

async function deployMissing(job: Job): Promise<Config> {
  const { folder, rpc, rpcUrls, bankOwner, claimDays } = job;
  allowedOrigins({ rpcUrls });
  const id = await chainIdAt(rpc);
  for (const url of rpcUrls.filter((each) => each !== rpc)) {
    const served = await chainIdAt(url);
    if (served !== id) throw new Error(`${new URL(url).origin} serves chain ${served}, but --rpc serves chain ${id}.`);
  }
  const network = { chain: await describeChain(id), rpcUrls };
  if (isLocal(network) && !isLocal({ ...network, rpcUrls: [rpc] })) {
    throw new Error("--public-rpc is on this computer and --rpc is not. The site would take it for a local chain.");
  }

  const account = await readKey("GUILDHALL_DEPLOY_KEY", "The deployer's");
  const pollingInterval = isLocal(network) ? 100 : 1_000;
  const wallet = createClient({ account, chain: chainOf(network), transport: transportTo(rpc), pollingInterval });
  const options = { ...network, bankOwner, claimDays, resume: job.progress };
  const estimate = await estimateDeployment(wallet, options);
  console.log(describeEstimate(network.chain, account.address, estimate, [describeFirstBank(estimate)]));
  const hosts = rpcUrls.map((url) => new URL(url).origin).join(", ");
  console.warn(
    `\nwarning: The full RPC URL (${hosts}) goes into ${CONFIG_FILE}, which is public. If it holds an API key, give the site another with --public-rpc.\n`,
  );
  if (estimate.balance < estimate.fee) {
    throw new Error(`${account.address} holds less than the cost. Add funds to it. Nothing was sent.`);
  }
  if (estimate.missing.length > 0 && !job.yes && !(await confirm("Deploy?"))) {
    throw new Error("Nothing was sent. Answer yes, or add --yes, to deploy.");
  }

  return deployContracts(wallet, {
    ...options,
    async onRecord(progress) {
      await writeDurably(join(folder, RECORD_FILE), toJson(progress));
      job.progress = progress;
    },
    onProgress: (step) => console.log(describeProgress(step)),
  }).catch((error: unknown) => {
    if (job.progress)
      console.error("The deployment stopped. Run the same command again: it sends only what is missing.");
    throw error;
  });
}

const ADVICE = "To deploy anew, choose another --out. To write only the app again, use guildhall site.";

/** People's money may be in a finished deployment, so its `guildhall.json` is never replaced. */
async function checkFinished({ folder, rpc, progress, bankOwner, claimDays }: Job): Promise<Config> {
  const config = await readConfig(join(folder, CONFIG_FILE));
  const otherOwner = bankOwner !== undefined && !sameAddress(bankOwner, progress?.bankOwner);
  if (otherOwner || (claimDays !== undefined && claimDays !== progress?.claimDays)) {
    throw new Error(`${folder} holds a finished deployment, whose first bank cannot be set up again. ${ADVICE}`);
  }
  const served = await chainIdAt(rpc);
  if (served !== config.chain.id) {
    throw new Error(
      `${folder} holds a deployment on chain ${config.chain.id}, and --rpc is chain ${served}. ${ADVICE}`,
    );
  }
  return config;
}

export async function deploy(options: Options): Promise<void> {
  const folder = pathFromUser(options.out);
  const rpc = parseRpcUrl("--rpc", options.rpc);
  const basePath = await chooseBasePath(options);
  await checkFolderIsFree(folder);
  const progressPath = join(folder, RECORD_FILE);
  const job: Job = {
    folder,
    rpc,
    rpcUrls: options.publicRpc?.map((url) => parseRpcUrl("--public-rpc", url)) ?? [rpc],
    bankOwner: options.bankOwner === undefined ? undefined : readAddress("--bank-owner", options.bankOwner),
    claimDays: options.claimPeriod,
    yes: options.yes ?? false,
    progress: existsSync(progressPath) ? parseDeploymentRecord(await readFile(progressPath, "utf8")) : undefined,
  };

  const finished = existsSync(join(folder, CONFIG_FILE));
  const config = finished ? await checkFinished(job) : await deployMissing(job);
  const hall = connect(config, createClient({ transport: transportTo(rpc) }));
  const outdated = await findUpgrades(hall).catch((error: Error) => {
    if (!finished) throw error;
    throw new Error(`${folder} holds a finished deployment that could not be confirmed. ${error.message} ${ADVICE}`);
  });
  if (finished) console.log(`Everything is deployed on ${config.chain.name} already. ${CONFIG_FILE} is kept as it is.`);
  console.log(`The code on the chain is ${outdated.length > 0 ? "an earlier release's" : "this release's"}.`);

  // This release's source would not verify an earlier one's contracts.
  const verification = outdated.length > 0 ? undefined : await writeVerification(folder, config, job.progress);
  await writeApp(folder, config, basePath);
  if (!finished) await writeDurably(join(folder, CONFIG_FILE), toJson(config));
  console.log(`\n${describeSite(folder, config, basePath)}`);
  console.log(
    verification
      ? `To verify the source on an explorer, see ${verification}.`
      : `It works as before, and lacks the newest ${outdated.map(({ label }) => label).join(", ")}. To add them, run guildhall upgrade with the same --rpc and --out.`,
  );
}
