export { canBatch, sendBatch } from "./batch.ts";
export { checkWallet, execute, sendStep, type Wallet } from "./execute.ts";
export { dropped } from "./failures.ts";
export type { Plan, Step } from "./plan.ts";
export type { Progress, Sent } from "./sent.ts";
export { type Estimate, simulate } from "./simulate.ts";
export { checkSent, prepareTracking } from "./track.ts";
export { checkBatch } from "./trackBatch.ts";
