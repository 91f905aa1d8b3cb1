import { type Code, testDollarCode } from "@guildhall/abi/bytecode";
import { type Address, type Client, concat, getContractAddress, type Hex, pad, toHex } from "viem";
import type { Config } from "../chain/config.ts";
import type { ErrorCode } from "../errors/GuildhallError.ts";
import { addressesOf } from "../registry/addresses.ts";
import type { Contract } from "../registry/manifest.ts";
import { CONTRACTS, type ContractKey, FEATURES } from "../registry/registered.ts";
import { type Message, verbatim } from "../words/message.ts";
import type { DeployOptions } from "./options.ts";
import type { DeploymentPart, DeploymentRecord } from "./record.ts";

interface AnyPart {
  key: DeploymentPart;
  label: Message;
  /** It is of use only with these very contracts. A contract's constructor is given their addresses, in this order. */
  needs?: readonly ContractKey[];
  localOnly?: true;
  /** Writes into the record what cannot be worked out later. */
  note?(record: DeploymentRecord, address: Address): void;
}

/** Creates a contract. */
export interface ContractPart extends AnyPart {
  code: Code;
  /** What its constructor takes after the addresses of its `needs`. */
  numbers?: readonly bigint[];
  /** Reads back the addresses of its `needs`. */
  madeWith?(client: Client, address: Address, blockNumber: bigint): Promise<Address[]>;
}

/** Calls a factory of the same deployment. */
export interface CallPart extends AnyPart {
  call(record: DeploymentRecord): { to: Address; data: Hex };
  /** The address of what the call made, if it is there. */
  find(client: Client, record: DeploymentRecord, blockNumber: bigint): Promise<Address | undefined>;
  /** What `find` throws if the contracts that it needs can no longer serve, and must be deployed anew. */
  spoiledBy?: ErrorCode;
  /** What it made, for an explorer to verify. */
  made(record: DeploymentRecord): { name: string; address: Address; constructorArguments: Hex } | undefined;
}

export type Part = ContractPart | CallPart;

/** What a feature's `deployment.ts` gives. */
export interface FeatureDeployment {
  /** In the order of sending. */
  parts: Part[];
  /** Checks the options that are the feature's own, and gives what the record keeps of them. */
  settings?(options: DeployOptions, deployer: Address): Partial<DeploymentRecord>;
}

export const keyOf = ({ editions }: Contract) => editions[0].key as ContractKey;

/** The part that creates the newest edition of a contract. */
export const creating = (key: ContractKey, code: Code): ContractPart => ({
  key,
  label: verbatim(CONTRACTS.find((contract) => keyOf(contract) === key)?.name ?? key),
  code,
});

const TEST_DOLLAR: Part = { key: "testDollar", label: verbatim("TestDollar"), code: testDollarCode, localOnly: true };

export const loadDeployments = (): Promise<FeatureDeployment[]> =>
  Promise.all(FEATURES.map(({ deployment }): Promise<FeatureDeployment> => deployment()));

/** The transactions of a deployment, in order. */
export const loadParts = async (): Promise<Part[]> => [
  ...(await loadDeployments()).flatMap(({ parts }) => parts),
  TEST_DOLLAR,
];

/** Where the newest edition is, of each contract that a configuration has. */
export const newestAddresses = (config: Config): Map<DeploymentPart, Address | undefined> =>
  new Map(CONTRACTS.map((contract) => [keyOf(contract), addressesOf(config, contract).at(-1)?.address]));

/** Before a part has a nonce, this is a stand-in that serves for an estimate. */
export function addressOf({ deployer, nonces }: DeploymentRecord, key: DeploymentPart): Address {
  return getContractAddress({ from: deployer, nonce: BigInt(nonces[key] ?? 0) });
}

export const encodeAddresses = (addresses: Address[]): Hex =>
  concat(["0x", ...addresses.map((address) => pad(address))]).toLowerCase() as Hex;

export function transactionOf(record: DeploymentRecord, part: Part): { to?: Address; data: Hex } {
  if ("call" in part) return part.call(record);
  const needed = (part.needs ?? []).map((key) => addressOf(record, key));
  return {
    data: concat([
      part.code.creation,
      encodeAddresses(needed),
      ...(part.numbers ?? []).map((number) => toHex(number, { size: 32 })),
    ]),
  };
}

/** Whether code on a chain is this release's, apart from the words that its constructor fills in. */
export function isCodeOf({ code: { runtime, immutables } }: ContractPart, deployed: Hex): boolean {
  const blanked = immutables.reduce<string>(
    (code, offset) => code.slice(0, 2 + offset * 2) + "0".repeat(64) + code.slice(66 + offset * 2),
    deployed.toLowerCase(),
  );
  return blanked === runtime;
}
