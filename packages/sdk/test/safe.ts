// A real Safe 1.4.1, deployed from the bytecode in Safe's own package.
import { createRequire } from "node:module";
import {
  type Abi,
  type Address,
  concat,
  createClient,
  encodeFunctionData,
  getAddress,
  type Hex,
  hashTypedData,
  http,
  pad,
  zeroAddress,
} from "viem";
import { generatePrivateKey, privateKeyToAccount, toAccount } from "viem/accounts";
import { sendTransaction, waitForTransactionReceipt } from "viem/actions";
import { LOCAL_DEPLOYER, localWallet } from "../src/index.ts";
import type { LocalChain } from "./localChain.ts";

const artifact = (path: string): { abi: Abi; bytecode: Hex } =>
  createRequire(import.meta.url)(`@safe-global/safe-contracts/build/artifacts/contracts/${path}.json`);

/** A Safe with no ether and two owners, who must both sign. Its `wallet` signs typed data, and nothing else. */
export async function newSafe(chain: LocalChain) {
  async function send(request: { to?: Address; data: Hex }) {
    const hash = await sendTransaction(localWallet(chain.config, LOCAL_DEPLOYER), { ...request, chain: null });
    return waitForTransactionReceipt(chain.hall.client, { hash });
  }
  const create = async (data: Hex) => getAddress(`${(await send({ data })).contractAddress}`);

  const { abi, bytecode } = artifact("Safe.sol/Safe");
  const singleton = await create(bytecode);
  const handler = await create(
    artifact("handler/CompatibilityFallbackHandler.sol/CompatibilityFallbackHandler").bytecode,
  );
  const address = await create(concat([artifact("proxies/SafeProxy.sol/SafeProxy").bytecode, pad(singleton)]));

  // A Safe reads signatures in the order of their owners' addresses.
  const owners = [generatePrivateKey(), generatePrivateKey()]
    .map((key) => privateKeyToAccount(key))
    .sort((a, b) => (BigInt(a.address) < BigInt(b.address) ? -1 : 1));
  const args = [owners.map((owner) => owner.address), 2n, zeroAddress, "0x", handler, zeroAddress, 0n, zeroAddress];
  await send({ to: address, data: encodeFunctionData({ abi, functionName: "setup", args }) });

  const refuse = () => Promise.reject(new Error("This Safe signs only typed data."));
  function walletOf(signers: typeof owners) {
    const account = toAccount({
      address,
      signMessage: refuse,
      signTransaction: refuse,
      async signTypedData(typed) {
        const wrapped = {
          domain: { chainId: chain.config.chain.id, verifyingContract: address },
          types: { SafeMessage: [{ name: "message", type: "bytes" }] },
          primaryType: "SafeMessage",
          message: { message: hashTypedData(typed as never) },
        } as const;
        return concat(await Promise.all(signers.map((owner) => owner.signTypedData(wrapped))));
      },
    });
    return createClient({ account, transport: http(chain.url) });
  }
  return { address, owners, walletOf, wallet: walletOf(owners) };
}
