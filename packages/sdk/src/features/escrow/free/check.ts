// What has become of a step that a relay was given. Only the chain can say that it is done, or that it has failed.
import { forwarderAbi } from "@guildhall/abi";
import type { Hash, TransactionReceipt } from "viem";
import { getTransactionReceipt } from "viem/actions";
import type { Hall, Head } from "../../../chain/hall.ts";
import { noteWrite, whenCaughtUp } from "../../../chain/lag.ts";
import { askContract, readContract } from "../../../chain/read.ts";
import { explainError, explained, isContractsAnswer } from "../../../errors/explainError.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import { lostTrack } from "../../../transactions/failures.ts";
import { labelOf, makePlan, type Step, type WordedPlan } from "../../../transactions/plan.ts";
import { aHead } from "../../../transactions/shapes.ts";
import { checkArguments } from "../../../values/arguments.ts";
import { hasPassed } from "../../../values/time.ts";
import { asTime, type Message } from "../../../words/message.ts";
import { escrowAt } from "../editions.ts";
import { executeCall, forwarderOf, keyIn } from "../signed/forwarder.ts";
import { aHanded, askRelay, type Handed } from "./handed.ts";
import { openCallIn } from "./openCall.ts";
import { findAction, findOpenCall } from "./proof.ts";
import { say } from "./words.ts";

/** `sent` and `late` can still become either of the others. A step that is `late` should be sent directly. */
export type FreeProgress =
  | { state: "sent" }
  | { state: "late"; reason: Message }
  | { state: "done"; receipt: TransactionReceipt }
  | { state: "failed"; error: GuildhallError };

/** What `planSendYourself` takes. */
export interface HandedInput {
  /** From `sendForFree`. */
  handed: Handed;
}

/** What `checkHanded` takes. */
export interface CheckHandedInput extends HandedInput {
  /** The latest block. */
  head: Head;
}

type Call = Pick<Step, "to" | "data">;

async function callOf(hall: Hall, { action, step }: Handed): Promise<Call> {
  return action ? executeCall(await forwarderOf(hall, action.to), action) : { to: step.to, data: step.data };
}

function refusalAt(hall: Hall, call: Call, head: Head): Promise<GuildhallError | undefined> {
  return whenCaughtUp(hall.client, () => askContract(hall.client, { ...call, blockNumber: BigInt(head.number) })).then(
    () => undefined,
    (error: unknown) => {
      if (!isContractsAnswer(error)) throw error;
      return explainError(error);
    },
  );
}

/** @returns `spent` if its nonce is used and the logs do not say by what, and nothing if it has not been carried out. */
async function findOutcome(
  hall: Hall,
  handed: Handed,
  head: Head,
  { to }: Call,
): Promise<Hash | "overtaken" | "spent" | undefined> {
  const { action, step } = handed;
  if (action) {
    const args = [action.signer, keyIn(action.nonce)] as const;
    const question = { address: to, abi: forwarderAbi, functionName: "nonces", args } as const;
    const next = await whenCaughtUp(hall.client, () =>
      readContract(hall.client, { ...question, blockNumber: BigInt(head.number) }),
    );
    if (next <= action.nonce) return undefined;
    return (await findAction(hall, handed, head, { forwarder: to, action })) ?? "spent";
  }
  const call = openCallIn(step);
  if (!call) return undefined;
  const address = call.name === "openCase" ? to : escrowAt(hall.config, call.agreementId);
  return findOpenCall(hall, handed, head, { address, call });
}

async function look(hall: Hall, handed: Handed, head: Head): Promise<FreeProgress> {
  const { since, lateFrom, deadline, expiry } = handed;
  if (head.number < since) return { state: "sent" };
  const call = await callOf(hall, handed);
  const refused = await refusalAt(hall, call, head);
  const hasLapsed = hasPassed(expiry, head.time);

  const outcome = refused || hasLapsed ? await findOutcome(hall, handed, head, call) : undefined;
  if (outcome === "overtaken") return { state: "failed", error: refusal("InvalidAccountNonce") };
  // The node that was asked for the logs may be behind the one that gave the nonce.
  if (outcome === "spent") return hasLapsed ? { state: "failed", error: lostTrack() } : { state: "sent" };
  if (outcome) {
    const receipt = await whenCaughtUp(hall.client, () => getTransactionReceipt(hall.client, { hash: outcome }));
    noteWrite(hall.client, Number(receipt.blockNumber));
    return { state: "done", receipt };
  }

  if (refused && deadline !== undefined && deadline <= expiry && hasPassed(deadline, head.time)) {
    return { state: "failed", error: new GuildhallError("TooLateForRelay", say("missed", { time: asTime(deadline) })) };
  }
  if (hasLapsed) return { state: "failed", error: new GuildhallError("ActionExpired", say("lapsed")) };

  const word = await askRelay(hall, handed);
  const isHeld = word === "waiting" || word === "counted";
  // A relay that still holds it may be ahead of this node, or deliver it once things have changed back.
  if (refused)
    return isHeld && !hasPassed(lateFrom, head.time) ? { state: "sent" } : { state: "failed", error: refused };
  if (!isHeld) return { state: "late", reason: say(word === "silent" ? "late.silent" : "late.lost") };
  return hasPassed(lateFrom, head.time) ? { state: "late", reason: say("late.slow") } : { state: "sent" };
}

/**
 * Looks once at what has become of a step that a relay was given.
 *
 * @example
 * const { state } = await checkHanded(hall, { handed, head: await getHead(hall) });
 */
export async function checkHanded(hall: Hall, input: CheckHandedInput): Promise<FreeProgress> {
  checkArguments(hall, input, { handed: aHanded, head: aHead });
  return explained(look(hall, input.handed, input.head));
}

/**
 * Sends from the account's own wallet what a relay was given. It is the same signed action, so it cannot act twice.
 *
 * @example
 * await execute(hall, wallet, await planSendYourself(hall, { handed }));
 */
export async function planSendYourself(hall: Hall, input: HandedInput): Promise<WordedPlan> {
  checkArguments(hall, input, { handed: aHanded });
  const { account, step, deadline } = input.handed;
  const sentences = [say("yourself.effect")];
  return makePlan(account, await callOf(hall, input.handed), {
    title: say("yourself.title", { label: labelOf(step) }),
    sentences:
      deadline === undefined ? sentences : [...sentences, say("yourself.deadline", { time: asTime(deadline) })],
    confirm: say("yourself.confirm"),
    done: say("yourself.done"),
  });
}
