import * as v from "valibot";
import type { Address } from "viem";
import { estimateGas } from "viem/actions";
import { getNewestHead, type Hall } from "../../../chain/hall.ts";
import { whenCaughtUp } from "../../../chain/lag.ts";
import { askOffer } from "../../../chain/relay.ts";
import { explained } from "../../../errors/explainError.ts";
import { type ErrorCode, GuildhallError } from "../../../errors/GuildhallError.ts";
import { relayRefusal } from "../../../errors/relayRefusal.ts";
import { refusal } from "../../../errors/sentences.ts";
import type { Plan, Step } from "../../../transactions/plan.ts";
import { aStep } from "../../../transactions/shapes.ts";
import { sameAddress } from "../../../values/address.ts";
import { anAddress, checkArguments } from "../../../values/arguments.ts";
import type { Message } from "../../../words/message.ts";
import { getJury } from "../../jury/index.ts";
import { escrowsOf, newestEscrow } from "../editions.ts";
import { getAgreement } from "../reads.ts";
import { decodeCall, forwarderOf, paysIn, subjectOf } from "../signed/forwarder.ts";
import { say as saySigned } from "../signed/words.ts";
import { deadlineOf } from "./deadline.ts";
import { openCallIn, openCallToJson } from "./openCall.ts";
import { explainFreeError } from "./refusal.ts";
import { relayGasFor } from "./terms.ts";
import { say } from "./words.ts";

/** What `getFreeOffer` takes. */
export interface FreeOfferQuery {
  plan: Plan;
  /** Which of its steps, from zero, which is the default. Those before it must have been carried out. */
  step?: number | undefined;
}

/** A relay's yes. */
export interface FreeTerms {
  sponsored: true;
  /** A call that anyone may send mostly needs none, and then no wallet opens. */
  needsSignature: boolean;
  /** The first time by which the step has to be done, if there is one. */
  deadline: number | undefined;
}

/** Whether the site's relay would pay for a step now. */
export type FreeOffer =
  FreeTerms | { sponsored: false; code: ErrorCode; reason: string; messages: { reason: Message[] } };

/** About what the Forwarder adds to a call, with a key's signature and a new nonce. */
const FORWARDING_GAS = 45_000n;

async function isOnAgreements(hall: Hall, to: Address): Promise<boolean> {
  if (escrowsOf(hall.config).some(({ address }) => sameAddress(address, to))) return true;
  return (await getJury(hall, { address: to })) !== undefined;
}

export function stepOf({ plan, step = 0 }: FreeOfferQuery): Step {
  const chosen = plan.steps[step];
  if (!chosen) throw new GuildhallError("InvalidInput", saySigned("noStep"), { field: "step" });
  return chosen;
}

/** @throws Why the relay would not pay. */
export async function requireOffer(hall: Hall, query: FreeOfferQuery): Promise<FreeTerms> {
  const { account, steps } = query.plan;
  const step = stepOf(query);
  const { to, data } = step;
  const call = decodeCall(data);
  if (steps.some(paysIn)) throw refusal("PaymentNotSignable");
  if (!call || !(await isOnAgreements(hall, to))) throw new GuildhallError("NotForwardable", say("notCarried"));

  const { id } = subjectOf(data);
  const [head, agreement] = await Promise.all([
    getNewestHead(hall),
    id === undefined ? undefined : getAgreement(hall, { id }),
  ]);
  const deadline = deadlineOf(call, agreement, head.time);
  const ask = (path: string, fields: Record<string, string>) =>
    askOffer(hall, `${path}?${new URLSearchParams(fields)}`, newestEscrow(hall.config));

  const open = openCallIn(step);
  const unsigned = open && (await ask("calls", openCallToJson(open)));
  if (unsigned?.sponsored) return { sponsored: true, needsSignature: false, deadline };
  // The first edition takes no signed actions, and a relay that is away would only be waited for twice.
  if (unsigned && (!agreement?.details || unsigned.code === "RelayUnavailable")) throw relayRefusal(unsigned.code);

  const trial = { account, to, data, blockNumber: BigInt(head.number), prepare: false };
  const [estimate] = await Promise.all([
    explained(whenCaughtUp(hall.client, () => estimateGas(hall.client, trial))),
    forwarderOf(hall, to),
  ]);
  const signed = await ask(`actions/${account}`, {
    gas: `${relayGasFor(estimate + FORWARDING_GAS)}`,
    ...(id !== undefined && { agreementId: `${id}` }),
    ...(deadline !== undefined && { deadline: `${deadline}` }),
  });
  if (!signed.sponsored) throw relayRefusal(signed.code);
  return { sponsored: true, needsSignature: true, deadline };
}

/**
 * Asks the site's relay whether it would pay for a plan's step. The code `PaymentNotSignable` or `NotForwardable` means
 * that no relay could.
 *
 * @example
 * if ((await getFreeOffer(hall, { plan })).sponsored) await executeForFree(hall, wallet, plan);
 */
export async function getFreeOffer(hall: Hall, query: FreeOfferQuery): Promise<FreeOffer> {
  checkArguments(hall, query, {
    plan: v.object({ account: anAddress, steps: v.array(aStep) }),
    step: v.optional(v.number()),
  });
  stepOf(query);
  return requireOffer(hall, query).catch((error: unknown) => {
    const { code, message, messages } = explainFreeError(error);
    return { sponsored: false, code, reason: message, messages: { reason: messages } };
  });
}
