import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { say } from "./books.words.ts";

/** Whole days in one time zone. With no `from` or no `to`, it is open at that end. */
export interface Period {
  /** The first day, such as "2026-01-01". */
  from?: string | undefined;
  /** The last day, which is included. */
  to?: string | undefined;
  /** An IANA name, such as "Europe/Lisbon". The default is "UTC". */
  timeZone?: string | undefined;
}

const formats = new Map<string, Intl.DateTimeFormat>();

/** The day, such as "2026-01-31", on which a time falls in a zone. */
export function dayIn(timeZone: string, time: number): string {
  const format =
    formats.get(timeZone) ??
    new Intl.DateTimeFormat("en", { timeZone, year: "numeric", month: "2-digit", day: "2-digit" });
  formats.set(timeZone, format);
  const parts = new Map(format.formatToParts(time * 1000).map(({ type, value }) => [type, value]));
  return `${parts.get("year")}-${parts.get("month")}-${parts.get("day")}`;
}

/** `Date` would take 30 February for a day in March. */
const isDay = (day: string) => /^\d{4}-\d\d-\d\d$/.test(day) && new Date(day).toJSON()?.startsWith(day);

export function checkPeriod({ from, to, timeZone = "UTC" }: Period) {
  for (const [field, day] of Object.entries({ from, to })) {
    if (day !== undefined && !isDay(day)) throw new GuildhallError("InvalidInput", say("badDay"), { field });
  }
  if (from && to && to < from) throw new GuildhallError("InvalidInput", say("backwards"), { field: "to" });
  try {
    dayIn(timeZone, 0);
  } catch {
    throw new GuildhallError("InvalidInput", say("badZone"), { field: "timeZone" });
  }
  return { from, to, timeZone };
}
