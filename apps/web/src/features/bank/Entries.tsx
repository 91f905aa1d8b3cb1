import { asText } from "@guildhall/sdk";
import { describeEntry, type StatementEntry } from "@guildhall/sdk/bank";
import { ArrowDownLeft, ArrowUpRight, CircleAlert, type LucideIcon, Minus, Plus } from "lucide-react";
import { Paged } from "@/ui/List";
import { Words } from "@/ui/Words";
import { asNode } from "@/words/defineWords";
import { currentLanguage } from "@/words/language";
import { localTime } from "@/words/localTime";
import { Ether } from "./Ether";
import { t } from "./statement.words";

const ICONS: Record<StatementEntry["kind"], LucideIcon> = {
  deposit: Plus,
  withdrawal: Minus,
  sent: ArrowUpRight,
  received: ArrowDownLeft,
  swept: CircleAlert,
};

/** Newest first, under the day on which each happened in the reader's zone. */
export function Entries({ entries }: { entries: StatementEntry[] }) {
  const days = new Intl.DateTimeFormat(currentLanguage()?.tag, { dateStyle: "long" });
  const hours = new Intl.DateTimeFormat(currentLanguage()?.tag, { timeStyle: "short" });
  const newestFirst = entries
    .map((entry, position) => ({ entry, position, day: days.format(entry.time * 1000) }))
    .reverse();
  return (
    <Paged items={newestFirst}>
      {(page) => (
        <ol aria-label={t("entries")} className="empty:hidden">
          {page.map(({ entry, position, day }, row) => (
            <li key={position} className="group">
              {day !== page[row - 1]?.day && (
                <h3 className="eyebrow border-b border-rule pt-3 pb-1.5 group-first:pt-0">{day}</h3>
              )}
              <Entry entry={entry} hour={hours.format(entry.time * 1000)} />
            </li>
          ))}
        </ol>
      )}
    </Paged>
  );
}

function Entry({ entry, hour }: { entry: StatementEntry; hour: string }) {
  const { kind, time, amount, balance, note } = entry;
  const Icon = ICONS[kind];
  const isIn = amount > 0n;
  const size = asNode(<Ether wei={isIn ? amount : -amount} />);
  return (
    <div className="flex gap-3 py-3">
      <span
        className={`grid size-8 shrink-0 place-items-center rounded-full ${isIn ? "bg-accent-soft text-accent" : "bg-sunken text-muted"}`}
      >
        <Icon aria-hidden className="size-4" />
      </span>
      <div className="flex min-w-0 flex-1 flex-wrap gap-x-3 gap-y-1">
        <div className="min-w-0 flex-1 basis-28">
          <p>
            <Words of={describeEntry(entry)} />
          </p>
          {note && (
            <p className="overflow-y-clip text-sm wrap-anywhere">
              <Words of={t.message("note", { note: asText(note) })} />
            </p>
          )}
          <time
            dateTime={new Date(time * 1000).toISOString()}
            title={localTime(time)}
            className="block text-sm text-muted"
          >
            {hour}
          </time>
        </div>
        <div className="ml-auto min-w-0 text-right">
          <p className={`font-semibold ${isIn ? "text-accent" : ""}`}>
            <Words of={t.message(isIn ? "in" : "out", { amount: size })} />
          </p>
          {balance !== undefined && (
            <p className="text-xs text-muted">
              <Words of={t.message("balance", { balance: asNode(<Ether wei={balance} />) })} />
            </p>
          )}
        </div>
      </div>
    </div>
  );
}
