import { type Account, type Address, createClient, custom, http, numberToHex, parseEther } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { connect } from "../src/index.ts";
import type { FaultyNode } from "./faultyNode.ts";
import type { LocalChain } from "./localChain.ts";

/** It retries as often as the SDK's own client does, with shorter pauses. */
const hurried = (node: FaultyNode) => ({ transport: http(node.url, { retryDelay: 1 }), pollingInterval: 5 });

export const hallAt = (chain: LocalChain, node: FaultyNode) => connect(chain.config, createClient(hurried(node)));

export const walletAt = (node: FaultyNode, account: Account | Address) => createClient({ account, ...hurried(node) });

/** A new key that holds ten ether, many blocks before the latest. */
export async function fundedKey(chain: LocalChain) {
  const key = privateKeyToAccount(generatePrivateKey());
  await chain.rpc("hardhat_setBalance", key.address, numberToHex(parseEther("10")));
  for (let block = 0; block < 8; block++) await chain.rpc("evm_mine");
  return key;
}

/** A wallet that answers some methods itself, and passes the rest to the node. */
export function walletAnswering(
  chain: LocalChain,
  account: Address,
  answers: Record<string, (...params: unknown[]) => unknown>,
) {
  const request = async ({ method, params = [] }: { method: string; params?: unknown[] }) =>
    (answers[method] ?? ((...given) => chain.rpc(method, ...given)))(...params);
  return createClient({ account, transport: custom({ request }, { retryCount: 0 }) });
}
