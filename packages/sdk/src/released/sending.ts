import type { Address } from "viem";
import type { Head } from "../chain/hall.ts";
import type { Sent } from "../transactions/sent.ts";
import { simulate as currentSimulate } from "../transactions/simulate.ts";
import type { Step } from "../transactions/step.ts";
import * as track from "../transactions/track.ts";
import { alsoPositional } from "./alsoPositional.ts";

/** Throws the reason if a step would fail, as in `simulate(hall, { account, step })`. */
export const simulate = /* @__PURE__ */ alsoPositional(currentSimulate, (account: Address, step: Step) => ({
  account,
  step,
}));

/** Notes where an account stands before the wallet opens, as in `prepareTracking(hall, { account, step })`. */
export const prepareTracking = /* @__PURE__ */ alsoPositional(
  track.prepareTracking,
  (account: Address, step: Step) => ({ account, step }),
);

/** Looks once at what has become of a sent step, as in `checkSent(hall, { sent, head })`. */
export const checkSent = /* @__PURE__ */ alsoPositional(track.checkSent, (sent: Sent, head: Head) => ({ sent, head }));
