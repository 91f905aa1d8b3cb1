// Real Safe 1.4.1 wallets, deployed from the bytecode in Safe's own package.
import { createRequire } from "node:module";
import { concat, getAddress, parseEventLogs, zeroAddress } from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { CHAIN_ID, client, deployer, encode, node, send, transact } from "./chain.ts";

const require = createRequire(import.meta.url);
const courier = deployer.account.address;

async function deployPart(path) {
  const { abi, bytecode } = require(`@safe-global/safe-contracts/build/artifacts/contracts/${path}.json`);
  return { abi, address: (await transact(courier, undefined, bytecode)).contractAddress };
}

const singleton = await deployPart("Safe.sol/Safe");
const factory = await deployPart("proxies/SafeProxyFactory.sol/SafeProxyFactory");
const handler = await deployPart("handler/CompatibilityFallbackHandler.sol/CompatibilityFallbackHandler");

/** A Safe with two owners, who must both sign. A third account sends its transactions. */
export async function newSafe() {
  const owners = [generatePrivateKey(), generatePrivateKey()]
    .map((key) => privateKeyToAccount(key))
    .sort((a, b) => (BigInt(a.address) < BigInt(b.address) ? -1 : 1));
  const addresses = owners.map(({ address }) => address);
  const setup = encode(singleton, "setup", [
    addresses,
    2n,
    zeroAddress,
    "0x",
    handler.address,
    zeroAddress,
    0n,
    zeroAddress,
  ]);
  const { logs } = await send(courier, factory, "createProxyWithNonce", [singleton.address, setup, 0n]);
  const [created] = parseEventLogs({ abi: factory.abi, eventName: "ProxyCreation", logs });
  const safe = { abi: singleton.abi, address: getAddress(created.args.proxy) };
  await node.setBalance({ address: safe.address, value: 2n ** 128n });

  const read = (functionName, args) => client.readContract({ ...safe, functionName, args });
  const signAll = async (sign, signers = owners) => concat(await Promise.all(signers.map(sign)));

  return {
    address: safe.address,
    owners,
    async send(contract, functionName, args, value = 0n) {
      const data = functionName ? encode(contract, functionName, args) : "0x";
      const call = [contract.address, value, data, 0, 0n, 0n, 0n, zeroAddress, zeroAddress];
      const hash = await read("getTransactionHash", [...call, await read("nonce")]);
      return send(courier, safe, "execTransaction", [...call, await signAll((owner) => owner.sign({ hash }))]);
    },
    sign: (message, signers = owners) =>
      signAll(
        (owner) =>
          owner.signTypedData({
            domain: { chainId: CHAIN_ID, verifyingContract: safe.address },
            types: { SafeMessage: [{ name: "message", type: "bytes" }] },
            primaryType: "SafeMessage",
            message: { message },
          }),
        signers,
      ),
  };
}
