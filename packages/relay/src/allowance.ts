// The bound on what escrow actions cost: each allowance gives so much gas in any 24 hours of the chain's time.
import { DAY, relayRefusal } from "@guildhall/sdk";
import { parseGwei } from "viem";
import type { Entry, Load } from "./kind.ts";
import type { RelaySettings } from "./settings.ts";

const gasOf = (loads: Load[]) => loads.reduce((sum, { gas }) => sum + gas, 0n);

/**
 * Whatever was accepted counts, at its gas limit, however it ended. What its owner did not sign can take only half, so
 * that nobody else can use up the gas that a dispute needs.
 * @param earlier Everything that was charged to the same allowance.
 */
export function checkAllowance(load: Load, earlier: readonly Entry[], allowance: bigint): void {
  const { charge } = load;
  if (!charge) return;
  const recent = earlier.map(({ parcel }) => parcel).filter((other) => (other.charge?.at ?? 0) > charge.at - DAY);
  const all = [...recent, load];
  const unsigned = all.filter((other) => !other.charge?.isSigned);
  if (gasOf(all) > allowance || (!charge.isSigned && gasOf(unsigned) > allowance / 2n)) {
    throw relayRefusal("AllowanceSpent", `It needs ${load.gas} gas, and ${gasOf(recent)} of ${allowance} are used.`);
  }
}

/** One for each party, and one for the arbitrator or the whole jury. */
const ALLOWANCES_AN_AGREEMENT = 3;

/** The most that the escrow actions accepted in any 24 hours can cost, in wei. */
export function mostDailyCost(terms: Pick<RelaySettings, "accounts" | "agreements" | "allowance" | "maxFee">): bigint {
  const accounts = new Set(terms.accounts.map((account) => account.toLowerCase())).size;
  const allowances = accounts + ALLOWANCES_AN_AGREEMENT * new Set(terms.agreements).size;
  return BigInt(allowances) * BigInt(terms.allowance) * parseGwei(terms.maxFee.toFixed(9));
}
