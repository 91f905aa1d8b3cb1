import type { Hall } from "../../chain/hall.ts";
import { refusal } from "../../errors/sentences.ts";
import { byteLength } from "../../values/text.ts";
import { cleanLine, cleanText } from "../../words/clean.ts";
import { isoTime } from "../../words/figures.ts";
import type { Agreement } from "./agreement.ts";
import { describeAgreement } from "./standing.ts";

const stamp = (time: number) => isoTime(time).replace(/[-:]/g, "");

/** RFC 5545's TEXT, in which nothing can begin another property. */
const asText = (text: string) =>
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

/** An agreement's deadline as an iCalendar (.ics) file, with a reminder the day before. */
export function deadlineToCalendar(
  hall: Hall,
  agreement: Agreement,
  { title, url, now }: { title?: string | undefined; url?: string | undefined; now: number },
): string {
  const { id, deadline } = agreement;
  if (deadline === undefined) throw refusal("NoDeadline");

  const summary = asText(`Deadline: ${cleanLine(title ?? `agreement ${id}`)}`);
  const description = [...describeAgreement(agreement, now).ifNobodyActs, ...(url ? [url] : [])].join("\n");
  const lines = [
    "BEGIN:VCALENDAR",
    "VERSION:2.0",
    "PRODID:-//Guildhall//Escrow//EN",
    "BEGIN:VEVENT",
    `UID:guildhall-${hall.config.chain.id}-${hall.config.contracts.escrow}-${id}`,
    `DTSTAMP:${stamp(now)}`,
    // A dispute moves the deadline. The higher number makes a calendar replace its earlier entry.
    `SEQUENCE:${agreement.status === "Disputed" ? 1 : 0}`,
    `DTSTART:${stamp(deadline)}`,
    `SUMMARY:${summary}`,
    `DESCRIPTION:${asText(description)}`,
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
