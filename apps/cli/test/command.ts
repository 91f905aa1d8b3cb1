import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";

const MAIN = join(import.meta.dirname, "../src/main.ts");

const scratch = mkdtempSync(join(tmpdir(), "guildhall-test-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export const newFolder = () => mkdtempSync(join(scratch, "f"));

export function startCommand(args: string[], { env = {}, cwd = scratch } = {}) {
  // The cache of compiled code halves the time that each run takes to start.
  const all = {
    ...process.env,
    NODE_COMPILE_CACHE: join(tmpdir(), "guildhall-compiled"),
    GUILDHALL_RELAY_KEY: "",
    ...env,
  };
  return spawn(process.execPath, [MAIN, ...args], { cwd, env: all });
}

/** Runs `guildhall` to its end. */
export async function guildhall(args: string[], { input = "", ...options } = {}) {
  const child = startCommand(args, options);
  child.stdin.on("error", () => {}).end(input);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]);
  return { code, stdout, stderr };
}
