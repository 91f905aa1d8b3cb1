import * as v from "valibot";
import { type Address, isAddress } from "viem";
import { GuildhallError, refuseNewerVersion } from "../errors/GuildhallError.ts";
import type { Slot } from "./sending.ts";
import { say } from "./words.ts";

export const UPGRADE_RECORD_VERSION = 1;

/** All that is needed to resume an upgrade. It is plain JSON and holds no secrets. */
export interface UpgradeRecord {
  version: typeof UPGRADE_RECORD_VERSION;
  chainId: number;
  /** The address of the deployment's first contract, which names it for good. */
  deployment: Address;
  /** By the key that the contract will have in `guildhall.json`. Each is noted before its transaction is sent. */
  sent: Record<string, Slot>;
}

const aCount = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const anAddress = v.custom<Address>((value) => typeof value === "string" && isAddress(value));
const Versioned = v.object({ version: aCount });
const Stored = v.object({
  version: v.literal(UPGRADE_RECORD_VERSION),
  chainId: aCount,
  deployment: anAddress,
  sent: v.record(v.string(), v.object({ from: anAddress, nonce: aCount })),
});

/**
 * Reads the JSON of a record that `upgrade` gave to `onRecord`.
 *
 * @example
 * const resume = parseUpgradeRecord(await readFile("upgrade.json", "utf8"));
 */
export function parseUpgradeRecord(json: string): UpgradeRecord {
  const damaged = (cause?: unknown) => new GuildhallError("InvalidConfig", say("damagedUpgrade"), { cause });
  let value: unknown;
  try {
    value = JSON.parse(json.replace(/^\ufeff/, ""));
  } catch (cause) {
    throw damaged(cause);
  }
  if (v.is(Versioned, value)) refuseNewerVersion("upgrade.json", value.version, UPGRADE_RECORD_VERSION);
  const parsed = v.safeParse(Stored, value);
  if (!parsed.success) throw damaged();
  return parsed.output;
}
