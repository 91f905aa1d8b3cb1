import { spawn } from "node:child_process";
import { once } from "node:events";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { newFolder } from "@guildhall/relay/testing/folders";

const MAIN = join(import.meta.dirname, "../src/main.ts");

const scratch = newFolder();

export { newFolder };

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
