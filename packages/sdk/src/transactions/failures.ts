import type { TransactionReceipt } from "viem";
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

export const outdated = () =>
  new GuildhallError(
    "Outdated",
    "Something has happened since you started this, and it may already be done. Go back, and look at where it stands now.",
  );
