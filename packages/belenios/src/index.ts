export { type Ceremony, type CeremonyFault, checkCeremony, type JointKey, type Messages } from "./ceremony.ts";
export { type CastPaper, type CountOptions, tallyPapers } from "./counting.ts";
export { type Election, type ElectionTerms, makeElection, needsShuffles } from "./elections.ts";
export {
  BeleniosError,
  type CeremonyFaultCode,
  type ShareFault,
  type ShareFaultCode,
  type ShuffleFault,
  type ShuffleFaultCode,
} from "./faults.ts";
export { accelerate } from "./group/accelerate.ts";
export type { Progress } from "./lists.ts";
export { makePaper, trackingNumber } from "./papers.ts";
export { openTally, type Result, resultInJson, type SeatedShare } from "./result.ts";
export { checkShare, makeShare } from "./shares.ts";
export { checkShuffle, makeShuffle } from "./shuffles.ts";
export * from "./sizes.ts";
export { type Tally, tallyHash } from "./tally.ts";
export { confirm, deal, introduce, isSecretOf } from "./tellers.ts";
export { makeWorkers, type Thread, type Workers } from "./workers.ts";
