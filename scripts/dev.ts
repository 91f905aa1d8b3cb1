// `pnpm dev`: a local chain with demo data, a relay, a watcher, and the app on Next's development server.
import { mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import type { Config } from "../packages/sdk/src/index.ts";
import { choosePort } from "./ports.ts";
import { commandOf, end, endOnInterrupt, start, succeeds } from "./tools.ts";

/** Empty blocks keep the chain's clock, and so every countdown, moving. */
const BLOCK_SECONDS = 4;

async function compile(): Promise<void> {
  console.log("Compiling the contracts. The first time takes a minute or so.");
  // Kept off the terminal, where Hardhat would fetch a banner, and repeat solc's warning about OpenZeppelin's code.
  const build = start("contracts", [commandOf("contracts", "hardhat"), "build", "--no-tests"], { stdio: "pipe" });
  const said = Promise.all([build.stdout, build.stderr].map((stream) => stream && text(stream)));
  if (!(await succeeds(build))) throw new Error(`${(await said).join("")}\nThe contracts did not compile.`);
  // Rewriting an ABI package that has not changed would disturb tests that are running beside this.
  if (await succeeds(start("contracts", ["scripts/export-abi.ts", "--check"], { stdio: "ignore" }))) return;
  if (!(await succeeds(start("contracts", ["scripts/export-abi.ts"])))) {
    throw new Error("packages/abi could not be written.");
  }
}

async function untilAnswering(url: string): Promise<void> {
  for (;;) {
    const response = await fetch(url).catch(() => undefined);
    await response?.arrayBuffer();
    if (response?.ok) return;
    if (response) throw new Error(`The app answered with status ${response.status}. The cause is above.`);
    await pause(200);
  }
}

/** @returns The file in which Next's process finds the mail. */
async function watch(config: Config, site: string): Promise<string> {
  const { MAIL_FILE, startLocalWatcher } = await import("../apps/cli/src/watch/local.ts");
  const folder = mkdtempSync(join(tmpdir(), "guildhall-watch-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const file = join(folder, MAIL_FILE);
  const onMail = (json: string) => {
    writeFileSync(`${file}.new`, json);
    renameSync(`${file}.new`, file);
  };
  await startLocalWatcher(config, { folder, site, onMail, warn: (line) => console.log(`Watcher: ${line}`) });
  return file;
}

/** Ctrl-C reaches the children too, and may be seen to end one before it is seen here. */
const endUnlessInterrupted = (message: string) => pause(200).then(() => end(1, message));

async function dev(): Promise<void> {
  const port = await choosePort("PORT", 3000);
  const chainPort = await choosePort("CHAIN_PORT", 8545);
  if (port === chainPort) throw new Error(`PORT and CHAIN_PORT are both ${port}. Give each its own.`);

  await compile();

  // Loaded only now, so that they carry the bytecode that was just compiled.
  const { startChain } = await import("../packages/sdk/test/localChain.ts");
  const { addDemoData } = await import("../packages/sdk/src/demo/index.ts");
  const { startLocalRelay } = await import("../packages/relay/src/index.ts");
  console.log("Starting a local chain, deploying, and adding demo data.");
  const chain = await startChain({ port: chainPort, blockSeconds: BLOCK_SECONDS });
  void chain.ended.then(() => endUnlessInterrupted("The local chain stopped."));
  await addDemoData(chain.hall);
  const relay = await startLocalRelay(chain.config, { log: (line) => console.log(`Relay: ${line}`) });

  const next = [commandOf("apps/web", "next"), "dev", "--hostname", "127.0.0.1", "--port", `${port}`];
  const url = `http://127.0.0.1:${port}`;
  const env = {
    ...process.env,
    GUILDHALL_CONFIG: JSON.stringify({ ...chain.config, relayUrl: relay.url }),
    GUILDHALL_MAIL_FILE: await watch(chain.config, url),
    // Next asks the registry for its latest version when a page opens, and has no switch for that. It asks itself.
    npm_config_registry: `${url}/_next/static/`,
  };
  // Next's banner would give the URL before the page can answer. Its errors still show.
  const app = start("apps/web", next, { env, stdio: ["ignore", "pipe", "inherit"] });
  app.stdout?.resume();
  app.once("exit", () => endUnlessInterrupted("The app's server stopped."));

  console.log("Starting the app.");
  await untilAnswering(url);
  await untilAnswering(`${url}/guildhall.json`);
  console.log(
    `\nGuildhall is running at ${url}\nThe mail that it would have sent is at ${url}/mail/\nIts local chain is at ${chain.url}, and its relay at ${relay.url}. Ctrl-C stops them all.\n`,
  );
  app.stdout?.pipe(process.stdout);
}

endOnInterrupt(0);
await dev().catch((error: unknown) => endUnlessInterrupted(error instanceof Error ? error.message : String(error)));
