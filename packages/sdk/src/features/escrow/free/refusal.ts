import { explainError } from "../../../errors/explainError.ts";
import { type ErrorCode, GuildhallError } from "../../../errors/GuildhallError.ts";
import { say } from "./words.ts";

/** Whose usual words speak of votes. */
const REWORDED = ["NotSponsored", "TooLateForRelay", "RelayBusy", "RelayUnavailable"] as const;

const isReworded = (code: ErrorCode): code is (typeof REWORDED)[number] => REWORDED.some((known) => known === code);

/** Any error, with a relay's refusal worded for an agreement's action. */
export function explainFreeError(thrown: unknown): GuildhallError {
  const error = explainError(thrown);
  const { code, details } = error;
  return isReworded(code) ? new GuildhallError(code, say(`refusal.${code}`), { details }) : error;
}
