import type { Address } from "viem";
import type { Task } from "../tasks.ts";
import { sameAddress } from "../values/address.ts";
import { formatAmount } from "../values/amount.ts";
import { DAY, hasPassed } from "../values/time.ts";
import { agreementActions } from "./actions.ts";
import { type Agreement, creditIn, deadlineSplit, hasPaidIn, partOf, partyIn, roleIn, stakeOf } from "./agreement.ts";
import type { AgreementEvent, AgreementRecord } from "./record.ts";

/**
 * Whether someone else named this account in a live agreement, and it has not acted there.
 * State shows who created, paid in or has an offer standing. With the `record`, any other act counts too,
 * and so does having been paid a release in a verified asset.
 */
export function isInvitation(agreement: Agreement, account: Address | undefined, record?: AgreementRecord): boolean {
  const role = roleIn(agreement, account);
  if (!role || agreement.status === "Closed") return false;
  if (role === agreement.creator || role === agreement.offer?.by) return false;
  if (role !== "arbitrator" && hasPaidIn(agreement, role)) return false;
  const counts = ({ kind, by }: AgreementEvent) =>
    sameAddress(by, account)
      ? kind !== "Credited"
      : kind === "Released" && role !== "arbitrator" && agreement.asset.verified;
  return !record?.events.some(counts);
}

/** How long before a deadline the party that it would cost is reminded. */
const REMINDER = 7 * DAY;

const soonest = (...times: (number | undefined)[]) =>
  times.filter((time) => time !== undefined).sort((a, b) => a - b)[0];

function whatWaits(
  agreement: Agreement,
  account: Address,
  now: number,
  invitation: boolean,
): Omit<Task, "record"> | undefined {
  const { asset, deadline, status, buyer } = agreement;
  const [can, party] = [new Set(agreementActions(agreement, account, now)), partyIn(agreement, account)];
  const amount = (value: bigint) => formatAmount(value, asset);

  // Real money to collect, to lose or to rule on is never put away among the invitations.
  const pressing = { invitation: invitation && !asset.verified };
  const collect = (what: string) => ({ action: `Collect ${what}`, due: undefined, ...pressing });

  if (can.has("withdrawCredit")) return collect(`a credit of ${amount(creditIn(agreement, account))}`);
  if (can.has("openCase")) return { action: "Open the jury's ballot", due: deadline };
  if (can.has("rule") && status === "Disputed") return { action: "Rule on the dispute", due: deadline, ...pressing };
  if (can.has("rule")) return { action: "Name the winner", due: deadline };
  if (!party) return undefined;

  const atDeadline = partOf(deadlineSplit(agreement), party);
  const neverStarts = status === "Open" && hasPassed(agreement.payBy, now);
  if ((can.has("expire") || neverStarts) && atDeadline > 0n) return collect(amount(atDeadline));
  if (can.has("deposit")) {
    return { action: `Pay in ${amount(stakeOf(agreement, party))}`, due: soonest(agreement.payBy, deadline) };
  }
  if (can.has("accept"))
    return { action: "Answer an offer to settle", due: soonest(agreement.offer?.expiry, deadline) };
  if (can.has("dispute") && buyer && atDeadline === 0n && hasPassed(deadline, now + REMINDER)) {
    const action = buyer === party ? "Dispute if you are not satisfied" : "Get paid, or dispute before the deadline";
    return { action, due: deadline, ...pressing };
  }
  const named = invitation && status !== "Disputed" && !hasPassed(deadline, now) && !neverStarts;
  return named ? { action: "Read the terms", due: deadline } : undefined;
}

/**
 * What waits for an account in the agreements that `getAgreementsOf` found for it.
 * @param records By id, for as many as are at hand. See `isInvitation`.
 */
export function agreementTasks(
  agreements: readonly Agreement[],
  account: Address,
  now: number,
  records?: ReadonlyMap<bigint, AgreementRecord | undefined>,
): Task[] {
  return agreements.flatMap((agreement) => {
    const invitation = isInvitation(agreement, account, records?.get(agreement.id));
    const waiting = whatWaits(agreement, account, now, invitation);
    return waiting ? [{ record: { kind: "agreement", id: agreement.id } as const, invitation, ...waiting }] : [];
  });
}
