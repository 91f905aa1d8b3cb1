import * as v from "valibot";
import { hashTypedData } from "viem";
import { call, signTypedData } from "viem/actions";
import { getHead, type Hall } from "../../../chain/hall.ts";
import { atNewest } from "../../../chain/lag.ts";
import { isSignedBy, readableSignature } from "../../../chain/signatures.ts";
import { explained } from "../../../errors/explainError.ts";
import { GuildhallError, inField } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import type { Plan } from "../../../transactions/plan.ts";
import { aStep } from "../../../transactions/shapes.ts";
import { checkWallet, type Wallet } from "../../../transactions/wallet.ts";
import { anAddress, checkArguments } from "../../../values/arguments.ts";
import { checkFutureTime, HOUR } from "../../../values/time.ts";
import { asText } from "../../../words/message.ts";
import { forwarderOf, getNonce, paysIn, subjectOf, typedAction } from "./forwarder.ts";
import type { SignedAction } from "./signedAction.ts";
import { say } from "./words.ts";

/** Short, since an action that fails keeps its nonce, and could act later when things stand differently. */
const ACTION_LASTS = HOUR;

/** What `signAction` takes. */
export interface ActionToSign {
  wallet: Wallet;
  /** One that pays nothing in. */
  plan: Plan;
  /** Which of its steps, from zero, which is the default. Those before it must have been carried out. */
  step?: number | undefined;
  /** The default is an hour away. */
  expiry?: number | undefined;
}

/**
 * Checks a plan's step and has the wallet sign it, which costs nothing. Anyone can then send it with
 * `planSendAction`. Of the actions that one account signs in one agreement before any is sent, only one can act.
 *
 * @example
 * const action = await signAction(hall, { wallet, plan: await planRequestPayment(hall, { account, agreement: 7n }) });
 */
export async function signAction(hall: Hall, input: ActionToSign): Promise<SignedAction> {
  checkArguments(hall, input, {
    wallet: v.object({ account: v.object({ address: v.string() }) }),
    plan: v.object({ account: anAddress, steps: v.array(aStep) }),
    step: v.optional(v.number()),
    expiry: v.optional(v.number()),
  });
  const { wallet, plan } = input;
  const step = plan.steps[input.step ?? 0];
  if (!step) throw new GuildhallError("InvalidInput", say("noStep"), { field: "step" });
  if (plan.steps.some(paysIn)) throw refusal("PaymentNotSignable");

  const signer = plan.account;
  const { to, data } = step;
  const [forwarder, head] = await Promise.all([
    forwarderOf(hall, to),
    getHead(hall),
    checkWallet(hall, wallet, signer),
  ]);
  const expiry = input.expiry ?? head.time + ACTION_LASTS;
  inField("expiry", () => checkFutureTime(expiry, head.time));
  const [nonce] = await Promise.all([
    getNonce(hall, forwarder, signer, subjectOf(data).id ?? 0n),
    explained(atNewest(hall.client, (blockNumber) => call(hall.client, { account: signer, to, data, blockNumber }))),
  ]);

  const action = { chainId: hall.config.chain.id, signer, to, data, nonce, expiry };
  const typed = typedAction(forwarder, action);
  const hash = hashTypedData(typed);
  const signature = await readableSignature(await explained(signTypedData(wallet, typed)), signer, hash);
  if (await isSignedBy(hall, { signer, hash, signature, verifier: forwarder })) return { ...action, signature };
  throw new GuildhallError("ActionNotSigned", say("notAccepted", { chain: asText(hall.config.chain.name) }));
}
