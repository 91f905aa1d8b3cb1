import { describeVotes, type Hearing, scaleOf } from "@guildhall/sdk/jury";
import { useNow } from "@/chain/head";
import { Sentences, Words } from "@/ui/Words";
import { t } from "./scale.words";

const QUARTERS = ["none", "quarter", "half", "threeQuarters", "all"] as const;

const at = (place: number) => ({ left: `${place}%` });

/** A jury's votes along the second party's share, with their median and where it can still fall. */
export function VoteScale({ hearing }: { hearing: Hearing }) {
  const now = useNow();
  const { stops, median, range } = scaleOf(hearing, now);
  const voted = stops.filter(({ votes }) => votes > 0);
  const tallest = Math.min(5, Math.max(1, ...stops.map(({ votes }) => votes)));
  const said = describeVotes(hearing, now);
  return (
    <figure className="space-y-3">
      <div aria-hidden className="px-7">
        <div className="relative" style={{ height: `${tallest * 1.25}rem` }}>
          {voted.map(({ number, place, votes }) => (
            <div
              key={number}
              className="absolute bottom-0 grid -translate-x-1/2 -scale-y-100 grid-flow-col gap-x-0.5"
              style={{ ...at(place), gridTemplateRows: `repeat(${tallest}, 1.25rem)` }}
            >
              {[...Array(votes).keys()].map((vote) => (
                <span key={vote} className="size-4 self-end rounded-full bg-ink" />
              ))}
            </div>
          ))}
        </div>
        <div className="relative my-1 h-2 rounded-full bg-rule">
          {range && median !== undefined && (
            <div
              className="absolute inset-y-0 rounded-full bg-accent/45"
              style={{ ...at(range.low), width: `${range.high - range.low}%` }}
            />
          )}
          {stops.map(({ number, place }) => (
            <span key={number} className="absolute -inset-y-1 w-0.5 -translate-x-1/2 bg-edge" style={at(place)} />
          ))}
          {median !== undefined && (
            <span
              className="absolute top-1/2 size-4 -translate-1/2 rotate-45 rounded-xs bg-accent ring-2 ring-card"
              style={at(median)}
            />
          )}
        </div>
        <div className="relative mt-3 h-5 text-sm text-muted">
          {QUARTERS.map((quarter, step) => (
            <span key={quarter} className="absolute -translate-x-1/2 whitespace-nowrap" style={at(step * 25)}>
              {t(`tick.${quarter}`)}
            </span>
          ))}
        </div>
        <p className="text-center text-sm text-muted">{t("axis", { role: hearing.roles.second })}</p>
      </div>
      {median !== undefined && (
        <div aria-hidden className="flex flex-wrap justify-center gap-x-4 gap-y-1 text-sm text-muted">
          <Key look="size-2.5 rounded-full bg-ink" label={t("key.vote")} />
          <Key look="size-2.5 rotate-45 bg-accent" label={t(hearing.isRuled ? "key.verdict" : "key.median")} />
          {range && <Key look="h-2 w-4 rounded-full bg-accent/45" label={t("key.range")} />}
        </div>
      )}
      <ul className="sr-only">
        {voted.map(({ number, label, votes }) => (
          <li key={number}>
            <Words of={t.message("votesFor", { share: label, votes })} />
          </li>
        ))}
      </ul>
      <figcaption>{said.length > 0 ? <Sentences of={said} /> : t("noVotes")}</figcaption>
    </figure>
  );
}

function Key({ look, label }: { look: string; label: string }) {
  return (
    <span className="inline-flex items-center gap-1.5">
      <span className={look} />
      {label}
    </span>
  );
}
