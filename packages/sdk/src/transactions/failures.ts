import type { Hash, TransactionReceipt } from "viem";
import { call } from "viem/actions";
import type { Hall } from "../chain/hall.ts";
import { explainError } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import type { Step } from "./plan.ts";

/** Why a mined step reverted. A receipt does not say, so the call is made again on the state that it left. */
export async function explainRevert(
  hall: Hall,
  { to, data, value }: Step,
  receipt: TransactionReceipt,
): Promise<GuildhallError> {
  const again = call(hall.client, { account: receipt.from, to, data, value, blockNumber: receipt.blockNumber });
  const reason = await again.then(() => undefined, explainError);
  if (reason && reason.code !== "Unexpected" && reason.code !== "RpcUnavailable") return reason;
  return new GuildhallError("Reverted", "The transaction failed on the network. Only the network fee was spent.");
}

export const cancelledInWallet = () =>
  new GuildhallError("Cancelled", "It was cancelled or replaced in the wallet, so it did not happen.");

export const dropped = (hash?: Hash) =>
  new GuildhallError(
    "Dropped",
    "The network no longer has this transaction, so it has not happened. If your wallet still shows it as pending, speed it up or cancel it there. Otherwise try again.",
    { details: hash && `Transaction ${hash}` },
  );

/** Kept apart from `RpcUnavailable`, which invites another try: here that could pay twice. */
export const unconfirmed = (cause: GuildhallError, hash?: Hash) =>
  new GuildhallError(
    "Unconfirmed",
    "The network stopped answering, and this may still go through. Look at the record before you try again.",
    { details: hash ? `Transaction ${hash}: ${cause.details}` : cause.details, cause },
  );

/** A send that gets no answer may have arrived all the same. */
export function failedToSend(error: unknown): never {
  const failure = explainError(error);
  throw failure.code === "RpcUnavailable" ? unconfirmed(failure) : failure;
}

export const outdated = () =>
  new GuildhallError(
    "Outdated",
    "Something has happened since you started this, and it may already be done. Go back, and look at where it stands now.",
  );
