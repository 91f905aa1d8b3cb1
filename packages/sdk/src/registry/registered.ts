import type { Address } from "viem";
import * as manifests from "./features.ts";
import type { Contract } from "./manifest.ts";

type Registered = (typeof manifests)[keyof typeof manifests];
type RegisteredContract = Registered["contracts"][number];

export const FEATURES: readonly Registered[] = Object.values(manifests).sort((a, b) => a.order - b.order);

export const CONTRACTS = FEATURES.flatMap(({ contracts }): readonly Contract[] => contracts);

/** A key of `contracts` in `guildhall.json`. */
type EditionKey = RegisteredContract["editions"][number]["key"];

/** The key that a new deployment gives a contract. */
export type ContractKey = RegisteredContract["editions"][0]["key"];

type RequiredKey = Exclude<RegisteredContract, { optional: true }>["editions"][0]["key"];

export type ContractAddresses = { [Key in RequiredKey]: Address } & {
  [Key in Exclude<EditionKey, RequiredKey>]?: Address;
};

export type SetUpKey = Extract<Registered, { setUp: unknown }>["setUp"][number];

/** The kinds of account that a factory makes. */
export type MadeKind = Extract<RegisteredContract, { makes: unknown }>["makes"]["kind"];

type RegisteredRecords = Extract<Registered, { records: unknown }>["records"];

/** Names one agreement, ballot, bank or other record. */
export type RecordName =
  | { kind: Extract<RegisteredRecords, { namedBy: "id" }>["kind"]; id: bigint }
  | { kind: Extract<RegisteredRecords, { namedBy: "address" }>["kind"]; address: Address };
