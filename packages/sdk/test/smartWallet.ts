// ERC-4337's EntryPoint 0.7 and its sample paymaster, and a Safe 1.4.1 with Safe's module for it, each from its makers'
// bytecode. The test stands in for the wallet's window and for the bundler, which only calls `handleOps`.
import { createRequire } from "node:module";
import {
  type Abi,
  type Address,
  concat,
  createClient,
  custom,
  encodeDeployData,
  encodeFunctionData,
  encodePacked,
  getAddress,
  type Hash,
  type Hex,
  hashTypedData,
  numberToHex,
  pad,
  parseEther,
  parseGwei,
  publicActions,
  serializeErc6492Signature,
  size,
  walletActions,
  zeroAddress,
} from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { LOCAL_DEPLOYER, localWallet } from "../src/index.ts";
import type { LocalChain } from "./localChain.ts";

const ENTRY_POINT = "0x0000000071727De22E5E9d8BAf0edAc6f37da032";
/** Stands for a bundler's estimate: more than any call here uses, and less than a payout demands to have. */
const GAS_A_CALL = 280_000n;

type Contract = { abi: Abi; address: Address };
type Artifact = { abi: Abi; bytecode: Hex };

const load: (path: string) => Artifact = createRequire(import.meta.url);
const ofStandard = (name: string) => load(`@account-abstraction/contracts/artifacts/${name}.json`);
const ofSafe = (path: string) => load(`@safe-global/safe-contracts/build/artifacts/contracts/${path}.json`);
const ofModule = (name: string) => load(`@safe-global/safe-4337/build/artifacts/contracts/${name}.sol/${name}.json`);

const encode = ({ abi }: { abi: Abi }, functionName: string, ...args: unknown[]) =>
  encodeFunctionData({ abi, functionName, args });
const pair = (high: bigint, low: bigint) => encodePacked(["uint128", "uint128"], [high, low]);
const newKey = () => privateKeyToAccount(generatePrivateKey());

interface Call {
  to: Address;
  data: Hex;
  value?: Hex;
  gas?: Hex | undefined;
  capabilities?: { gasLimitOverride?: { value: Hex } };
}

/** Where wallets differ. Each can be changed at any time. */
interface Habits {
  /** Whose hash `eth_sendTransaction` returns. */
  returns: "transaction" | "operation";
  /** How an app can set a call's gas: as a transaction's `gas`, by ERC-8132, or not at all. */
  takesGas: "field" | "capability" | "never";
  /** Operations of other wallets, for the end of the next bundle. */
  riders: object[];
}

