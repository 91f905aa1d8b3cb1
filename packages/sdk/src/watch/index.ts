export type { WatchMemory } from "./memory.ts";
export type { Notice } from "./notice.ts";
export { newsInDoubt, type Round, type RoundInput, watchRound } from "./round.ts";
