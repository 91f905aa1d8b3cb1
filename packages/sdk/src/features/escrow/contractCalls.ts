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

export function creationCall(
  hall: Hall,
  agreed: Conditions,
  { title, terms, payNow }: { title: string; terms: string; payNow: boolean },
): Call {
  const stored = { ...agreed, asset: agreed.asset.address, deadline: agreed.deadline ?? 0, payBy: agreed.payBy ?? 0 };
  return escrowCall(hall, { functionName: "newAgreement", args: [stored, title, terms, payNow] });
}

/** The calls that act on one agreement. */
export function callsOn(hall: Hall, { id, digest, pot, arbitrator }: Agreement) {
  const plain = (functionName: "refund" | "cancel" | "expire" | "dispute" | "withdrawOffer") => (): Call =>
    escrowCall(hall, { functionName, args: [id] });
  return {
    refund: plain("refund"),
    cancel: plain("cancel"),
    expire: plain("expire"),
    dispute: plain("dispute"),
    withdrawOffer: plain("withdrawOffer"),
    deposit: (): Call => escrowCall(hall, { functionName: "deposit", args: [id, digest] }),
    offer: ({ toFirst, toSecond }: Split, expiry: number): Call =>
      escrowCall(hall, { functionName: "offer", args: [id, toFirst, toSecond, expiry] }),
    accept: ({ toFirst, toSecond }: Split): Call =>
      escrowCall(hall, { functionName: "accept", args: [id, toFirst, toSecond] }),
    submitEvidence: (sealed: string): Call => escrowCall(hall, { functionName: "submitEvidence", args: [id, sealed] }),
    rule: ({ first, second }: Shares): Call => escrowCall(hall, { functionName: "rule", args: [id, first, second] }),
    complete: (winner: Address): Call => escrowCall(hall, { functionName: "complete", args: [id, winner] }),
    withdrawCredit: (to: Address): Call => escrowCall(hall, { functionName: "withdrawCredit", args: [id, to] }),
    openCase: (): Call => ({
      to: arbitrator,
      data: encodeFunctionData({ abi: juryAbi, functionName: "openCase", args: [id] }),
    }),

    /** The contract would take the same release twice, so the step is tied to the state that its payer saw. */
    async release(amount: bigint): Promise<Call> {
      const { to, data } = escrowCall(hall, { functionName: "getAgreement", args: [id] });
      const answer = await answerTo(hall, to, data);
      if (potIn(answer) !== pot) throw outdated();
      return { ...escrowCall(hall, { functionName: "release", args: [id, amount] }), unchanged: { data, answer } };
    },
  };
}
