import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

/** No name resolves but loopback's, so a stray request fails its test without leaving the machine. */
export const BROWSER_ARGS = [
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

// Being there is not enough: Ubuntu's `chromium-browser` can be a stub, and a download can lack its libraries.
const runs = (path: string) =>
  existsSync(path) &&
  (process.platform === "win32" || spawnSync(path, ["--version"], { timeout: 60_000 }).status === 0);

function onPath(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(runs);
}

function install(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  return spawnSync(command, args, { env, stdio: ["ignore", "inherit", "inherit"], timeout: 300_000 }).status === 0;
}

function fromPlaywright(): string | undefined {
  const path = chromium.executablePath();
  if (!existsSync(path)) {
    console.log("No Chromium or Chrome is on PATH. Downloading Playwright's.");
    const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
    install(process.execPath, cli, "install", "--no-shell", "chromium");
  }
  return runs(path) ? path : undefined;
}

function fromDebian(): string | undefined {
  if (process.getuid?.() !== 0 || !existsSync("/usr/bin/apt-get")) return undefined;
  console.log("Installing Debian's chromium package.");
  install("apt-get", "update");
  install("apt-get", "install", "--yes", "--no-install-recommends", "chromium");
  return onPath();
}

/** The path of a Chromium that runs, installed first if need be. */
export function findBrowser(): string {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !runs(chosen)) throw new Error(`CHROMIUM_PATH is ${chosen}, which is not a browser that runs.`);

  const path = chosen || (onPath() ?? fromPlaywright() ?? fromDebian());
  if (path) return path;
  const command = existsSync("/etc/debian_version")
    ? "sudo apt-get install chromium"
    : "npx pnpm -C e2e exec playwright install --with-deps chromium";
  throw new Error(`No Chromium or Chrome was found, and none could be installed. Run:\n\n  ${command}\n`);
}
