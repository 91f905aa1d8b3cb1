// A timeline as people would tell it.
import { asAmount, type Message } from "../../words/message.ts";
import type { Agreement } from "./agreement.ts";
import type { Evidence, Fingerprint } from "./evidence.ts";
import { personIn } from "./people.ts";
import type { AgreementEvent } from "./record.ts";
import { eventMessages } from "./standing.ts";
import { say } from "./standing.words.ts";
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

/** One entry of a timeline. */
export interface StoryEntry<Event = AgreementEvent> {
  event: Event;
  messages: Message[];
  remark: Remark | undefined;
}

/** What silence pays is logged as the buyer's release, though the buyer did nothing. */
function paidBySilence(agreement: Agreement, event: AgreementEvent, before: AgreementEvent | undefined) {
  const isRelease = event.kind === "Released" || (event.kind === "Closed" && event.reason === "Released");
  if (!isRelease || before?.kind !== "RequestUnanswered") return undefined;
  const values = { amount: asAmount(before.amount, agreement.asset), payee: personIn(agreement, "second") };
  return [say(event.unpaid ? "dueBySilence" : "paidBySilence", values)];
}

/** An agreement's events with their sentences, oldest first. */
export function storyOf<Event extends AgreementEvent>(
  agreement: Agreement,
  events: readonly Event[],
): StoryEntry<Event>[] {
  return events.flatMap((event, position) => {
    // A top-up is logged as a deposit too, which would read as a second payment.
    if (event.kind === "Deposited" && events[position + 1]?.kind === "ToppedUp") return [];
    // A request that was answered would still seem to count down.
    const told = event.kind === "Requested" ? { ...event, dueAt: undefined } : event;
    const messages = paidBySilence(agreement, event, events[position - 1]) ?? eventMessages(agreement, told);
    return [{ event, messages, remark: remarkOf(event) }];
  });
}
