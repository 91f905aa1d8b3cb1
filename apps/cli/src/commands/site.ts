import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Config } from "@guildhall/sdk";
import { pathFromUser, readConfig } from "../files.ts";
import { parseBasePath } from "../site/files.ts";
import { basePathIn, CONFIG_FILE, checkFolderIsFree, writeApp } from "../site/folder.ts";
import { allowedOrigins } from "../site/policy.ts";

export interface SiteOptions {
  out: string;
  basePath?: string;
}

/** The base path that was asked for, or else the one that the folder has. */
export async function chooseBasePath({ out, basePath }: SiteOptions): Promise<string> {
  return parseBasePath(basePath ?? (await basePathIn(pathFromUser(out))) ?? "");
}

export const describeSite = (folder: string, config: Config, basePath: string): string =>
  `Wrote the site to ${folder}. Host it at ${basePath}/ on any static host.\nIts pages may connect only to their own host and to ${allowedOrigins(config).join(", ")}.`;

/** Writes the app again for a folder's `guildhall.json`. It needs no key and no network. */
export async function site(options: SiteOptions): Promise<void> {
  const folder = pathFromUser(options.out);
  if (!existsSync(join(folder, CONFIG_FILE))) {
    throw new Error(`${folder} has no ${CONFIG_FILE}. Copy one there, or make one with guildhall deploy.`);
  }
  const config = await readConfig(join(folder, CONFIG_FILE));
  const basePath = await chooseBasePath(options);
  await checkFolderIsFree(folder);
  await writeApp(folder, config, basePath);
  console.log(describeSite(folder, config, basePath));
}
