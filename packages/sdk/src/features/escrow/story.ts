// A timeline as people would tell it.
import type { Evidence, Fingerprint } from "./evidence.ts";
import type { AgreementEvent } from "./record.ts";
import type { AgreementTerms, Milestone } from "./terms.ts";

/** What someone wrote with an action. */
export interface Remark {
  body: AgreementTerms | Evidence;
  files: Fingerprint[];
  milestones: Milestone[];
}

/** The statement, note, question or reasons that came with an event, if it has any. */
export function remarkOf(event: AgreementEvent): Remark | undefined {
  const body = event.kind === "EvidenceSubmitted" ? event.evidence : "note" in event ? event.note : undefined;
  if (!body) return undefined;
  const files = "files" in body ? body.files : [];
  const milestones = "milestones" in body ? body.milestones : [];
  const isUnreadable = body.privacy !== undefined && body.privacy !== "private" && body.privacy !== "public";
  const isBlank = !body.text && files.length === 0 && milestones.length === 0;
  return isBlank && !isUnreadable ? undefined : { body, files, milestones };
}

/** The events to tell of. A top-up is logged as a deposit too, which would read as a second payment. */
export const storyOf = <Event extends AgreementEvent>(events: readonly Event[]): Event[] =>
  events.filter(({ kind }, position) => kind !== "Deposited" || events[position + 1]?.kind !== "ToppedUp");
