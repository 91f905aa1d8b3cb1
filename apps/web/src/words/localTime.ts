import { currentLanguage } from "./language";

const PARTS: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "short",
  day: "numeric",
  hour: "numeric",
  minute: "2-digit",
  timeZoneName: "short",
};

// The first format takes tens of milliseconds to make, which are best spent while the page's first reads are on their way.
setTimeout(() => new Intl.DateTimeFormat(undefined, PARTS));

let format: Intl.DateTimeFormat | undefined;

/** A time on the chain's clock, in the reader's zone. With no translation, it is written as their browser writes dates. */
export function localTime(time: number): string {
  format ??= new Intl.DateTimeFormat(currentLanguage()?.tag, PARTS);
  return format.format(time * 1000);
}
