import { testDollarAbi } from "@guildhall/abi";
import * as v from "valibot";
import { type Address, type Client, parseEther, parseUnits, type TestRpcSchema, type Transport } from "viem";
import { getBalance, waitForTransactionReceipt, writeContract } from "viem/actions";
import type { Hall } from "../chain/hall.ts";
import { explained } from "../errors/explainError.ts";
import { anAddress, checkArguments } from "../values/arguments.ts";
import { LOCAL_DEPLOYER, localWallet, requireLocal } from "./accounts.ts";

// Anvil answers to Hardhat's method names too.
type Node = Client<Transport, undefined, undefined, TestRpcSchema<"hardhat">>;

function nodeOf(hall: Hall): Node {
  requireLocal(hall.config);
  return hall.client as unknown as Node;
}

export interface SkipTimeInput {
  seconds: number;
}

/**
 * Moves the local chain's clock forward, and mines a block so that it shows.
 *
 * @example
 * await skipTime(hall, { seconds: 2 * DAY });
 */
export async function skipTime(hall: Hall, input: SkipTimeInput): Promise<void> {
  checkArguments(hall, input, { seconds: v.number() });
  const { seconds } = input;
  const node = nodeOf(hall);
  await explained(node.request({ method: "evm_increaseTime", params: [`0x${seconds.toString(16)}`] }));
  await explained(node.request({ method: "evm_mine", params: undefined }));
}

export interface DrawFromFaucetInput {
  account: Address;
}

/**
 * Gives an account on the local chain 10 ether and 10,000 of the test stablecoin.
 *
 * @example
 * await drawFromFaucet(hall, { account: DEMO_ACCOUNTS.Buyer });
 */
export async function drawFromFaucet(hall: Hall, input: DrawFromFaucetInput): Promise<void> {
  checkArguments(hall, input, { account: anAddress });
  const { account } = input;
  const node = nodeOf(hall);
  const balance = (await explained(getBalance(hall.client, { address: account }))) + parseEther("10");
  await explained(node.request({ method: "hardhat_setBalance", params: [account, `0x${balance.toString(16)}`] }));

  const [token] = hall.config.tokens;
  if (!token) return skipTime(hall, { seconds: 1 });
  const wallet = localWallet(hall.config, LOCAL_DEPLOYER);
  const args = [account, parseUnits("10000", token.decimals)] as const;
  const mint = { chain: wallet.chain, address: token.address, abi: testDollarAbi, functionName: "mint", args } as const;
  await explained(waitForTransactionReceipt(wallet, { hash: await explained(writeContract(wallet, mint)) }));
}
