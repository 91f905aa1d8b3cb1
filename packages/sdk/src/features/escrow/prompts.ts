// What an app asks of someone at an agreement, and in which words.
import type { Address } from "viem";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import { hasPassed } from "../../values/time.ts";
import { sitsOn } from "../jury/jury.ts";
import { agreementActions, agreementRefusal } from "./actions.ts";
import { type Agreement, jurorsOf, partyIn, roleIn } from "./agreement.ts";
import { roleLabel } from "./conditionsInWords.ts";
import { type AgreementRecord, type MilestoneProgress, milestonesOf } from "./record.ts";

/** The people who can give a party's stake away. */
export const judgesOf = (agreement: Agreement): Address[] =>
  agreement.jury ? jurorsOf(agreement) : [agreement.arbitrator];

/** Anyone can name anyone in an agreement, with an accomplice as arbitrator. So an invited party looks first. */
export function checkJudgesTrusted(trusted: unknown): void {
  if (!trusted) throw new GuildhallError("InvalidInput", "Pay in only once you can tick this.");
}

/** What to call `planRelease` for this account. */
export function releaseLabel(agreement: Agreement, account: Address | undefined, now: number): string {
  if (!agreement.buyer || agreement.buyer === partyIn(agreement, account)) return "Release payment";
  return hasPassed(agreement.deadline, now) ? "Return a part" : "Return payment";
}

export const rulingLabel = ({ status }: Agreement): string =>
  status === "Active" ? "Name the winner" : "Give a ruling";

/** Whether paying the seller is the step that this account most likely came for. */
export function releaseIsNext(agreement: Agreement, account: Address | undefined, now: number): boolean {
  const allowed = agreementActions(agreement, account, now);
  const buys = agreement.buyer !== undefined && agreement.buyer === partyIn(agreement, account);
  return buys && agreement.status === "Active" && !allowed.includes("expire") && !allowed.includes("accept");
}

/** Milestones are parts of the first party's stake, so only they are offered one. */
export function milestoneToRelease(
  agreement: Agreement,
  account: Address | undefined,
  record: AgreementRecord | undefined,
): MilestoneProgress | undefined {
  if (!record || partyIn(agreement, account) !== "first") return undefined;
  return milestonesOf(agreement, record).find(({ next }) => next > 0n);
}

export const isJurorIn = (agreement: Agreement, account: Address | undefined): boolean =>
  !roleIn(agreement, account) && sitsOn(agreement.jury, account);

/** An account's part in an agreement, and why the step that it might expect is not there. */
export function describePart(agreement: Agreement, account: Address, now: number): string {
  const role = roleIn(agreement, account);
  if (!role) return isJurorIn(agreement, account) ? "You are on the jury." : "You have no part in this agreement.";

  const expected = role === "arbitrator" ? "rule" : (agreement.buyer ?? role) === role && "refund";
  const waiting = agreement.status === "Active" && !hasPassed(agreement.deadline, now);
  const refused = expected && waiting ? agreementRefusal(agreement, account, expected, now) : undefined;
  return `You are the ${roleLabel(agreement, role).toLowerCase()}. ${refused?.message ?? ""}`.trim();
}
