// How each action is sent to the contract. See contract.ts.
import { juryAbi } from "@guildhall/abi";
import { type Address, encodeFunctionData } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { outdated } from "../../transactions/failures.ts";
import type { Call } from "../../transactions/plan.ts";
import { answerTo } from "../../transactions/simulate.ts";
import type { Agreement, Conditions, Shares, Split } from "./agreement.ts";
import { escrowCall } from "./contract.ts";
import { potIn } from "./contractViews.ts";
import { escrowAt } from "./editions.ts";
import type { Venue } from "./venue.ts";

export function creationCall(
  { escrow, isEarlier }: Venue,
  agreed: Conditions,
  { title, terms, payNow, reviewDays = 0 }: { title: string; terms: string; payNow: boolean; reviewDays?: number },
): Call {
  const stored = { ...agreed, asset: agreed.asset.address, deadline: agreed.deadline ?? 0, payBy: agreed.payBy ?? 0 };
  return reviewDays === 0 || isEarlier
    ? escrowCall(escrow, { functionName: "newAgreement", args: [stored, title, terms, payNow] })
    : escrowCall(escrow, { functionName: "newAgreementWithReview", args: [stored, reviewDays, title, terms, payNow] });
}

/** The calls that act on one agreement. */
export function callsOn(hall: Hall, { id, digest, pot, arbitrator, details }: Agreement) {
  const escrow = escrowAt(hall.config, id);
  const plain = (functionName: "refund" | "cancel" | "expire" | "dispute" | "withdrawOffer") => (): Call =>
    escrowCall(escrow, { functionName, args: [id] });
  return {
    refund: plain("refund"),
    cancel: plain("cancel"),
    expire: plain("expire"),
    dispute: plain("dispute"),
    withdrawOffer: plain("withdrawOffer"),
    deposit: (): Call =>
      details?.reviewDays
        ? escrowCall(escrow, { functionName: "depositWithReview", args: [id, digest, details.reviewDays] })
        : escrowCall(escrow, { functionName: "deposit", args: [id, digest] }),
    offer: ({ toFirst, toSecond }: Split, expiry: number): Call =>
      escrowCall(escrow, { functionName: "offer", args: [id, toFirst, toSecond, expiry] }),
    accept: ({ toFirst, toSecond }: Split): Call =>
      escrowCall(escrow, { functionName: "accept", args: [id, toFirst, toSecond] }),
    submitEvidence: (sealed: string): Call =>
      escrowCall(escrow, { functionName: "submitEvidence", args: [id, sealed] }),
    rule: ({ first, second }: Shares): Call => escrowCall(escrow, { functionName: "rule", args: [id, first, second] }),
    complete: (winner: Address): Call => escrowCall(escrow, { functionName: "complete", args: [id, winner] }),
    withdrawCredit: (to: Address): Call => escrowCall(escrow, { functionName: "withdrawCredit", args: [id, to] }),
    openCase: (): Call => ({
      to: arbitrator,
      data: encodeFunctionData({ abi: juryAbi, functionName: "openCase", args: [id] }),
    }),

    /** The step is tied to the state that its payer saw. Only the second edition also checks that itself. */
    async release(amount: bigint): Promise<Call> {
      const { to, data } = escrowCall(escrow, { functionName: "getAgreement", args: [id] });
      const answer = await answerTo(hall, to, data);
      if (potIn(answer) !== pot) throw outdated();
      const call = details
        ? escrowCall(escrow, { functionName: "releaseOnce", args: [id, digest, amount] })
        : escrowCall(escrow, { functionName: "release", args: [id, amount] });
      return { ...call, unchanged: { data, answer } };
    },
  };
}
