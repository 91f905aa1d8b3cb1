// One in-process chain for the whole suite. Gas is free on it, so balances can be compared to the wei.
import assert from "node:assert/strict";
import { artifacts, network } from "hardhat";
import {
  decodeErrorResult,
  encodeFunctionData,
  getAddress,
  getContract,
  keccak256,
  parseEventLogs,
  toHex,
  zeroAddress,
  zeroHash,
} from "viem";
import { abiOf } from "../../scripts/artifact.ts";

export const DAY = 86_400;
export const GAS_CAP = 16_777_216n;
export const CHAIN_ID = 31337;

// The builds for coverage and mutation are oversized. limits.test.ts checks the size of the real one.
const connection = await network.create({
  override: { initialBaseFeePerGas: 0, allowBlocksWithSameTimestamp: true, allowUnlimitedContractSize: true },
});
export const { viem, provider } = connection;
export const client = await viem.getPublicClient();
export const node = await viem.getTestClient();
export const [deployer] = await viem.getWalletClients();

const NAMES = [
  "Escrow",
  "EscrowAnnex",
  "Forwarder",
  "Ballots",
  "Meetings",
  "Tellers",
  "Jury",
  "JuryFactory",
  "Bank",
  "BankFactory",
  "TestDollar",
  "Puppet",
];
const everyAbi = (await Promise.all(NAMES.map((name) => artifacts.readArtifact(name)))).flatMap(({ abi }) => abi);
const eventsAbi = everyAbi.filter(({ type }) => type === "event");

export async function deploy(name, args = []) {
  const { address } = await viem.deployContract(name, args, { gas: GAS_CAP });
  return getContract({ address, abi: await abiOf(name), client: { public: client, wallet: deployer } });
}

export const addressOf = (contract) => getAddress(contract.address);
export const encode = ({ abi }, functionName, args = []) => encodeFunctionData({ abi, functionName, args });

/** Gives an address ether, and lets the tests send from it even if it is a contract. */
export async function enlist(address) {
  await node.impersonateAccount({ address });
  await node.setBalance({ address, value: 2n ** 128n });
  return getAddress(address);
}

let addressesMade = 0;
export const unusedAddress = () => getAddress(`0x${keccak256(toHex(`account ${addressesMade++}`)).slice(26)}`);
export const newAccounts = (count) => Promise.all(Array.from({ length: count }, () => enlist(unusedAddress())));

export async function transact(from, to, data, { value = 0n, gas = GAS_CAP } = {}) {
  const params = [{ from, to, data, value: toHex(value), gas: toHex(gas), gasPrice: "0x0" }];
  const hash = await provider.request({ method: "eth_sendTransaction", params });
  const receipt = await client.getTransactionReceipt({ hash });
  const events = eventsIn(receipt.logs);
  const all = (name) => events.filter(({ eventName }) => eventName === name).map(({ args }) => args);
  const names = events.map(({ eventName }) => eventName);
  return { ...receipt, block: Number(receipt.blockNumber), names, all, event: (name) => only(all(name), name) };
}

export const send = (from, contract, functionName, args = [], options = {}) =>
  transact(from, contract.address, encode(contract, functionName, args), options);

export function simulate(from, contract, functionName, args = [], value = 0n) {
  const call = { from, to: contract.address, data: encode(contract, functionName, args), value: toHex(value) };
  return provider.request({ method: "eth_call", params: [call, "latest"] });
}

export const estimate = (account, contract, functionName, args) =>
  client.estimateGas({ account, to: contract.address, data: encode(contract, functionName, args) });

export const eventsIn = (logs) => parseEventLogs({ abi: eventsAbi, logs });

function only(events, name) {
  assert.equal(events.length, 1, `expected one ${name} event`);
  return events[0];
}

export const errorIn = (data) => decodeErrorResult({ abi: everyAbi, data });

