import type { Message } from "../../words/message.ts";
import { say } from "./claimPeriod.words.ts";

/** A claim period is zero, or from `min` to `max` days. */
export const CLAIM_DAYS = { min: 7, max: 365, usual: 30 } as const;

export const isClaimPeriod = (days: number): boolean =>
  days === 0 || (Number.isInteger(days) && days >= CLAIM_DAYS.min && days <= CLAIM_DAYS.max);

/** What a depositor must know before paying in. */
export const describeClaimPeriod = (days: number): Message => (days === 0 ? say("none") : say("some", { days }));
