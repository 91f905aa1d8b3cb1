// The calls that anyone may send. They need no signature, since none of them lets its sender choose anything.
import { escrowAbi, juryAbi } from "@guildhall/abi";
import * as v from "valibot";
import { type Address, encodeFunctionData, getAddress, isAddress } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import type { Step } from "../../../transactions/plan.ts";
import { type Agreement, gainsAtDeadline } from "../agreement.ts";
import { escrowAt } from "../editions.ts";
import { decodeCall } from "../signed/forwarder.ts";
import { say } from "./words.ts";

const PLAIN = ["payRequest", "expire", "openCase", "settleCase"] as const;

/** A call that anyone may send in an agreement. `owner` is whose credit is passed on. */
export type OpenCall =
  { name: (typeof PLAIN)[number]; agreementId: bigint } | { name: "sendCredit"; agreementId: bigint; owner: Address };

const anId = v.pipe(v.string(), v.regex(/^\d{1,30}$/), v.toBigint());
const anOwner = v.pipe(
  v.string(),
  v.check((text) => isAddress(text)),
  v.transform((text) => getAddress(text)),
);
const aWrittenCall = v.variant("name", [
  v.object({ name: v.picklist(PLAIN), agreementId: anId }),
  v.object({ name: v.literal("sendCredit"), agreementId: anId, owner: anOwner }),
]);

/** For a request's body or query. `openCallFromJson` reads it back. */
export const openCallToJson = (call: OpenCall) => ({ ...call, agreementId: `${call.agreementId}` });

/** Reads what a stranger may have written. */
export function openCallFromJson(json: unknown): OpenCall {
  const read = v.safeParse(aWrittenCall, json);
  if (!read.success) throw new GuildhallError("InvalidInput", say("notACall"));
  return read.output;
}

/** The step, if anyone may send it. */
export function openCallIn({ data }: Pick<Step, "data">): OpenCall | undefined {
  const call = decodeCall(data);
  if (call?.functionName === "sendCredit") {
    return { name: call.functionName, agreementId: call.args[0], owner: call.args[1] };
  }
  const name = PLAIN.find((plain) => plain === call?.functionName);
  const [agreementId] = call?.args ?? [];
  return name && typeof agreementId === "bigint" ? { name, agreementId } : undefined;
}

export function encodeOpenCall(hall: Hall, call: OpenCall, { id, jury }: Agreement): Pick<Step, "to" | "data"> {
  const to = escrowAt(hall.config, id);
  if (call.name === "sendCredit") {
    return { to, data: encodeFunctionData({ abi: escrowAbi, functionName: call.name, args: [id, call.owner] }) };
  }
  if (call.name === "payRequest" || call.name === "expire") {
    return { to, data: encodeFunctionData({ abi: escrowAbi, functionName: call.name, args: [id] }) };
  }
  // Any other arbitrator would be a stranger's code.
  if (!jury) throw refusal("NotThisJury");
  return { to: jury.address, data: encodeFunctionData({ abi: juryAbi, functionName: call.name, args: [id] }) };
}

/** Those whom the call pays, or whose dispute it brings on. */
export function servedBy(call: OpenCall, agreement: Agreement): Address[] {
  const parties = [agreement.first, agreement.second];
  switch (call.name) {
    case "payRequest":
      return [agreement.second];
    case "sendCredit":
      return [call.owner];
    case "expire":
      return parties.filter((party) => gainsAtDeadline(agreement, party));
    default:
      return parties;
  }
}
