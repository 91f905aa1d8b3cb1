import type { MailTrouble } from "../mail/MailError.ts";

/** An address whose last message failed. */
export interface Failing {
  trouble: MailTrouble;
  failures: number;
  /** By this computer's clock, in milliseconds. */
  retryAt: number;
}

const MINUTE = 60;

/** In seconds: the first wait, which doubles, and the longest. */
const WAITS: Record<MailTrouble, [first: number, longest: number]> = {
  down: [1, 5 * MINUTE],
  settings: [1, 5 * MINUTE],
  deferred: [1, 30 * MINUTE],
  refused: [5 * MINUTE, 24 * 60 * MINUTE],
};

/** A server that is sent much that it refuses comes to distrust the sender. */
const REFUSALS_BORNE = 3;

export function afterFailure(earlier: Failing | undefined, trouble: MailTrouble, now: number): Failing {
  const failures = earlier?.trouble === trouble ? earlier.failures + 1 : 1;
  const [first, longest] = WAITS[trouble];
  return { trouble, failures, retryAt: now + 1000 * Math.min(longest, first * 2 ** (failures - 1)) };
}

/** @param isSingleRun Whoever starts a single run has chosen the time to try again. */
export function mayTry(failing: Failing | undefined, now: number, isSingleRun: boolean): boolean {
  if (!failing || failing.retryAt <= now) return true;
  return isSingleRun && (failing.trouble !== "refused" || failing.failures < REFUSALS_BORNE);
}
