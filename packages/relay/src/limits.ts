// This file imports nothing, so that `--help` can show the defaults without loading the relay.

export interface RelayLimits {
  host: string;
  /** Zero takes any free port. */
  port: number;
  /** How many times a voter may replace a vote on one ballot at the relay's expense. */
  maxChanges: number;
  /** The gas that one account's escrow actions may take in any 24 hours. */
  allowance: number;
  /** The most that is paid for a unit of gas, in gwei. */
  maxFee: number;
  /** No vote is accepted this close to the closing time. A backlog adds to it. */
  marginSeconds: number;
  /** How long a vote waits for others to share its transaction. */
  gatherSeconds: number;
  /** Votes a minute from one client, and as many other requests. */
  rate: number;
  /** Whether a reverse proxy names the client, last in X-Forwarded-For. */
  trustProxy: boolean;
}

export const DEFAULT_LIMITS: RelayLimits = {
  host: "127.0.0.1",
  port: 8787,
  maxChanges: 3,
  allowance: 5_000_000,
  maxFee: 100,
  marginSeconds: 120,
  gatherSeconds: 5,
  rate: 1_200,
  trustProxy: false,
};
