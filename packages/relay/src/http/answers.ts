import { type ErrorCode, explainError, type GuildhallError, relayRefusal } from "@guildhall/sdk";
import type { ContentfulStatusCode as Status } from "hono/utils/http-status";
import { describeFailure, isRefusal } from "../chain/failures.ts";
import { type Entry, isLive, type Kind } from "../kind.ts";

const STATUSES: Partial<Record<ErrorCode, Status>> = {
  InvalidInput: 400,
  InvalidAccount: 400,
  InvalidId: 400,
  NotSponsored: 403,
  UnknownBallot: 404,
  UnknownMeeting: 404,
  UnknownAgreement: 404,
  TooLateForRelay: 409,
  TooManyChanges: 409,
  AllowanceSpent: 409,
  ActionWaiting: 409,
  RelayBusy: 429,
  RelayUnavailable: 503,
};

export const errorJson = ({ code, message, field, details }: GuildhallError) => ({
  error: { code, message, field, details },
});

const wordedFor = (kind: Kind | undefined, error: GuildhallError) => errorJson(kind?.explain?.(error) ?? error);

export function statusJson(entry: Entry | undefined): object {
  if (!entry) return { status: "none" };
  const { outcome, kind, parcel } = entry;
  if (isLive(entry)) return { status: outcome ?? "waiting", ...kind.summarize(parcel) };
  return { status: "failed", ...kind.summarize(parcel), ...wordedFor(kind, relayRefusal(outcome)) };
}

/** A node's errors can quote its URL, and so its API key. They go to the log only. */
export function refusalOf(thrown: unknown, log: (line: string) => void, kind?: Kind): { status: Status; body: object } {
  const error = explainError(thrown);
  const status = STATUSES[error.code] ?? (isRefusal(error.code) ? 422 : undefined);
  const what = kind?.name ?? "votes";
  if (status === undefined) {
    log(`Cannot take ${what}: ${describeFailure(error)}`);
    return { status: 503, body: wordedFor(kind, relayRefusal("RelayUnavailable", "The relay cannot read the chain.")) };
  }
  if (status === 503) log(`Cannot take ${what}: ${error.details}`);
  return { status, body: wordedFor(kind, error) };
}
