import { type ErrorCode, explainError } from "@guildhall/sdk";

const NOT_REFUSALS: ErrorCode[] = [
  "RpcUnavailable",
  "Unexpected",
  "NotDeployed",
  "InsufficientFunds",
  "StaleNonce",
  "NotEnoughGas",
];

/** Whether a contract said no, as opposed to the node or the relay's account failing. */
export const isRefusal = (code: ErrorCode): boolean => !NOT_REFUSALS.includes(code);

/** A failure for the operator's log. */
export function describeFailure(error: unknown): string {
  const { code, message, details } = explainError(error);
  return code === "Unexpected" && details ? details : `${message}${details ? ` (${details})` : ""}`;
}
