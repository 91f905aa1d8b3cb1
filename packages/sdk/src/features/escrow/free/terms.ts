// What a relay and whoever asks it must agree on.
import { HOUR } from "../../../values/time.ts";

/** How long a relay has to deliver an action, unless its deadline is sooner. */
export const FREE_ACTION_LASTS = HOUR / 2;

/** The gas limit that a relay sends a call with, and charges to an allowance. The margin is for state that changes. */
export const relayGasFor = (estimate: bigint): bigint => (estimate * 5n) / 4n + 50_000n;