/** The name of the error that a call reverts with, then its arguments. Empty if it goes through. */
export async function failureOf(call) {
  try {
    await call;
    return [];
  } catch (error) {
    for (let cause = error; cause; cause = cause.cause) {
      const data = cause.data?.data ?? cause.data;
      if (typeof data !== "string") continue;
      if (data === "0x") return ["(no reason)"];
      const { errorName, args = [] } = errorIn(data);
      return [errorName, ...args];
    }
    throw error;
  }
}

export const reverts = async (call, ...expected) => assert.deepEqual(await failureOf(call), expected);

export const now = async () => Number((await client.getBlock()).timestamp);
/** The next transaction happens at exactly this time. */
export const at = (time) => node.setNextBlockTimestamp({ timestamp: BigInt(time) });
export const skipTo = (time) => provider.request({ method: "evm_mine", params: [time] });

/** Runs `work`, then puts the chain back as it was. */
export async function aside(work) {
  const id = await node.snapshot();
  try {
    return await work();
  } finally {
    await node.revert({ id });
  }
}

/** Asserts that `work` goes through in the second before `time`, and fails with `error` from then on. */
export async function worksUntil(time, work, ...error) {
  await aside(async () => {
    await at(time - 1);
    await work();
  });
  await at(time);
  await reverts(work(), ...error);
}

/** Asserts that `work` fails with `error` in the second before `time`, and then does it at `time`. */
export async function worksFrom(time, work, ...error) {
  await at(time - 1);
  await reverts(work(), ...error);
  await at(time);
  return work();
}

export const holdings = (address, token) => (token ? token.read.balanceOf([address]) : client.getBalance({ address }));

/** Asserts by how much `work` changes each `[address, change]`, in ether or in `token`. */
export async function moves(work, expected, token = undefined) {
  const read = () => Promise.all(expected.map(([address]) => holdings(address, token)));
  const before = await read();
  const result = await work();
  const changes = (await read()).map((after, i) => [expected[i][0], after - before[i]]);
  assert.deepEqual(changes, expected);
  return result;
}

/** Collects a record's events as a client must when it can ask for only one block at a time. */
export async function walkBack(contract, lastBlock, previousBlockOf) {
  const names = [];
  for (let block = lastBlock; block; ) {
    const logs = await client.getLogs({ address: contract.address, fromBlock: BigInt(block), toBlock: BigInt(block) });
    const events = eventsIn(logs).filter((event) => previousBlockOf(event) !== undefined);
    names.unshift(...events.map(({ eventName }) => eventName));
    assert.ok(previousBlockOf(events[0]) < block, "a block's first event links to an earlier block");
    for (const event of events.slice(1)) assert.equal(previousBlockOf(event), block);
    block = previousBlockOf(events[0]);
  }
  return names;
}

/** Numbers the members of a Solidity enum. */
export const enumOf = (names) => Object.fromEntries(names.split(" ").map((name, i) => [name, i]));

/** The names of a contract's functions that can change something. */
export const writesOf = ({ abi }) =>
  abi
    .filter(({ type, stateMutability }) => type === "function" && stateMutability.endsWith("payable"))
    .map(({ name }) => name)
    .sort();

/** Arguments of the right types that say nothing, for a call that should be refused before they are looked at. */
export function blankArguments({ abi }, functionName) {
  function blank({ type, components }) {
    if (type === "tuple") return components.map(blank);
    if (type.endsWith("[]")) return [];
    return { address: zeroAddress, bool: false, bytes: "0x", bytes32: zeroHash, string: "" }[type] ?? 0n;
  }
  return abi.find(({ type, name }) => type === "function" && name === functionName).inputs.map(blank);
}

/** The lowest gas limit at which `attempt` goes through, found without changing the chain. */
export async function leastGas(attempt) {
  let fails = 50_000n;
  let works = GAS_CAP;
  while (works - fails > 1n) {
    const gas = (fails + works) / 2n;
    const worked = await aside(() =>
      attempt(gas).then(
        () => true,
        () => false,
      ),
    );
    [fails, works] = worked ? [fails, gas] : [gas, works];
  }
  return works;
}
