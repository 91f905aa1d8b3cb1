import type { Config } from "@guildhall/sdk";
import type { Address, LocalAccount } from "viem";
import type { Kind } from "./kind.ts";
import type { RelayLimits } from "./limits.ts";

/** Whose votes the operator pays for. */
export interface Sponsorship {
  /** Every ballot and meeting of these chairs is sponsored, and so is each of `ballots` and `meetings`. */
  chairs: readonly Address[];
  ballots: readonly bigint[];
  meetings: readonly bigint[];
  maxChanges: number;
}

/** Whose escrow actions the operator pays for. */
export interface EscrowSponsorship {
  /** Whatever these accounts sign, and the calls that pay them where they have taken part. */
  accounts: readonly Address[];
  /** The parties, the arbitrator and the jurors of these agreements. */
  agreements: readonly bigint[];
}

export interface RelaySettings extends RelayLimits, Sponsorship, EscrowSponsorship {
  config: Config;
  /** It pays the network fees, and nothing else should send from it. */
  account: LocalAccount;
  /** Where the queue is kept. */
  folder: string;
  /** What it carries. Votes, papers and escrow actions are always among them. */
  kinds: readonly Kind[];
  /** How often to look at the chain while there is work. */
  pollMs: number;
  /** How long a transaction may wait for a block before it is replaced with a dearer one. */
  resendSeconds: number;
  /** How long a message may wait for the node to reach the block that dates it. */
  catchUpSeconds: number;
  log(line: string): void;
}

type Needed = "config" | "account" | "folder";
export type RelayOptions = Pick<RelaySettings, Needed> & {
  [Key in Exclude<keyof RelaySettings, Needed>]?: RelaySettings[Key] | undefined;
};
