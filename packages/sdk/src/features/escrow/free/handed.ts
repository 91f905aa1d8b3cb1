// A step that a relay has been given.
import * as v from "valibot";
import type { Address } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { askStatus } from "../../../chain/relay.ts";
import type { Step } from "../../../transactions/plan.ts";
import { aStep } from "../../../transactions/shapes.ts";
import { anAddress } from "../../../values/arguments.ts";
import type { SignedAction } from "../signed/signedAction.ts";
import { openCallIn, openCallToJson } from "./openCall.ts";

/** All that is needed to follow it, or to send it another way. It can be stored. Times are the chain's. */
export interface Handed {
  account: Address;
  step: Step;
  /** A call that anyone may send has none. */
  action: SignedAction | undefined;
  /** A block at which it had not been carried out. */
  since: number;
  /** From when it is better sent directly than waited for. */
  lateFrom: number;
  /** The first time by which it has to be done, if there is one. */
  deadline: number | undefined;
  /** From when it is no longer waited for. A signed action cannot act from then on. */
  expiry: number;
}

export const aHanded = v.object({
  account: anAddress,
  step: aStep,
  since: v.number(),
  lateFrom: v.number(),
  expiry: v.number(),
});

function statusPath({ action, step }: Handed): string {
  if (action) return `actions/${action.signer}/${action.nonce}`;
  const call = openCallIn(step);
  return `calls/status?${new URLSearchParams(call && openCallToJson(call))}`;
}

/** The relay's word, which decides nothing. It is `silent` if it gives none. */
export async function askRelay(hall: Hall, handed: Handed) {
  try {
    const relayed = await askStatus(hall, statusPath(handed), v.object({ expiry: v.optional(v.number()) }));
    // The nonce's latest action may be an earlier one, which failed.
    return relayed && relayed.expiry === handed.action?.expiry ? relayed.status : "none";
  } catch {
    return "silent";
  }
}
