export { mostDailyCost } from "./allowance.ts";
export { startLocalRelay } from "./localRelay.ts";
export { type Relay, startRelay } from "./relay.ts";
export type { RelayOptions } from "./settings.ts";
