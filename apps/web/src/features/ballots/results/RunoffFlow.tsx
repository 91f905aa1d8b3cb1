import type { Value } from "@guildhall/sdk";
import type { BallotResult } from "@guildhall/sdk/ballots";
import { Fragment } from "react";
import { Words } from "@/ui/Words";
import { percentOf } from "@/voting/Track";
import { bandsOf, EXHAUSTED, type Ribbon, ribbonsBetween } from "./flow";
import { t } from "./words";

/** A runoff from top to bottom, with the votes flowing from each round to the next. The list of rounds says the same. */
export function RunoffFlow({ result: { rounds, winners }, proposals }: { result: BallotResult; proposals: Value[] }) {
  const rows = bandsOf(rounds);
  const total = (rows[0] ?? []).reduce((sum, { weight }) => sum + weight, 0n);
  const at = (weight: bigint) => percentOf(weight, total);

  function outline({ from, to, weight }: Ribbon): string {
    const fromEnd = at(from + weight);
    const toEnd = at(to + weight);
    return `M${at(from)} 0 C${at(from)} 5 ${at(to)} 5 ${at(to)} 10 H${toEnd} C${toEnd} 5 ${fromEnd} 5 ${fromEnd} 0Z`;
  }
  function lookOf(number: number): string {
    if (number === EXHAUSTED) return "border-dashed border-edge";
    return winners.includes(number) ? "border-accent bg-accent text-on-accent" : "border-edge bg-sunken";
  }

  return (
    <div
      aria-hidden
      data-testid="flow"
      className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-2 text-xs [print-color-adjust:exact]"
    >
      {[...rows.entries()].map(([place, bands]) => (
        <Fragment key={place}>
          <span className="self-center text-muted">{t("round", { round: place + 1 })}</span>
          <div className="relative h-7">
            {bands.map(({ number, start, weight }) => {
              const name = proposals[number - 1];
              return (
                <div
                  key={number}
                  style={{ left: `${at(start)}%`, width: `${at(weight)}%` }}
                  className={`absolute inset-y-0 truncate rounded-sm border indent-1 leading-6.5 font-medium ${lookOf(number)}`}
                >
                  {name && <Words of={name} />}
                </div>
              );
            })}
          </div>
          {place < rows.length - 1 && (
            <svg aria-hidden="true" viewBox="0 0 100 10" preserveAspectRatio="none" className="col-start-2 h-10 w-full">
              {ribbonsBetween(bands, rows[place + 1] ?? [], rounds[place]?.dropped).map((ribbon) => (
                <path
                  key={`${ribbon.number}:${ribbon.moved}`}
                  d={outline(ribbon)}
                  opacity={ribbon.moved ? 0.6 : 0.14}
                  className={winners.includes(ribbon.number) ? "fill-accent" : "fill-edge"}
                />
              ))}
            </svg>
          )}
        </Fragment>
      ))}
    </div>
  );
}
