import { rm } from "node:fs/promises";
import { join } from "node:path";
import { startLocalRelay } from "@guildhall/relay";
import { type Config, connect, DEMO_ACCOUNTS, LOCAL_CHAIN_ID, LOCAL_DEPLOYER, localWallet } from "@guildhall/sdk";
import { createClient, custom } from "viem";
import { pathFromUser } from "../files.ts";
import { openDataFolder } from "../local/dataFolder.ts";
import { type KeptChain, startKeptChain } from "../local/keptChain.ts";
import { listen } from "../local/listen.ts";
import { BACKGROUND_PATH, serveRpc } from "../local/rpcServer.ts";
import { upgradeSaved } from "../local/upgradeSaved.ts";
import { toJson } from "../site/files.ts";
import { CONFIG_FILE, renderApp } from "../site/folder.ts";
import { serveFiles } from "../site/serve.ts";
import { MAIL_FILE, startLocalWatcher } from "../watch/local.ts";

interface Options {
  port: number;
  chainPort: number;
  data: string;
  empty?: boolean;
}

async function setUp(chain: KeptChain, url: string, empty: boolean): Promise<Config> {
  const { deploy } = await import("@guildhall/sdk/deploy");
  const network = { chain: { id: LOCAL_CHAIN_ID, name: "Local chain", symbol: "ETH" }, rpcUrls: [url] };
  const config = await deploy(localWallet(network, LOCAL_DEPLOYER), { ...network, bankOwner: DEMO_ACCOUNTS.Owner });
  if (empty) return config;

  // The demo data takes thousands of reads, which are much quicker without a second trip through HTTP.
  const request = async ({ method, params = [] }: { method: string; params?: unknown }) => {
    const { result, error } = await chain.ask(method, params);
    if (error) throw Object.assign(new Error(error.message), error);
    return result;
  };
  const client = createClient({ transport: custom({ request }, { retryCount: 0 }), pollingInterval: 50 });
  await (await import("@guildhall/sdk/demo")).addDemoData(connect(config, client));
  return config;
}

const interrupted = () =>
  new Promise<undefined>((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.once(signal, () => resolve(undefined));
  });

export async function start({ port, chainPort, data, empty = false }: Options): Promise<void> {
  if (port === chainPort && port !== 0) throw new Error(`--port and --chain-port are both ${port}. Give each its own.`);
  const path = pathFromUser(data);
  const stops: (() => unknown)[] = [];
  try {
    const site = await listen(port, "--port");
    stops.push(site.stop);
    const rpc = await listen(chainPort, "--chain-port");
    stops.push(rpc.stop);
    const { journal, close } = await openDataFolder(path);
    stops.push(close);

    if (journal.config) console.log(`Opening the chain saved in ${path}${empty ? " (--empty is for a new one)" : ""}`);
    else console.log(`Setting up a new chain${empty ? "" : " with demo data"} in ${path}`);
    if (!journal.config) await rm(join(path, "watch", "watch.jsonl"), { force: true });
    const chain = await startKeptChain(journal);
    stops.push(chain.stop);
    rpc.answerWith(serveRpc(chain));
    const deployed = journal.config
      ? await upgradeSaved(journal.config, { folder: path, url: rpc.url + BACKGROUND_PATH, save: journal.seal })
      : await setUp(chain, rpc.url, empty);
    if (!journal.config) journal.seal(deployed);

    const background = { ...deployed, rpcUrls: [rpc.url + BACKGROUND_PATH] };
    const log = (line: string) => console.log(`Relay: ${line}`);
    const relay = await startLocalRelay(background, { folder: join(path, "relay"), log });
    stops.push(relay.stop);

    const config = { ...deployed, rpcUrls: [rpc.url], relayUrl: relay.url };
    const app = await renderApp(config, "");
    const watcher = await startLocalWatcher(background, {
      folder: join(path, "watch"),
      site: site.url,
      warn: (line) => console.log(`Watcher: ${line}`),
      onMail: (json) => app.set(MAIL_FILE, Buffer.from(json)),
    });
    stops.push(watcher.stop);
    site.answerWith(serveFiles(app.set(CONFIG_FILE, Buffer.from(toJson(config)))));

    const ending = Promise.race([interrupted(), chain.broken]);
    console.log(
      `\nGuildhall is running at ${site.url}\nThe mail that it would have sent is at ${site.url}/mail/\nIts local chain is at ${rpc.url}, and its relay at ${relay.url}. Ctrl-C stops them all.`,
    );
    const failure = await ending;
    if (failure) throw failure;
  } finally {
    for (const stop of stops.reverse()) await stop();
  }
}
