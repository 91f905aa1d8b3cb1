import { type Code, testDollarCode } from "@guildhall/abi/bytecode";
import { type Address, type Client, concat, getContractAddress, type Hex, toHex, zeroAddress } from "viem";
import type { Config } from "../chain/config.ts";
import type { ErrorCode } from "../errors/GuildhallError.ts";
import { addressesOf } from "../registry/addresses.ts";
import type { Contract } from "../registry/manifest.ts";
import { CONTRACTS, type ContractKey, FEATURES } from "../registry/registered.ts";
import { inEnglish } from "../words/english.ts";
import { type Message, verbatim } from "../words/message.ts";
import type { Build, Place } from "./code.ts";
import type { DeployOptions } from "./options.ts";
import type { DeploymentPart, DeploymentRecord } from "./record.ts";
import type { Transaction } from "./sending.ts";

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
export interface ContractPart extends AnyPart, Build {
  code: Code;
  /** What its constructor takes after the addresses of its `needs`. */
  numbers?(place: Pick<Place, "isAdded">): readonly bigint[];
  /** For each name in its contract's `creates`. */
  created?: Record<string, Build & { constructorArguments?(place: Place): Hex }>;
  /** The editions that earlier releases deployed, oldest first. */
  earlier?: readonly Build[];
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

/** The parts that create the registry's contracts, in the order of sending. */
export const loadContractParts = async (): Promise<ContractPart[]> =>
  (await loadDeployments()).flatMap(({ parts }) => parts.filter((part) => "code" in part));

export function contractOf({ key, label }: ContractPart): Contract {
  const contract = CONTRACTS.find((each) => keyOf(each) === key);
  if (!contract) throw new TypeError(`${inEnglish(label)} is in no feature's manifest.`);
  return contract;
}

/**
 * What a contract is made with: the newest of each of its `needs`, or the oldest if it is itself of an earlier edition.
 * A contract that the configuration lacks is stood in for by the zero address.
 */
export function neededBy(config: Config, { needs = [] }: ContractPart, which: "newest" | "oldest"): Address[] {
  return needs.map((key) => {
    const all = CONTRACTS.filter((each) => keyOf(each) === key).flatMap((each) => addressesOf(config, each));
    return all.at(which === "newest" ? -1 : 0)?.address ?? zeroAddress;
  });
}

/** Before a part has a nonce, this is a stand-in that serves for an estimate. */
export function addressOf({ deployer, nonces }: DeploymentRecord, key: DeploymentPart): Address {
  return getContractAddress({ from: deployer, nonce: BigInt(nonces[key] ?? 0) });
}

/** Arguments that each fill one word, encoded for a constructor. */
export const encodeWords = (words: readonly (Address | bigint)[]): Hex =>
  concat(["0x", ...words.map((word) => toHex(BigInt(word), { size: 32 }))]);

export const constructorArgumentsOf = (part: ContractPart, place: Omit<Place, "address">): Hex =>
  encodeWords([...place.needed, ...(part.numbers?.(place) ?? [])]);

export const creationOf = (part: ContractPart, place: Omit<Place, "address">): Transaction => ({
  data: concat([part.code.creation, constructorArgumentsOf(part, place)]),
});

export function transactionOf(record: DeploymentRecord, part: Part): Transaction {
  if ("call" in part) return part.call(record);
  return creationOf(part, { isAdded: false, needed: (part.needs ?? []).map((key) => addressOf(record, key)) });
}
