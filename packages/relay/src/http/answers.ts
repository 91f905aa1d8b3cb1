import { type ErrorCode, explainError, type GuildhallError, relayRefusal } from "@guildhall/sdk";
import type { ContentfulStatusCode as Status } from "hono/utils/http-status";
import { describeFailure, isRefusal } from "../chain/failures.ts";
import { type Entry, isLive } from "../kind.ts";

const STATUSES: Partial<Record<ErrorCode, Status>> = {
  InvalidInput: 400,
  InvalidAccount: 400,
  InvalidId: 400,
  NotSponsored: 403,
  UnknownBallot: 404,
  UnknownMeeting: 404,
  TooLateForRelay: 409,
  TooManyChanges: 409,
  RelayBusy: 429,
  RelayUnavailable: 503,
};

export const errorJson = ({ code, message, field, details }: GuildhallError) => ({
  error: { code, message, field, details },
});

export function statusJson(entry: Entry | undefined): object {
  if (!entry) return { status: "none" };
  const { outcome, kind, parcel } = entry;
  if (isLive(entry)) return { status: outcome ?? "waiting", ...kind.summarize(parcel) };
  return { status: "failed", ...kind.summarize(parcel), ...errorJson(relayRefusal(outcome)) };
}

/** A node's errors can quote its URL, and so its API key. They go to the log only. */
export function refusalOf(thrown: unknown, log: (line: string) => void): { status: Status; body: object } {
  const error = explainError(thrown);
  const status = STATUSES[error.code] ?? (isRefusal(error.code) ? 422 : undefined);
  if (status === undefined) {
    log(`Cannot take votes: ${describeFailure(error)}`);
    return { status: 503, body: errorJson(relayRefusal("RelayUnavailable", "The relay cannot read the chain.")) };
  }
  if (status === 503) log(`Cannot take votes: ${error.details}`);
  return { status, body: errorJson(error) };
}
