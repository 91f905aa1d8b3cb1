import { parseAbi, toEventSelector, zeroAddress } from "viem";
import { getTransactionReceipt } from "viem/actions";
import type { Hall, Head } from "../chain/hall.ts";
import { getLogs, getLogsAt } from "../chain/history.ts";
import { whenCaughtUp } from "../chain/lag.ts";
import { readContract } from "../chain/read.ts";
import { isOutage } from "../errors/explainError.ts";
import { GuildhallError } from "../errors/GuildhallError.ts";
import { sameAddress } from "../values/address.ts";
import { endingFor } from "./bundles.ts";
import { cancelledInWallet, lostTrack } from "./failures.ts";
import { findNonceUse, lookUpSent, type Progress, type Sent, unusedAt, whileUnseen } from "./sent.ts";
import { say } from "./words.ts";

const safeAbi = parseAbi([
  "function getTransactionHash(address, uint256, bytes, uint8, uint256, uint256, uint256, address, address, uint256) view returns (bytes32)",
]);
const SAFE_SUCCESS = toEventSelector("ExecutionSuccess(bytes32,uint256)");
const SAFE_FAILURE = toEventSelector("ExecutionFailure(bytes32,uint256)");

const failedInSafe = () => new GuildhallError("Reverted", say("failedInSafe"));

/** The hash that the Safe gives this step at this nonce, as a plain call with no refund. */
function proposalHash(hall: Hall, { account: address, step: { to, value = 0n, data }, nonce }: Sent) {
  const args = [to, value, data, 0, 0n, 0n, 0n, zeroAddress, zeroAddress, BigInt(nonce)] as const;
  return readContract(hall.client, { address, abi: safeAbi, functionName: "getTransactionHash", args });
}

/** Follows a Safe's proposal on the chain alone, by looking at each transaction that the Safe executes. */
export async function checkProposal(hall: Hall, sent: Sent, head: Head): Promise<Progress> {
  const { account: address, hash } = sent;
  // A Safe with one signer may be behind a wallet that executes at once and returns the real transaction.
  const { receipt: direct, known } = await lookUpSent(hall, sent, head);
  if (direct) {
    // Only the Safe's own log counts: any payee can emit one like it.
    const failed = direct.logs.some((log) => sameAddress(log.address, address) && log.topics[0] === SAFE_FAILURE);
    if (failed || direct.status !== "success") return { state: "failed", sent, error: failedInSafe() };
    return { sent, ...endingFor(direct, address, hash) };
  }
  if (known) return { state: "pending", sent: { ...sent, executing: true, seenAt: head.time } };

  const usedIn = await findNonceUse(hall, sent, head);
  if (usedIn === undefined) {
    return { state: sent.executing ? whileUnseen(sent, head) : "proposed", sent: unusedAt(sent, head) };
  }

  const ours = await proposalHash(hall, sent);
  const filters = [{ address, topics: [[SAFE_SUCCESS, SAFE_FAILURE]] }];
  // Signers can take days, and most nodes keep logs for far longer than they keep state.
  const logs = await (usedIn === "unknown"
    ? getLogs(hall, filters, sent.since, head.number).catch((error: unknown) => {
        if (isOutage(error)) throw error;
        return [];
      })
    : getLogsAt(hall, filters, usedIn));
  // A transaction that was sped up has a new hash, but carries the same proposal.
  const wanted = sent.executing ? ours : hash;
  // Safe 1.4 indexes the hash; earlier versions put it first in the data.
  const executed = logs.find((log) => (log.topics[1] ?? log.data.slice(0, 66)) === wanted);
  if (executed?.topics[0] === SAFE_FAILURE) return { state: "failed", sent, error: failedInSafe() };
  if (executed) {
    return {
      state: "done",
      sent,
      receipt: await whenCaughtUp(hall.client, () =>
        getTransactionReceipt(hall.client, { hash: executed.transactionHash }),
      ),
    };
  }
  if (usedIn === "unknown") return { state: "failed", sent, error: lostTrack() };

  // No logs at all means a node that is behind, and not a rejection.
  if (logs.length === 0) return { state: "proposed", sent };
  if (ours === hash) return { state: "failed", sent, error: cancelledInWallet() };
  return checkProposal(hall, { ...sent, nonce: sent.nonce + 1, since: usedIn - 1 }, head);
}
