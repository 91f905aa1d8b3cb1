import { DAY, HOUR } from "@guildhall/sdk";
import { use } from "react";
import { currentLanguage } from "@/words/language";
import { localTime } from "@/words/localTime";
import { NowContext } from "./reader";
import { t } from "./words";

let relative: Intl.RelativeTimeFormat | undefined;

/** "in 3 days" or "2 hours ago". Hours run to two days, so that a near deadline is not rounded away. */
function fromNow(time: number, now: number): string {
  const gap = time - now;
  const size = Math.abs(gap);
  relative ??= new Intl.RelativeTimeFormat(currentLanguage()?.tag ?? "en");
  if (size < 60) return gap > 0 ? t("time.soon") : t("time.justNow");
  if (size < 2 * HOUR) return relative.format(Math.trunc(gap / 60), "minute");
  if (size < 2 * DAY) return relative.format(Math.round(gap / HOUR), "hour");
  return relative.format(Math.round(gap / DAY), "day");
}

/** A local time with its zone, and how far off it is by the chain's clock. */
export function Time({ time, show = "both" }: { time: number; show?: "both" | "relative" | "absolute" }) {
  const now = use(NowContext);
  const date = new Date(time * 1000);
  const text = localTime(time);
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
