import { rmSync } from "node:fs";
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Config, connect, DEMO_ACCOUNTS, LOCAL_DEPLOYER, localWallet } from "@guildhall/sdk";
import { listJuries } from "@guildhall/sdk/jury";
import { parseEther, toHex } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { type Relay, startRelay } from "./relay.ts";
import type { RelayOptions } from "./settings.ts";

/** More than anyone can use by hand. */
const PLAY_ALLOWANCE = 1_000_000_000;

/**
 * A relay for a local development chain, on any free port, with a throwaway key and made-up ether. It sponsors
 * the demo accounts' escrow actions, the ballots and meetings that they chair, and the cases of the juries that exist.
 * Without a `folder`, its queue goes when it stops.
 */
export async function startLocalRelay(config: Config, options: Partial<RelayOptions> = {}): Promise<Relay> {
  const { account = privateKeyToAccount(generatePrivateKey()) } = options;
  // Anvil answers to Hardhat's method names too.
  const funding = { method: "hardhat_setBalance", params: [account.address, toHex(parseEther("1000"))] };
  await localWallet(config, LOCAL_DEPLOYER).request(funding as never);

  const folder = options.folder ?? (await mkdtemp(join(tmpdir(), "guildhall-relay-")));
  const clearUp = () => {
    process.off("exit", clearUp);
    if (!options.folder) rmSync(folder, { recursive: true, force: true });
  };
  process.on("exit", clearUp);
  const accounts = Object.values(DEMO_ACCOUNTS);
  const chairs = options.chairs ?? [...accounts, ...(await listJuries(connect(config))).map(({ address }) => address)];
  const relay = await startRelay({
    port: 0,
    chairs,
    accounts,
    allowance: PLAY_ALLOWANCE,
    ...options,
    config,
    account,
    folder,
  });
  return { ...relay, stop: () => relay.stop().then(clearUp) };
}
