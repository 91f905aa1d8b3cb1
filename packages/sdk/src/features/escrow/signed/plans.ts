// Sending a signed action, and making sure that nobody can.
import type { Address } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import { makePlan, type Receipt, type WordedPlan } from "../../../transactions/plan.ts";
import { answerTo } from "../../../transactions/simulate.ts";
import { sameAddress } from "../../../values/address.ts";
import { anAddress, checkArguments } from "../../../values/arguments.ts";
import { asAccount, asText, asTime } from "../../../words/message.ts";
import { executeCall, forwarderOf, getNonce, keyIn, revokeCall, subjectOf } from "./forwarder.ts";
import { aSignedAction, type SignedAction } from "./signedAction.ts";
import { say } from "./words.ts";

/** Who acts, and on which signed action. */
export interface SignedActionInput {
  account: Address;
  /** From `signAction` or `actionFromJson`. */
  action: SignedAction;
}

const SIGNED_ACTION_INPUT = { account: anAddress, action: aSignedAction };

export function forwarderFor(hall: Hall, { chainId, to }: SignedAction): Promise<Address> {
  const { chain } = hall.config;
  if (chainId !== chain.id) throw new GuildhallError("WrongChain", say("otherChain", { chain: asText(chain.name) }));
  return forwarderOf(hall, to);
}

function actionRows({ signer, data, expiry }: SignedAction): Receipt["rows"] {
  const { name, id } = subjectOf(data);
  return [
    { label: say("signer"), value: asAccount(signer) },
    ...(id === undefined ? [] : [{ label: say("agreement"), value: asText(`${id}`) }]),
    ...(name ? [{ label: say("call"), value: asText(name) }] : []),
    { label: say("expiry"), value: asTime(expiry) },
  ];
}

/**
 * Anyone sends a signed action and pays its network fee. One that is expired, spent or forged, or whose call would
 * fail, is refused with that reason.
 *
 * @example
 * await execute(hall, wallet, await planSendAction(hall, { account: friend, action: actionFromJson(text) }));
 */
export async function planSendAction(hall: Hall, input: SignedActionInput): Promise<WordedPlan> {
  checkArguments(hall, input, SIGNED_ACTION_INPUT);
  const { account, action } = input;
  const call = executeCall(await forwarderFor(hall, action), action);
  await answerTo(hall, call.to, call.data);

  const sentences = [say("send.effect", { signer: asAccount(action.signer) })];
  return makePlan(account, call, {
    title: say("send.title"),
    sentences,
    receipt: { rows: actionRows(action), next: sentences },
    done: say("send.done"),
  });
}

/**
 * The signer spends an action's nonce, so that it can never act.
 *
 * @example
 * await planRevokeAction(hall, { account: seller, action });
 */
export async function planRevokeAction(hall: Hall, input: SignedActionInput): Promise<WordedPlan> {
  checkArguments(hall, input, SIGNED_ACTION_INPUT);
  const { account, action } = input;
  const { signer, nonce } = action;
  if (!sameAddress(account, signer)) {
    throw new GuildhallError("WrongAccount", say("notYours", { signer: asAccount(signer) }), { field: "account" });
  }
  const forwarder = await forwarderFor(hall, action);
  if ((await getNonce(hall, forwarder, signer, keyIn(nonce))) !== nonce) throw refusal("InvalidAccountNonce");

  const sentences = [say("revoke.effect")];
  return makePlan(account, revokeCall(forwarder, action), {
    title: say("revoke.title"),
    sentences,
    warnings: [say("revoke.race")],
    receipt: { rows: actionRows(action), next: sentences },
    done: say("revoke.done"),
  });
}
