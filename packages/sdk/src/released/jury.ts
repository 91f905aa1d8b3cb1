// What `guildhall` gave of this feature in 0.1.0. All that is newer is in `guildhall/jury`.
import type { Address } from "viem";
import type { Jury, NewJury } from "../features/jury/index.ts";
import * as juries from "../features/jury/index.ts";
import { alsoPositional } from "./alsoPositional.ts";

export { type Jury, listJuries, type NewJury, newJuryAddress } from "../features/jury/index.ts";

/** As `getJury` of `guildhall/jury`, and in the form of 0.1.0. */
export const getJury = /* @__PURE__ */ alsoPositional(juries.getJury, (address: Address) => ({ address }));

/** As `getJuryName` of `guildhall/jury`, and in the form of 0.1.0. */
export const getJuryName = /* @__PURE__ */ alsoPositional(juries.getJuryName, (jury: Jury) => ({ jury }), "jury");

/** As `planNewJury` of `guildhall/jury`, and in the form of 0.1.0. */
export const planNewJury = /* @__PURE__ */ alsoPositional(juries.planNewJury, (account: Address, jury: NewJury) => ({
  ...jury,
  account,
}));
