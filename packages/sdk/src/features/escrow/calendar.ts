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
 * An agreement's deadline as an iCalendar (.ics) file, with a reminder the day before. It reads nothing.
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

  const heading =
    typeof title === "string"
      ? say("titled", { title: asText(cleanLine(title)) })
      : say("numbered", { id: asText(`${id}`) });
  const summary = escaped(spell(heading));
  const outcome = describeAgreement(agreement, now).messages.ifNobodyActs.map((message) => spell(message));
  // A calendar is usually kept on someone else's server.
  const description = [...outcome, ...(url ? [url.replace(/#(.*&)?key=.*/s, "")] : [])].join("\n");
  const lines = [
    "BEGIN:VCALENDAR",
    "VERSION:2.0",
    "PRODID:-//Guildhall//Escrow//EN",
    "BEGIN:VEVENT",
    `UID:guildhall-${hall.config.chain.id}-${escrowAt(hall.config, id)}-${id}`,
    `DTSTAMP:${stamp(now)}`,
    // A dispute moves the deadline. The higher number makes a calendar replace its earlier entry.
    `SEQUENCE:${agreement.status === "Disputed" ? 1 : 0}`,
    `DTSTART:${stamp(deadline)}`,
    `SUMMARY:${summary}`,
    `DESCRIPTION:${escaped(description)}`,
    "BEGIN:VALARM",
    "ACTION:DISPLAY",
    "TRIGGER:-P1D",
    `DESCRIPTION:${summary}`,
    "END:VALARM",
    "END:VEVENT",
    "END:VCALENDAR",
  ];
  return `${lines.map(fold).join("\r\n")}\r\n`;
}
