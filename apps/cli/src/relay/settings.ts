import type { Config } from "@guildhall/sdk";
import type { Address, LocalAccount } from "viem";
import type { RelayLimits } from "./limits.ts";

export interface RelaySettings extends RelayLimits {
  config: Config;
  /** It pays the network fees, and nothing else should send from it. */
  account: LocalAccount;
  /** Where the queue is kept. */
  folder: string;
  /** Every ballot of these chairs is sponsored, and so is each of `ballots`. */
  chairs: readonly Address[];
  ballots: readonly bigint[];
  /** How often to look at the chain while there is work. */
  pollMs: number;
  /** How long a transaction may wait for a block before it is replaced with a dearer one. */
  resendSeconds: number;
  /** How long a vote may wait for the node to reach the block that dates it. */
  catchUpSeconds: number;
  log(line: string): void;
}

type Needed = "config" | "account" | "folder";
export type RelayOptions = Pick<RelaySettings, Needed> & {
  [Key in Exclude<keyof RelaySettings, Needed>]?: RelaySettings[Key] | undefined;
};
