import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join, sep } from "node:path";
import type { Config } from "@guildhall/sdk";
import { packaged } from "../packaged.ts";
import { basePathOf, type Files, moveApp, readFiles, secureApp, toJson } from "./files.ts";

export const CONFIG_FILE = "guildhall.json";
export const RECORD_FILE = "deployment.json";

/** The packaged app, ready to serve. */
export async function renderApp(config: Config, basePath: string): Promise<Files> {
  return secureApp(moveApp(await readFiles(packaged("app")), basePath), config);
}

/** The base path that the app in a folder was written for. */
export async function basePathIn(folder: string): Promise<string | undefined> {
  return basePathOf(await readFile(join(folder, "index.html"), "utf8").catch(() => ""));
}

/** Refuses a folder in which the app would replace files that are someone else's. */
export async function checkFolderIsFree(folder: string): Promise<void> {
  const isOurs = existsSync(join(folder, CONFIG_FILE)) && (await basePathIn(folder)) !== undefined;
  if (isOurs || existsSync(join(folder, RECORD_FILE))) return;
  const paths = ["_next", ...(await readFiles(packaged("app"))).keys()];
  const taken = paths.find((path) => existsSync(join(folder, path)));
  if (taken) throw new Error(`${folder} already holds ${taken}, which would be replaced. Choose another folder.`);
}

/** Replaces each file whole, and only if it differs. */
export async function writeFiles(folder: string, files: Files): Promise<void> {
  for (const [path, content] of files) {
    const target = join(folder, path);
    if ((await readFile(target).catch(() => undefined))?.equals(content)) continue;
    await mkdir(dirname(target), { recursive: true });
    await writeFile(`${target}.partial`, content);
    await rename(`${target}.partial`, target);
  }
}

async function removeOutdatedAssets(folder: string, assets: Files): Promise<void> {
  const wanted = [...assets.keys()];
  for (const entry of await readdir(join(folder, "_next"), { recursive: true })) {
    const path = `_next/${entry.replaceAll(sep, "/")}`;
    if (assets.has(path) || wanted.some((file) => file.startsWith(`${path}/`))) continue;
    await rm(join(folder, path), { recursive: true, force: true });
  }
}

/** The tags of the translations that the app brings, and of those that the folder's owner has added. */
async function listLanguages(folder: string, app: Files): Promise<string[]> {
  const added = await readdir(join(folder, "languages")).catch(() => []);
  const paths = [...app.keys(), ...added.map((name) => `languages/${name}`)];
  return [...new Set(paths.flatMap((path) => /^languages\/([\w-]+)\.json$/.exec(path)?.[1] ?? []))].sort();
}

/**
 * Writes the app over any earlier one. It leaves `guildhall.json` and whatever else is in the folder alone.
 * The folder may be served meanwhile, or the run cut short, so no page is ever there without its scripts.
 */
export async function writeApp(folder: string, config: Config, basePath: string): Promise<void> {
  const files = await renderApp(config, basePath);
  // Without this file, GitHub Pages leaves out every folder whose name starts with an underscore.
  files.set(".nojekyll", Buffer.alloc(0));
  files.set("languages.json", Buffer.from(toJson(await listLanguages(folder, files))));
  const assets = new Map([...files].filter(([path]) => path.startsWith("_next/")));
  await writeFiles(folder, assets);
  await writeFiles(folder, files);
  await removeOutdatedAssets(folder, assets);
}
