import * as v from "valibot";
import type { TransactionReceipt } from "viem";
import { getNewestHead, type Hall } from "../../../chain/hall.ts";
import { handToRelay } from "../../../chain/relay.ts";
import { explainError } from "../../../errors/explainError.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { outdated, unconfirmed } from "../../../transactions/failures.ts";
import { labelOf, type Plan } from "../../../transactions/plan.ts";
import { aStep } from "../../../transactions/shapes.ts";
import { answerTo } from "../../../transactions/simulate.ts";
import type { Wallet } from "../../../transactions/wallet.ts";
import { say as saySending } from "../../../transactions/words.ts";
import { anAddress, checkArguments } from "../../../values/arguments.ts";
import { signAction } from "../signed/signAction.ts";
import { actionToJson } from "../signed/signedAction.ts";
import { checkHanded } from "./check.ts";
import { askRelay, type Handed } from "./handed.ts";
import { type FreeOfferQuery, requireOffer, stepOf } from "./offer.ts";
import { openCallIn, openCallToJson } from "./openCall.ts";
import { explainFreeError } from "./refusal.ts";
import { FREE_ACTION_LASTS } from "./terms.ts";
import { say } from "./words.ts";

/** How long a relay is waited for, in seconds. It is never more than a quarter of the time left. */
const PATIENCE = 180;

/** What `sendForFree` takes. */
export interface FreeSending extends FreeOfferQuery {
  /** It is asked for a signature, unless anyone may send the step. */
  wallet?: Wallet | undefined;
  /** Runs just before that. */
  onSigning?: (() => void) | undefined;
  /** Asked once the step is checked. If it is true, nothing is signed or sent, and `Cancelled` is thrown. */
  isStopped?: (() => boolean) | undefined;
}

const aPlan = v.object({ account: anAddress, steps: v.pipe(v.array(aStep), v.minLength(1)) });

async function handOver(hall: Hall, input: FreeSending): Promise<Handed> {
  const { plan, wallet } = input;
  const step = stepOf(input);
  const { needsSignature, deadline } = await requireOffer(hall, input);
  const { unchanged } = step;
  if (unchanged && (await answerTo(hall, step.to, unchanged.data)) !== unchanged.answer) throw outdated();

  const before = await getNewestHead(hall);
  const expiry = before.time + FREE_ACTION_LASTS;
  if (needsSignature && !wallet) throw new GuildhallError("InvalidInput", say("notAWallet"), { field: "wallet" });
  if (input.isStopped?.()) throw new GuildhallError("Cancelled", saySending("stopped", { label: labelOf(step) }));
  if (needsSignature) input.onSigning?.();
  const action =
    needsSignature && wallet ? await signAction(hall, { wallet, plan, step: input.step, expiry }) : undefined;

  // Signing can take minutes, which the relay is not blamed for.
  const { time } = action ? await getNewestHead(hall).catch(() => before) : before;
  const lateFrom = time + Math.min(PATIENCE, Math.floor((Math.min(deadline ?? expiry, expiry) - time) / 4));
  const handed = { account: plan.account, step, action, since: before.number, lateFrom, deadline, expiry };
  const call = openCallIn(step);
  try {
    if (action) await handToRelay(hall, "actions", actionToJson(action));
    else if (call) await handToRelay(hall, "calls", openCallToJson(call));
  } catch (error) {
    if (explainError(error).code !== "RelayUnavailable") throw error;
    // Only its answer may have been lost. Unless it denies having the step, that is followed like any other.
    const word = await askRelay(hall, handed);
    if (word === "none" || word === "failed") throw error;
  }
  return handed;
}

/**
 * Gives one step of a plan to the site's relay. It is then sent, and not yet done: follow it with `checkHanded`.
 *
 * @example
 * const handed = await sendForFree(hall, { wallet, plan: await planDispute(hall, { account, agreement: 7n }) });
 */
export async function sendForFree(hall: Hall, input: FreeSending): Promise<Handed> {
  checkArguments(hall, input, {
    plan: aPlan,
    step: v.optional(v.number()),
    wallet: v.optional(v.object({ account: v.object({ address: v.string() }) })),
    onSigning: v.optional(v.function()),
    isStopped: v.optional(v.function()),
  });
  return handOver(hall, input).catch((error: unknown) => {
    throw explainFreeError(error);
  });
}

/** What `executeForFree` can be told. */
export interface FreeOptions {
  /** Ends the wait, with `Unconfirmed`. No further step is sent. */
  signal?: AbortSignal | undefined;
  /** Runs once for a step that the relay is late with. The wait goes on, and sees it done by `planSendYourself` too. */
  onLate?: ((handed: Handed) => void) | undefined;
}

/** Each of these is a look that the client has already retried. */
const MOST_FAILURES_IN_A_ROW = 5;

async function follow(hall: Hall, handed: Handed, { signal, onLate }: FreeOptions): Promise<TransactionReceipt> {
  let failures = 0;
  let wasLate = false;
  for (;;) {
    const progress = await getNewestHead(hall)
      .then((head) => checkHanded(hall, { handed, head }))
      .catch((error: GuildhallError) => {
        if (++failures >= MOST_FAILURES_IN_A_ROW) throw unconfirmed(error);
      });
    if (progress?.state === "done") return progress.receipt;
    if (progress?.state === "failed") throw progress.error;
    if (progress) failures = 0;
    if (progress?.state === "late" && !wasLate) onLate?.(handed);
    wasLate ||= progress?.state === "late";
    if (signal?.aborted) throw unconfirmed(undefined);
    await new Promise((resolve) => setTimeout(resolve, hall.client.pollingInterval));
  }
}

/**
 * As `execute`, with the site's relay paying the network fee. It returns once the chain shows the last step done.
 *
 * @example
 * await executeForFree(hall, wallet, await planRequestPayment(hall, { account, agreement: 7n }));
 */
export async function executeForFree(
  hall: Hall,
  wallet: Wallet | undefined,
  plan: Plan,
  options: FreeOptions = {},
): Promise<TransactionReceipt> {
  checkArguments(hall, { plan }, { plan: aPlan });
  const isStopped = () => options.signal?.aborted ?? false;
  for (let step = 0; ; step++) {
    const receipt = await follow(hall, await sendForFree(hall, { wallet, plan, step, isStopped }), options);
    if (step === plan.steps.length - 1) return receipt;
  }
}
