import * as v from "valibot";
import type { Hall } from "../../chain/hall.ts";
import { refusal } from "../../errors/sentences.ts";
import { aRecordOrId, checkArguments } from "../../values/arguments.ts";
import { byteLength } from "../../values/text.ts";
import { cleanLine, cleanText } from "../../words/clean.ts";
import { inEnglish } from "../../words/english.ts";
import { isoTime } from "../../words/figures.ts";
import { asText, type Message } from "../../words/message.ts";
import type { Agreement } from "./agreement.ts";
import { say } from "./calendar.words.ts";
import { escrowAt } from "./editions.ts";
import { describeAgreement } from "./standing.ts";

const stamp = (time: number) => isoTime(time).replace(/[-:]/g, "");

/** RFC 5545's TEXT, in which nothing can begin another property. */
const escaped = (text: string) =>
  cleanText(text)
    .replace(/[\\;,]/g, "\\$&")
    .replace(/\n/g, "\\n");

/** Lines are at most 75 bytes, and never break inside a character. */
function fold(line: string): string {
  const lines = [""];
  for (const character of line) {
    if (byteLength(lines.at(-1) + character) > 75) lines.push(" ");
    lines[lines.length - 1] += character;
  }
  return lines.join("\r\n");
}

/** A higher number makes a calendar replace its earlier entry. In the first edition only a dispute moves a date. */
const revisionOf = ({ details, lastBlock, status }: Agreement) => (details ? lastBlock : Number(status === "Disputed"));

/** What `deadlineToCalendar` takes. */
export interface CalendarInput {
  agreement: Agreement;
  /** The chain's time. */
  now: number;
  title?: string | undefined;
  url?: string | undefined;
  /** Writes a message in the reader's language. The default is `inEnglish`. */
  spell?: ((message: Message) => string) | undefined;
}

/**
 * An agreement's deadline, and the end of any review that is running, as an iCalendar (.ics) file with reminders the day
 * before. It reads nothing.
 *
 * @example
 * await writeFile("deadline.ics", deadlineToCalendar(hall, { agreement, now, title: "Shop sign" }));
 */
export function deadlineToCalendar(hall: Hall, input: CalendarInput): string {
  const text = v.nullish(v.string());
  checkArguments(hall, input, {
    agreement: v.object({ id: aRecordOrId }),
    now: v.number(),
    title: text,
    url: text,
    spell: v.optional(v.function()),
  });
  const { agreement, now, title, url, spell = inEnglish } = input;
  const { id, deadline } = agreement;
  if (deadline === undefined) throw refusal("NoDeadline");

  const named = typeof title === "string" ? { title: asText(cleanLine(title)) } : undefined;
  const numbered = { id: asText(`${id}`) };
  const outcome = describeAgreement(agreement, now).messages.ifNobodyActs.map((message) => spell(message));
  // A calendar is usually kept on someone else's server.
  const description = [...outcome, ...(url ? [url.replace(/#(.*&)?key=.*/s, "")] : [])].join("\n");
  const uid = `guildhall-${hall.config.chain.id}-${escrowAt(hall.config, id)}-${id}`;
  const event = (name: string, time: number, heading: Message) => [
    "BEGIN:VEVENT",
    `UID:${name}`,
    `DTSTAMP:${stamp(now)}`,
    `SEQUENCE:${revisionOf(agreement)}`,
    `DTSTART:${stamp(time)}`,
    `SUMMARY:${escaped(spell(heading))}`,
    `DESCRIPTION:${escaped(description)}`,
    "BEGIN:VALARM",
    "ACTION:DISPLAY",
    "TRIGGER:-P1D",
    `DESCRIPTION:${escaped(spell(heading))}`,
    "END:VALARM",
    "END:VEVENT",
  ];
  const dueAt = agreement.details?.request?.dueAt;
  const review = named ? say("reviewTitled", named) : say("reviewNumbered", numbered);
  const lines = [
    "BEGIN:VCALENDAR",
    "VERSION:2.0",
    "PRODID:-//Guildhall//Escrow//EN",
    ...event(uid, deadline, named ? say("titled", named) : say("numbered", numbered)),
    ...(dueAt === undefined ? [] : event(`${uid}-review`, dueAt, review)),
    "END:VCALENDAR",
  ];
  return `${lines.map(fold).join("\r\n")}\r\n`;
}
