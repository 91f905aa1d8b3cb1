import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createTestClient, http, parseEther } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";
import { ROOT } from "./releases.ts";

const BIN = join(ROOT, JSON.parse(await readFile(join(ROOT, "package.json"), "utf8")).bin.guildhall);

function run(cwd: string, args: string[], { env = {}, input = "" } = {}) {
  // Under pnpm, the command would take paths from INIT_CWD.
  const child = spawn(process.execPath, [BIN, ...args], { cwd, env: { ...process.env, INIT_CWD: cwd, ...env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  const ended = once(child, "close").then(([code]) => ({ code, ...output }));

  /** The first URL that it prints, which is where a server listens. */
  async function url(): Promise<string> {
    for (;;) {
      const found = /http:\/\/[\w.]+:\d+(?=\D)/.exec(output.stdout);
      if (found) return found[0];
      if ("code" in (await Promise.race([once(child.stdout, "data"), ended]))) throw new Error(output.stderr);
    }
  }
  function stop() {
    child.kill();
    return ended;
  }
  return { ended, url, stop };
}

/** An empty folder in which the built command runs. `close` ends whatever still does. */
async function openFolder() {
  const folder = await mkdtemp(join(tmpdir(), "guildhall-compat-"));
  const all: ReturnType<typeof run>[] = [];
  return {
    folder,
    guildhall(args: string[], options?: Parameters<typeof run>[2]) {
      const running = run(folder, args, options);
      all.push(running);
      return running;
    },
    async close() {
      for (const running of all.toReversed()) await running.stop();
      await rm(folder, { recursive: true, force: true });
    },
  };
}

/** A folder, and a new chain with today's contracts from `guildhall start`. */
export async function openStage() {
  const place = await openFolder();
  const site = await place.guildhall(["start", "--empty", "--port", "0", "--chain-port", "0", "--data", "chain"]).url();
  const config = await (await fetch(`${site}/guildhall.json`)).json();
  async function fundedKey() {
    const key = generatePrivateKey();
    const node = createTestClient({ mode: "hardhat", transport: http(config.rpcUrls[0]) });
    await node.setBalance({ address: privateKeyToAddress(key), value: parseEther("100") });
    return key;
  }
  return { ...place, config, fundedKey };
}

export type Stage = Awaited<ReturnType<typeof openStage>>;
