import { fork } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import type { Address, TransactionReceipt } from "viem";
import { forgetBlocks } from "../src/chain/lag.ts";
import { deploy } from "../src/deploy/index.ts";
import {
  type Asset,
  type Config,
  connect,
  DEMO_ACCOUNTS,
  etherOf,
  execute,
  getHead,
  getHoldings,
  type Hall,
  LOCAL_CHAIN_ID,
  LOCAL_DEPLOYER,
  localWallet,
  type Plan,
  skipTime,
} from "../src/index.ts";

export interface NodeOptions {
  /** The default is any free port. */
  port?: number;
  /** Also mine a block this often. Otherwise there is one for each transaction, and the clock stands still between. */
  blockSeconds?: number;
}

export interface LocalNode {
  url: string;
  /** Settles when the node has ended, for whatever reason. */
  ended: Promise<unknown>;
  stop(): Promise<void>;
}

/** Starts an empty Hardhat node on loopback. It ends with this process at the latest. */
export async function startNode({ port = 0, blockSeconds = 0 }: NodeOptions = {}): Promise<LocalNode> {
  const child = fork(fileURLToPath(new URL("nodeProcess.ts", import.meta.url)), [`${port}`, `${blockSeconds}`], {
    execArgv: [],
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  const ended = once(child, "exit");
  const [listening] = await Promise.race([once(child, "message"), ended.then(() => [])]);
  if (listening === undefined) throw new Error("The Hardhat node ended before it was ready.");

  return {
    url: `http://127.0.0.1:${listening}`,
    ended,
    async stop() {
      child.kill();
      await ended;
    },
  };
}

export interface LocalChain extends LocalNode {
  config: Config;
  hall: Hall;
  /** Executes a plan from its own account, which must be one of the node's. */
  send(plan: Plan | Promise<Plan>): Promise<TransactionReceipt>;
  /** What an address holds on chain. The default asset is ether. */
  balanceOf(address: Address, asset?: Asset): Promise<bigint>;
  /** The latest block's time. */
  now(): Promise<number>;
  skipTime(seconds: number): Promise<void>;
  /** Any JSON-RPC call, such as the node's mining controls. */
  rpc<Result = unknown>(method: string, ...params: unknown[]): Promise<Result>;
  /** @returns A function that puts the chain back as it is now, once. */
  snapshot(): Promise<() => Promise<void>>;
}

/** Starts a node and deploys Guildhall. The first bank belongs to the demo Owner. */
export async function startChain(options: NodeOptions = {}): Promise<LocalChain> {
  const node = await startNode(options);
  const network = { chain: { id: LOCAL_CHAIN_ID, name: "Local chain", symbol: "ETH" }, rpcUrls: [node.url] };
  const config = await deploy(localWallet(network, LOCAL_DEPLOYER), {
    ...network,
    bankOwner: DEMO_ACCOUNTS.Owner,
  }).catch(async (error: unknown) => {
    await node.stop();
    throw error;
  });
  return chainWith(node, connect(config));
}

/** A node, as seen through one of the deployments on it. */
export function chainWith({ url, ended, stop }: LocalNode, hall: Hall): LocalChain {
  const { config } = hall;
  const direct = localWallet(config, LOCAL_DEPLOYER);
  const rpc = <Result>(method: string, ...params: unknown[]) =>
    direct.request({ method, params } as never, { retryCount: 0 }) as Promise<Result>;

  return {
    url,
    ended,
    stop,
    config,
    hall,
    rpc,
    async send(planned) {
      const plan = await planned;
      return execute(hall, localWallet(config, plan.account), plan);
    },
    balanceOf: (address, asset = etherOf(config)) => getHoldings(hall, { asset, account: address }),
    now: async () => (await getHead(hall)).time,
    skipTime: (seconds) => skipTime(hall, { seconds }),
    async snapshot() {
      const id = await rpc("evm_snapshot");
      return async () => {
        if (!(await rpc("evm_revert", id))) throw new Error("The node no longer has this snapshot.");
        forgetBlocks(hall.client);
        // A snapshot does not cover the mining mode.
        await rpc("evm_setAutomine", true);
      };
    },
  };
}
