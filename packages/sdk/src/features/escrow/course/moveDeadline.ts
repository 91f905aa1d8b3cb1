// One way to move a deadline, whoever asks.
import * as v from "valibot";
import type { Address } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import type { WordedPlan } from "../../../transactions/plan.ts";
import { checkArguments } from "../../../values/arguments.ts";
import { DAY } from "../../../values/time.ts";
import type { Agreement } from "../agreement.ts";
import { AGREEMENT_INPUT } from "../planInput.ts";
import { agreementFrom } from "../reads.ts";
import { type Extension, planExtend, planProposeChange } from "./changePlans.ts";
import { agreedDeadlineOf, canExtendAlone } from "./state.ts";

/** A week after the deadline, or after the chain time `now` if that is later. */
export const suggestedDeadline = (agreement: Agreement, now: number): number =>
  Math.max(agreedDeadlineOf(agreement) ?? now, now) + 7 * DAY;

/** Whether this account can set this deadline with nobody's consent. */
export const movesDeadlineAlone = (agreement: Agreement, account: Address | undefined, deadline: number): boolean =>
  canExtendAlone(agreement, account) && deadline > (agreedDeadlineOf(agreement) ?? deadline);

/**
 * Extends the deadline where the account can do so alone, and otherwise proposes the change.
 *
 * @example
 * await planMoveDeadline(hall, { account: seller, agreement: 7n, deadline: nextFriday });
 */
export async function planMoveDeadline(hall: Hall, input: Extension): Promise<WordedPlan> {
  checkArguments(hall, input, { ...AGREEMENT_INPUT, deadline: v.number() });
  const { account, deadline } = input;
  const agreement = await agreementFrom(hall, input.agreement);
  const plan = movesDeadlineAlone(agreement, account, deadline) ? planExtend : planProposeChange;
  return plan(hall, { account, agreement, deadline });
}
