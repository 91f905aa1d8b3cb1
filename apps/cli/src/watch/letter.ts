// A notice in plain words, the same for e-mail and for chat.
import { asTime, cleanLine, formatAmount, type Part, partsOf, type Value } from "@guildhall/sdk";
import type { Notice } from "@guildhall/sdk/watch";
import type { Address } from "viem";

export interface Letter extends Pick<Notice, "id" | "kind" | "account" | "path" | "due" | "time"> {
  subject: string;
  /** Each on one line. */
  paragraphs: string[];
}

/** Mail and chat programs make links of web addresses. The only link in a message must be the one to the site. */
const withoutLinks = (text: string) =>
  cleanLine(text)
    .replaceAll("://", ": //")
    .replace(/(?<=[\p{L}\p{N}-])[.。．｡](?=\p{L}{2})|(?<=\d\.\d+\.\d+)\.(?=\d)/gu, "\u2024");

const capitalised = (text: string) => text.replace(/^[a-z]/, (first) => first.toUpperCase());

/** Refuses a zone that does not exist. */
export function clockFor(timeZone: string): Intl.DateTimeFormat {
  const day = { weekday: "long", day: "numeric", month: "long", year: "numeric" } as const;
  try {
    return new Intl.DateTimeFormat("en-GB", {
      ...day,
      hour: "2-digit",
      minute: "2-digit",
      timeZone,
      timeZoneName: "short",
    });
  } catch {
    throw new Error("--time-zone takes a zone's name, such as Europe/Lisbon or UTC.");
  }
}

/** Others go by their roles. Whose wallet is whose is in the people file, which is not theirs to know. */
function inWords(value: Value, account: Address, clock: Intl.DateTimeFormat): string {
  const spell = (part: Part): string => {
    if (typeof part === "string") return part;
    if (part.type === "text") return withoutLinks(part.text);
    // Our sentences have an "at" of their own before a time.
    if (part.type === "time") return clock.format(part.time * 1000).replace(" at ", ", ");
    if (part.type === "amount") return formatAmount(part.amount, { ...part, symbol: withoutLinks(part.symbol) });
    if (part.address.toLowerCase() === account.toLowerCase()) return "you";
    return part.role ? inWords(part.role, account, clock) : part.address;
  };
  return partsOf(value, { account }).map(spell).join("");
}

export function letterOf(notice: Notice, clock: Intl.DateTimeFormat): Letter {
  const { id, kind, account, path, label, due, time, stranger } = notice;
  const sentences = (values: Value[]) => values.map((value) => capitalised(inWords(value, account, clock))).join(" ");
  const heading = sentences([notice.heading]);
  const title = notice.title === label ? undefined : `“${withoutLinks(notice.title)}”`;
  const isTask = kind === "task" || kind === "reminder";
  const when = due === undefined ? undefined : inWords(asTime(due), account, clock);
  const deadline = due !== undefined && due <= time ? `Do it now: the deadline was ${when}.` : `Do it by ${when}.`;

  const paragraphs = [
    title ? `${label}: ${title}` : label,
    [kind === "news" && `${heading}.`, sentences(notice.happened)],
    isTask && [
      `${kind === "reminder" ? "Still to do" : "To do"}: ${heading}.`,
      when ? deadline : "There is no deadline.",
    ],
    notice.ifIgnored.length > 0 && `If you do nothing: ${sentences(notice.ifIgnored)}`,
    stranger &&
      `This comes from ${stranger}, who is not on this group's list. Anyone can name you, so check who it is before you pay or sign anything.`,
  ];
  return {
    id,
    kind,
    account,
    path,
    due,
    time,
    subject: `${kind === "reminder" ? "Reminder: " : ""}${heading} – ${title ?? label}`,
    paragraphs: paragraphs.map((parts) => [parts].flat().filter(Boolean).join(" ")).filter(Boolean),
  };
}

/** The name by which a message addresses its reader. It is the operator's text, but may come from a form. */
export const nameFor = (name: string): string => withoutLinks(name).slice(0, 100);
