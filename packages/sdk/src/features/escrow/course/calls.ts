// How the second edition's actions are sent to the contract. See contract.ts.
import { type Address, zeroAddress } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import type { Call } from "../../../transactions/plan.ts";
import type { Agreement, ProposedChange, Shares } from "../agreement.ts";
import { escrowCall } from "../contract.ts";
import { escrowAt } from "../editions.ts";

type Change = Pick<ProposedChange, "deadline" | "arbitrator">;

export function courseCallsOn(hall: Hall, { id, digest }: Agreement) {
  const send = (call: Parameters<typeof escrowCall>[1]): Call => escrowCall(escrowAt(hall.config, id), call);
  return {
    request: (amount: bigint, note: string) => send({ functionName: "request", args: [id, digest, amount, note] }),
    withdrawRequest: () => send({ functionName: "withdrawRequest", args: [id] }),
    refuseRequest: (reason: string) => send({ functionName: "refuseRequest", args: [id, reason] }),
    payRequest: () => send({ functionName: "payRequest", args: [id] }),
    proposeChange: ({ deadline = 0, arbitrator = zeroAddress }: Change, expiry: number) =>
      send({ functionName: "proposeChange", args: [id, deadline, arbitrator, expiry] }),
    acceptChange: ({ deadline = 0, arbitrator = zeroAddress }: Change) =>
      send({ functionName: "acceptChange", args: [id, deadline, arbitrator] }),
    withdrawChange: () => send({ functionName: "withdrawChange", args: [id] }),
    extend: (deadline: number) => send({ functionName: "extend", args: [id, deadline] }),
    topUp: (amount: bigint, note: string) => send({ functionName: "topUp", args: [id, digest, amount, note] }),
    namePayee: (payee: Address) => send({ functionName: "namePayee", args: [id, payee] }),
    sendCredit: (owner: Address) => send({ functionName: "sendCredit", args: [id, owner] }),
    answerRole: (accepts: boolean) => send({ functionName: "answerRole", args: [id, digest, accepts] }),
    ask: (question: string) => send({ functionName: "ask", args: [id, zeroAddress, question] }),
    ruleWithReasons: ({ first, second }: Shares, reasons: string) =>
      send({ functionName: "ruleWithReasons", args: [id, first, second, reasons] }),
  };
}
