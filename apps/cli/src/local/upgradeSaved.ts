import { rm } from "node:fs/promises";
import { type Config, connect, GuildhallError, LOCAL_DEPLOYER, localWallet } from "@guildhall/sdk";
import { findUpgrades, upgrade } from "@guildhall/sdk/deploy";
import { openUpgradeFile } from "../deploy/upgradeFile.ts";

interface SavedPlace {
  folder: string;
  /** Where the chain answers now. */
  url: string;
  /** Puts the new configuration on the disk. */
  save(config: Config): void;
}

/** Adds to a chain that an earlier release saved the contracts that it lacks. After a crash, the next start goes on. */
export async function upgradeSaved(saved: Config, { folder, url, save }: SavedPlace): Promise<Config> {
  const config = { ...saved, rpcUrls: [url] };
  const wallet = localWallet(config, LOCAL_DEPLOYER);
  const missing = await findUpgrades(connect(config, wallet)).catch((error: unknown) => {
    // The chain lets its owner set any code, and must still open afterwards.
    if (!(error instanceof GuildhallError) || !["WrongCode", "NotDeployed"].includes(error.code)) throw error;
    console.warn(`warning: ${error.message} The chain is left as it is.`);
    return [];
  });
  if (missing.length === 0) return saved;

  console.log(`Upgrading it: adding the newest ${missing.map(({ label }) => label).join(", ")} beside what it has`);
  const { path, resume, onRecord } = await openUpgradeFile(folder);
  const upgraded = { ...saved, contracts: (await upgrade(wallet, { config, resume, onRecord })).contracts };
  save(upgraded);
  await rm(path, { force: true });
  return upgraded;
}
