import { DAY, HOUR } from "@guildhall/sdk";
import { useHead } from "@/chain/head";

const PARTS: Intl.DateTimeFormatOptions = {
  year: "numeric",
  month: "short",
  day: "numeric",
  hour: "numeric",
  minute: "2-digit",
  timeZoneName: "short",
};

let made: { absolute: Intl.DateTimeFormat; relative: Intl.RelativeTimeFormat } | undefined;
function formats() {
  made ??= { absolute: new Intl.DateTimeFormat(undefined, PARTS), relative: new Intl.RelativeTimeFormat("en") };
  return made;
}
// Making them takes tens of milliseconds, which are best spent while the page's first reads are on their way.
setTimeout(formats);

/** "in 3 days" or "2 hours ago". Hours run to two days, so that a near deadline is not rounded away. */
function fromNow(time: number, now: number): string {
  const gap = time - now;
  const size = Math.abs(time - now);
  const { relative } = formats();
  if (size < 60) return gap > 0 ? "in under a minute" : "just now";
  if (size < 2 * HOUR) return relative.format(Math.trunc(gap / 60), "minute");
  if (size < 2 * DAY) return relative.format(Math.round(gap / HOUR), "hour");
  return relative.format(Math.round(gap / DAY), "day");
}

/** A local time with its zone, and how far off it is by the chain's clock. */
export function Time({ time, show = "both" }: { time: number; show?: "both" | "relative" | "absolute" }) {
  const now = useHead().data?.time;
  const date = new Date(time * 1000);
  const text = formats().absolute.format(date);
  const gap = now === undefined || show === "absolute" ? undefined : fromNow(time, now);
  return (
    <time dateTime={date.toISOString()} title={text}>
      {show === "relative" && gap ? gap : text}
      {show === "both" && gap && (
        <span className="print:hidden">
          {" "}
          <span className="whitespace-nowrap">({gap})</span>
        </span>
      )}
    </time>
  );
}
