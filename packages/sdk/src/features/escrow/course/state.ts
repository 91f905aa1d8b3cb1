// What stands in an agreement besides its money: a request, a proposal, a question. The first edition has none.
import type { Address } from "viem";
import { sameAddress } from "../../../values/address.ts";
import { DAY, hasPassed } from "../../../values/time.ts";
import {
  type Agreement,
  type AgreementRole,
  heldAtDeadline,
  isFunded,
  otherParty,
  type ProposedChange,
  partOf,
  partyIn,
} from "../agreement.ts";
import type { AgreementEvent, AgreementRecord } from "../record.ts";

/** The least time that a seller has to dispute after a refusal, where there is a review period. */
export const TIME_TO_DISPUTE = 2 * DAY;

/** The deadline before a request or a refusal holds it open. */
export const agreedDeadlineOf = ({ details, deadline }: Agreement): number | undefined =>
  details ? details.agreedDeadline : deadline;

/** The proposed change that can still be answered at the chain time `now`. */
export const liveChange = ({ details }: Agreement, now: number): ProposedChange | undefined =>
  hasPassed(details?.change?.expiry, now) ? undefined : details?.change;

/** Whether the account would get the whole pot at the deadline, and so can put it off with nobody's consent. */
export function canExtendAlone(agreement: Agreement, account: Address | undefined): boolean {
  const party = partyIn(agreement, account);
  if (!party || !isFunded(agreement) || agreement.details?.agreedDeadline === undefined) return false;
  return partOf(heldAtDeadline(agreement), otherParty(party)) === 0n;
}

/** The address at which a role is paid, if it has named one that is not its own. */
export function namedPayee(
  agreement: Record<AgreementRole, Address> & { details?: { payees?: Record<AgreementRole, Address> } },
  role: AgreementRole,
): Address | undefined {
  const payee = agreement.details?.payees?.[role];
  return sameAddress(payee, agreement[role]) ? undefined : payee;
}

type EventOf<Kind> = Extract<AgreementEvent, { kind: Kind }>;

/** The buyer's request for changes, until the seller delivers again or the buyer pays something. */
export function openRefusal(
  agreement: Agreement,
  record: AgreementRecord | undefined,
): EventOf<"RequestRefused"> | undefined {
  if (agreement.status !== "Active" || agreement.details?.request) return undefined;
  const last = record?.events.findLast(
    ({ kind, by }) =>
      kind === "Requested" || kind === "RequestRefused" || (kind === "Released" && by === agreement.first),
  );
  return last?.kind === "RequestRefused" ? last : undefined;
}

/** The latest question, unless this party has added evidence since. */
export function openQuestion(
  agreement: Agreement,
  account: Address | undefined,
  record: AgreementRecord | undefined,
): EventOf<"Asked"> | undefined {
  if (agreement.status === "Closed" || !partyIn(agreement, account)) return undefined;
  const last = record?.events.findLast(({ kind, by }) =>
    kind === "Asked" ? by === agreement.arbitrator : kind === "EvidenceSubmitted" && sameAddress(by, account),
  );
  return last?.kind === "Asked" ? last : undefined;
}
