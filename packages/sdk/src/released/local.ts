import type { Address } from "viem";
import * as controls from "../local/controls.ts";
import { alsoPositional } from "./alsoPositional.ts";

/** Moves the local chain's clock forward, as in `skipTime(hall, { seconds })`. */
export const skipTime = /* @__PURE__ */ alsoPositional(controls.skipTime, (seconds: number) => ({ seconds }));

/** Gives test money on the local chain, as in `drawFromFaucet(hall, { account })`. */
export const drawFromFaucet = /* @__PURE__ */ alsoPositional(controls.drawFromFaucet, (account: Address) => ({
  account,
}));
