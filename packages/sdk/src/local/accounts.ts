import { type Address, createClient, http } from "viem";
import { type Config, chainOf, isLocal } from "../chain/config.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import type { Wallet } from "../transactions/wallet.ts";
import { say } from "./words.ts";

/** The first accounts of every Hardhat and Anvil node. The node holds their keys, which are public knowledge. */
export const DEMO_ACCOUNTS = {
  Arbitrator: "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266",
  Buyer: "0x70997970C51812dc3A010C7d01b50e0d17dc79C8",
  Seller: "0x3C44CdDdB6a900fa2b585dd299e03d12FA4293BC",
  Chair: "0x90F79bf6EB2c4f870365E785982E1f101E93b906",
  "Voter 1": "0x15d34AAf54267DB7D7c367839AAf71A00a2C6A65",
  "Voter 2": "0x9965507D1a55bcC2695C58ba16FB37d819B0A4dc",
  "Voter 3": "0x976EA74026E726554dB657fA54763abd0C3a0aa9",
  Owner: "0x14dC79964da2C08b23698B3D3cc7Ca32193d9955",
} as const satisfies Record<string, Address>;

/** The node's tenth account. It deploys, and so keeps the test stablecoin's blocklist. */
export const LOCAL_DEPLOYER: Address = "0xa0Ee7A142d267C1f36714E4a8F75612F20a79720";

type Network = Pick<Config, "chain" | "rpcUrls">;

export function requireLocal(network: Network): void {
  if (!isLocal(network)) throw new GuildhallError("WrongChain", say("only"));
}

/** A wallet for an account whose key the local node holds. */
export function localWallet(network: Network, account: Address): Wallet {
  requireLocal(network);
  return createClient({ account, chain: chainOf(network), transport: http(network.rpcUrls[0]), pollingInterval: 50 });
}
