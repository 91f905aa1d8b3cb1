import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { connect, type Hall, parseConfig } from "@guildhall/sdk";
import { test as base, expect } from "@playwright/test";
import { Watchdog } from "./watchdog.ts";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** A user's environment: the machine's own Node and npm, and none of what pnpm sets for its scripts. */
const USER_ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|GUILDHALL_|FORCE_COLOR)/.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
};

interface RunOptions {
  cwd: string;
  env?: Record<string, string | undefined>;
  /** What is typed. Without it, the input ends at once. */
  input?: string;
}

export interface Running {
  child: ChildProcess;
  ended: Promise<{ code: number | null; output: string }>;
  /** Waits until its output, on either stream, matches. */
  says(pattern: RegExp): Promise<RegExpExecArray>;
}

export function run(command: string, args: string[], { cwd, env, input = "" }: RunOptions): Running {
  const child = spawn(command, args, { cwd, env: { ...USER_ENV, ...env } });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
      child.emit("output");
    });
  }
  child.stdin.on("error", () => {}).end(input);
  const ended = once(child, "close").then(([code]) => ({ code, output }));

  return {
    child,
    ended,
    async says(pattern) {
      for (let over = false; ; over = "code" in (await Promise.race([once(child, "output"), ended]))) {
        const match = pattern.exec(output);
        if (match) return match;
        if (over) throw new Error(`It ended without saying ${pattern}:\n${output}`);
      }
    },
  };
}

/** Runs a command that must succeed. @returns Its output. */
export async function succeed(...command: Parameters<typeof run>): Promise<string> {
  const { code, output } = await run(...command).ended;
  expect(code, output).toBe(0);
  return output;
}

export interface Started extends Running {
  url: string;
  hall: Hall;
}

/** Waits for `guildhall start` to be ready. */
export async function untilStarted(running: Running): Promise<Started> {
  const [, url = ""] = await running.says(/running at (\S+)\n/);
  const config = parseConfig(await (await fetch(`${url}/guildhall.json`)).text());
  return { ...running, url, hall: connect(config) };
}

export const ANY_PORTS = ["--port", "0", "--chain-port", "0"];

interface Fixtures {
  /** An empty folder outside the checkout, in which commands run. */
  folder: string;
  /** Runs the bundled command, or the one at `bin`. Whatever still runs is ended after the test. */
  guildhall(args: string[], options?: Partial<RunOptions> & { bin?: string }): Running;
  watchdog: Watchdog;
}

/** For tests of the built package, which bring their own chain and site. */
export const test = base.extend<Fixtures>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async folder({}, use) {
    const folder = await mkdtemp(join(tmpdir(), "guildhall-e2e-"));
    await use(folder);
    await rm(folder, { recursive: true, force: true });
  },

  async guildhall({ folder }, use) {
    const all: Running[] = [];
    await use((args, { bin = join(ROOT, "dist/cli.js"), ...options } = {}) => {
      const running = run(bin, args, { cwd: folder, ...options });
      all.push(running);
      return running;
    });
    await Promise.all(all.map(({ child, ended }) => child.kill() && ended));
  },

  // It needs `guildhall` only so that the pages close before their servers do.
  async watchdog({ guildhall: _ }, use) {
    const watchdog = new Watchdog();
    await use(watchdog);
    expect(watchdog.complaints, "console errors, page errors and requests beyond loopback").toEqual([]);
  },

  async context({ context, watchdog }, use) {
    watchdog.watch(context);
    await use(context);
    await context.close();
  },
});