/** Deploys the shared contracts. @returns A function that makes a wallet with no ether and no code yet. */
export async function smartWalletsOn(chain: LocalChain) {
  const client = localWallet(chain.config, LOCAL_DEPLOYER).extend(publicActions).extend(walletActions);
  const send = (request: { to?: Address; data: Hex; value?: bigint; gas?: bigint }) =>
    client.sendTransaction({ ...request, chain: null });
  const read = async <Answer>({ abi, address }: Contract, functionName: string, ...args: unknown[]) =>
    (await client.readContract({ abi, address, functionName, args })) as Answer;
  async function deploy({ abi, bytecode }: Artifact, ...args: unknown[]): Promise<Contract> {
    const hash = await send({ data: encodeDeployData({ abi, bytecode, args }) });
    return { abi, address: getAddress(`${(await client.waitForTransactionReceipt({ hash })).contractAddress}`) };
  }

  const built = await deploy(ofStandard("EntryPoint"));
  await chain.rpc("hardhat_setCode", ENTRY_POINT, await client.getCode(built));
  const entryPoint: Contract = { abi: built.abi, address: ENTRY_POINT };
  const sponsor = newKey();
  const paymaster = await deploy(ofStandard("VerifyingPaymaster"), ENTRY_POINT, sponsor.address);
  await send({ to: paymaster.address, data: encode(paymaster, "deposit"), value: parseEther("10") });
  const singleton = await deploy(ofSafe("Safe.sol/Safe"));
  const factory = await deploy(ofSafe("proxies/SafeProxyFactory.sol/SafeProxyFactory"));
  const multiSend = await deploy(ofSafe("libraries/MultiSend.sol/MultiSend"));
  const module = await deploy(ofModule("Safe4337Module"), ENTRY_POINT);
  const moduleSetup = await deploy(ofModule("SafeModuleSetup"));

  function callDataOf(calls: Call[]): Hex {
    const packed = calls.map(({ to, value = "0x0", data }) =>
      encodePacked(
        ["uint8", "address", "uint256", "uint256", "bytes"],
        [0, to, BigInt(value), BigInt(size(data)), data],
      ),
    );
    const [only] = calls;
    const execution =
      only && calls.length === 1
        ? [only.to, BigInt(only.value ?? 0), only.data, 0]
        : [multiSend.address, 0n, encode(multiSend, "multiSend", concat(packed)), 1];
    return encode(module, "executeUserOpWithErrorString", ...execution);
  }

  return async function newSmartWallet(changes: Partial<Habits> = {}) {
    const habits: Habits = { returns: "transaction", takesGas: "field", riders: [], ...changes };
    const owner = newKey();
    const modules = [moduleSetup.address, encode(moduleSetup, "enableModules", [module.address]), module.address];
    const setup = encode(singleton, "setup", [owner.address], 1n, ...modules, zeroAddress, 0n, zeroAddress);
    const creation = encode(factory, "createProxyWithNonce", singleton.address, setup, 0n);
    const address = getAddress(`0x${(await client.call({ to: factory.address, data: creation })).data?.slice(-40)}`);
    const isDeployed = async () => (await client.getCode({ address })) !== undefined;
    const chainId = numberToHex(chain.config.chain.id);

    function gasOf({ gas, capabilities }: Call): bigint {
      const given = { field: gas, capability: capabilities?.gasLimitOverride?.value, never: undefined };
      return BigInt(given[habits.takesGas] ?? GAS_A_CALL);
    }

    /** Signed by the owner, and paid for by the paymaster. */
    async function operationOf(calls: Call[]) {
      const callGas = calls.reduce((sum, call) => sum + gasOf(call), 0n);
      const sponsoring = concat([paymaster.address, pair(100_000n, 0n), pad("0x", { size: 64 })]);
      const operation = {
        sender: address,
        nonce: await read<bigint>(entryPoint, "getNonce", address, 0n),
        initCode: (await isDeployed()) ? "0x" : concat([factory.address, creation]),
        callData: callDataOf(calls),
        accountGasLimits: pair(600_000n, callGas),
        preVerificationGas: 60_000n,
        gasFees: pair(parseGwei("1"), parseGwei("5")),
        paymasterAndData: sponsoring,
        // Valid from any time to any time.
        signature: pad("0x", { size: 12 }),
      };
      const raw = await read<Hash>(paymaster, "getHash", operation, 0, 0);
      operation.paymasterAndData = concat([sponsoring, await sponsor.signMessage({ message: { raw } })]);
      const hash = await read<Hash>(module, "getOperationHash", operation);
      return { ...operation, signature: concat([operation.signature, await owner.sign({ hash })]) };
    }

    async function submit(calls: Call[]): Promise<{ transaction: Hash; operation: Hash }> {
      const operation = await operationOf(calls);
      const data = encode(entryPoint, "handleOps", [operation, ...habits.riders.splice(0)], LOCAL_DEPLOYER);
      return {
        operation: await read<Hash>(entryPoint, "getUserOpHash", operation),
        transaction: await send({ to: ENTRY_POINT, data, gas: 8_000_000n }),
      };
    }

    async function sign(json: string): Promise<Hex> {
      const signature = await owner.signTypedData({
        domain: { chainId: chain.config.chain.id, verifyingContract: address },
        types: { SafeMessage: [{ name: "message", type: "bytes" }] },
        primaryType: "SafeMessage",
        message: { message: hashTypedData(JSON.parse(json)) },
      });
      if (await isDeployed()) return signature;
      return serializeErc6492Signature({ address: factory.address, data: creation, signature });
    }

    const answers: Record<string, (...params: never[]) => unknown> = {
      eth_sendTransaction: async (call: Call) => (await submit([call]))[habits.returns],
      eth_signTypedData_v4: (_: Address, json: string) => sign(json),
      wallet_getCapabilities: () => ({
        "0x0": { gasLimitOverride: { supported: habits.takesGas === "capability" } },
        [chainId]: { atomic: { status: "supported" }, paymasterService: { supported: true } },
      }),
      wallet_sendCalls: async ({ calls }: { calls: Call[] }) => ({ id: (await submit(calls)).transaction }),
      // As a careless wallet does, it reports on the bundle and not on its own operation.
      async wallet_getCallsStatus(id: Hash) {
        const receipt = await chain.rpc("eth_getTransactionReceipt", id);
        return {
          version: "2.0.0",
          id,
          chainId,
          atomic: true,
          status: receipt ? 200 : 100,
          receipts: receipt ? [receipt] : [],
        };
      },
    };
    const request = async ({ method, params = [] }: { method: string; params?: never[] }) =>
      answers[method] ? answers[method](...params) : chain.rpc(method, ...params);
    const wallet = createClient({ account: address, transport: custom({ request }, { retryCount: 0 }) });
    return { address, habits, answers, wallet, isDeployed, operationOf };
  };
}
