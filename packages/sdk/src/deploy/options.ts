import type { Address } from "viem";
import type { Config } from "../chain/config.ts";
import type { DeploymentRecord } from "./record.ts";

export interface DeployOptions extends Pick<Config, "chain" | "rpcUrls"> {
  /** Who owns the first bank. The default is the deployer. */
  bankOwner?: Address | undefined;
  /** The first bank's claim period. The default is 30. */
  claimDays?: number | undefined;
  /** The last record of a deployment that was interrupted. */
  resume?: DeploymentRecord | undefined;
}
