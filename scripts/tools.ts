import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "..");

// Every process started from here inherits these.
Object.assign(process.env, {
  DO_NOT_TRACK: "1",
  HARDHAT_DISABLE_TELEMETRY: "true",
  NEXT_TELEMETRY_DISABLED: "1",
  TURBO_TELEMETRY_DISABLED: "1",
});

const running = new Set<ChildProcess>();

/** Starts Node in a folder of the repository, on this terminal. */
export function start(folder: string, args: string[], options: SpawnOptions = {}): ChildProcess {
  const child = spawn(process.execPath, args, { cwd: join(ROOT, folder), stdio: "inherit", ...options });
  running.add(child);
  return child.once("exit", () => running.delete(child));
}

export async function succeeds(child: ChildProcess): Promise<boolean> {
  const [code] = await once(child, "exit");
  return code === 0;
}

/** The script behind the command of a package that `folder` depends on. Running it needs no shell. */
export function commandOf(folder: string, name: string): string {
  const home = join(ROOT, folder, "node_modules", name);
  const { bin } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  return join(home, typeof bin === "string" ? bin : bin[name]);
}

let ending = false;

/** Stops whatever was started, then exits. Only the first call counts, since stopping causes further ones. */
export async function end(code: number, message?: string): Promise<never> {
  if (ending) return new Promise(() => {});
  ending = true;
  if (message) console.error(message);
  await Promise.all([...running].map((child) => child.kill() && once(child, "exit")));
  process.exit(code);
}

/** @param code What to exit with when interrupted. */
export function endOnInterrupt(code: number): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => end(code));
}
