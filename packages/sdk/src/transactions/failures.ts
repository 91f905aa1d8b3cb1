import type { Hash, TransactionReceipt } from "viem";
import { call } from "viem/actions";
import type { Hall } from "../chain/hall.ts";
import { whenCaughtUp } from "../chain/lag.ts";
import { explainError } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import type { Step } from "./plan.ts";
import { say } from "./words.ts";

/** Why a mined step reverted. A receipt does not say, so the call is made again on the state that it left. */
export async function explainRevert(
  hall: Hall,
  { to, data, value }: Step,
  receipt: TransactionReceipt,
): Promise<GuildhallError> {
  const { from: account, blockNumber } = receipt;
  const again = whenCaughtUp(hall.client, () => call(hall.client, { account, to, data, value, blockNumber }));
  const reason = await again.then(() => undefined, explainError);
  if (reason && reason.code !== "Unexpected" && reason.code !== "RpcUnavailable") return reason;
  return new GuildhallError("Reverted", say("reverted"));
}

export const failedInWallet = () => new GuildhallError("Reverted", say("failedInWallet"));

export const lostTrack = () => new GuildhallError("HistoryMissing", say("lostTrack"));

export const cancelledInWallet = () => new GuildhallError("Cancelled", say("cancelled"));

export const dropped = (hash?: Hash) =>
  new GuildhallError("Dropped", say("dropped"), { details: hash && `Transaction ${hash}` });

/** Kept apart from `RpcUnavailable`, which invites another try: here that could pay twice. */
export const unconfirmed = (cause: GuildhallError | undefined, hash?: Hash) =>
  new GuildhallError("Unconfirmed", say("unconfirmed"), {
    details: [hash && `Transaction ${hash}`, cause?.details].filter(Boolean).join(": "),
    cause,
  });

/** A send that is not plainly refused may have arrived all the same. */
export function failedToSend(error: unknown): never {
  const failure = explainError(error);
  throw failure.code === "RpcUnavailable" || failure.code === "Unexpected" ? unconfirmed(failure) : failure;
}

/** A key's nonce has only just been read. If it is used up, a transport's earlier try may be what used it. */
export function failedToSendSigned(error: unknown): never {
  const failure = explainError(error);
  if (failure.code === "StaleNonce") throw unconfirmed(failure);
  failedToSend(failure);
}

export const outdated = () => new GuildhallError("Outdated", say("outdated"));
