import { GuildhallError } from "../errors/GuildhallError.ts";
import { refusal } from "../errors/sentences.ts";
import { say } from "./time.words.ts";

/** Times and durations are seconds, on the chain's clock. */
export const HOUR = 3_600;
/** In seconds. */
export const DAY = 24 * HOUR;

/** The contracts keep times in 32 bits, which lasts into 2106. This leaves room for a ruling period. */
export const LATEST_TIME = Date.UTC(2105, 0) / 1000;

/** A time has passed once the chain's clock reaches it. No time never passes. */
export const hasPassed = (time: number | undefined, now: number): boolean => time !== undefined && now >= time;

export function checkFutureTime(time: number, now: number): void {
  if (!Number.isInteger(time) || time > LATEST_TIME) {
    throw new GuildhallError("InvalidInput", say("tooLate"));
  }
  if (hasPassed(time, now)) throw refusal("TimeNotInFuture");
}

/** The contracts write "no time" as zero. */
export const optionalTime = (time: number | bigint): number | undefined => Number(time) || undefined;
