import { type Address, isAddress } from "viem";
import { GuildhallError, refuseNewerVersion } from "../errors/GuildhallError.ts";
import type { ContractKey, SetUpKey } from "../registry/registered.ts";
import { isObject } from "../values/envelope.ts";
import { say } from "./words.ts";

export const RECORD_VERSION = 1;

/** One transaction of a deployment. Only a local chain gets the test dollar. */
export type DeploymentPart = ContractKey | SetUpKey | "testDollar";

/** All that is needed to resume a deployment. It is plain JSON and holds no secrets. */
export interface DeploymentRecord {
  version: typeof RECORD_VERSION;
  chainId: number;
  deployer: Address;
  /** The latest block before anything was sent. */
  startBlock: number;
  bankOwner: Address;
  claimDays: number;
  /**
   * Each is noted before its transaction is sent. A nonce can be spent only once and fixes the contract's
   * address, so sending a part again under the same one can never deploy it twice.
   */
  nonces: Partial<Record<DeploymentPart, number>>;
  /** Noted once the first bank is seen to be ours. Its owner may change afterwards. */
  firstBank?: Address | undefined;
}

const isCount = (value: unknown) => Number.isSafeInteger(value) && Number(value) >= 0;
const isAccount = (value: unknown) => typeof value === "string" && isAddress(value);

/** Reads the JSON of a record that `deploy` gave to `onRecord`. */
export function parseDeploymentRecord(json: string): DeploymentRecord {
  const damaged = (cause?: unknown) => new GuildhallError("InvalidConfig", say("damagedRecord"), { cause });
  let value: unknown;
  try {
    value = JSON.parse(json.replace(/^\ufeff/, ""));
  } catch (cause) {
    throw damaged(cause);
  }
  if (!isObject(value) || !isCount(value.version)) throw damaged();
  refuseNewerVersion("The deployment record", Number(value.version), RECORD_VERSION);

  const { chainId, deployer, startBlock, bankOwner, claimDays, nonces, firstBank = deployer } = value;
  const valid =
    isObject(nonces) &&
    [chainId, startBlock, claimDays, ...Object.values(nonces)].every(isCount) &&
    [deployer, bankOwner, firstBank].every(isAccount);
  if (!valid) throw damaged();
  return value as unknown as DeploymentRecord;
}
