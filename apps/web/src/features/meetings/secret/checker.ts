import { GuildhallError } from "@guildhall/sdk";
import { type Calls, callsTo } from "./calls";
import type { CheckCalls } from "./checkWorker";
import { t } from "./words";

export type Checker = Calls<CheckCalls>;

/** Starts a worker that checks proofs. It remembers what it has checked until it is closed. */
export const openChecker = (): Checker =>
  callsTo(
    new Worker(new URL("./checkWorker.ts", import.meta.url), { type: "module" }),
    (details) => new GuildhallError("Unexpected", t.message("noWorker"), { details }),
  );

/** A worker for one piece of work. */
export async function withChecker<Result>(work: (checker: Checker) => Promise<Result>): Promise<Result> {
  const checker = openChecker();
  return work(checker).finally(checker.close);
}
