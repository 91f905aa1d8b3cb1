import { spawn } from "node:child_process";
import { once } from "node:events";
import { Agent, request } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { packageRoot } from "../packaged.ts";

export interface RpcReply {
  result?: unknown;
  error?: { code: number; message: string; data?: unknown };
}

export interface Anvil {
  url: string;
  /** The node's reply as it is, error or not. */
  ask(method: string, params: unknown): Promise<RpcReply>;
  /** The reply's result. It throws the reply's error. */
  call<Result = unknown>(method: string, ...params: unknown[]): Promise<Result>;
  /** Settles when the node has ended, for whatever reason. */
  ended: Promise<unknown>;
  stop(): Promise<void>;
}

function findBinary(): string {
  const { platform, arch } = process;
  const name = `@foundry-rs/anvil-${platform}-${arch === "x64" ? "amd64" : arch}`;
  try {
    const require = createRequire(join(packageRoot(), "package.json"));
    return require.resolve(`${name}/bin/anvil${platform === "win32" ? ".exe" : ""}`);
  } catch {
    throw new Error(
      `The local chain needs the package ${name}, which is not installed. Install Guildhall with its optional dependencies, on Linux, macOS or 64-bit Windows.`,
    );
  }
}

/**
 * Runs Anvil, passes on the line that gives its port, and ends it when its own input closes. That happens
 * however the parent ends, so not even `kill -9` leaves a node behind. The two have a process group of their
 * own, so that a signal to the parent's group, from Ctrl-C or a supervisor, cannot end this before it has ended Anvil.
 */
const KEEPER = `
const [binary, ...args] = process.argv.slice(1);
const node = require("node:child_process").spawn(binary, args, { stdio: ["ignore", "pipe", "inherit"], windowsHide: true });
node.on("error", (error) => { console.error(error.message); process.exit(1); }).on("exit", () => process.exit());
const lines = require("node:readline").createInterface(node.stdout).on("line", (line) => {
  if (!line.startsWith("Listening on")) return;
  console.log(line);
  lines.close();
  node.stdout.resume();
});
process.stdin.on("close", () => node.kill("SIGKILL")).resume();
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {});
`;

/** Starts an empty Anvil node on a free port of loopback. */
export async function startAnvil(flags: string[]): Promise<Anvil> {
  const args = ["--host", "127.0.0.1", "--port", "0", "--color", "never", ...flags];
  const keeper = spawn(process.execPath, ["--input-type=commonjs", "-e", KEEPER, "--", findBinary(), ...args], {
    stdio: ["pipe", "pipe", "inherit"],
    detached: true,
    windowsHide: true,
  });
  const ended = once(keeper, "exit");
  const [line] = await Promise.race([once(keeper.stdout, "data"), ended.then(() => [])]);
  const port = /:(\d+)/.exec(`${line}`)?.[1];
  if (!port) throw new Error("Anvil, the local chain, could not start. Any cause that it gave is above.");

  const url = `http://127.0.0.1:${port}`;
  const agent = new Agent({ keepAlive: true });
  const ask: Anvil["ask"] = async (method, params) => {
    const sent = request(url, { method: "POST", agent, headers: { "content-type": "application/json" } });
    const [response] = await once(sent.end(JSON.stringify({ jsonrpc: "2.0", id: 1, method, params })), "response");
    const { result, error } = (await json(response)) as RpcReply;
    return error ? { error } : { result };
  };
  await ask("anvil_setLoggingEnabled", [false]);

  return {
    url,
    ask,
    ended,
    async call<Result>(method: string, ...params: unknown[]) {
      const { result, error } = await ask(method, params);
      if (error) throw new Error(`${method}: ${error.message}`);
      return result as Result;
    },
    async stop() {
      agent.destroy();
      keeper.stdin.destroy();
      await ended;
    },
  };
}
