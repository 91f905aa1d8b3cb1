import { formatShare, formatWeight } from "@guildhall/sdk/ballots";
import type { ReactNode } from "react";

/** For the length of a bar. `formatShare` writes the figure. */
export const percentOf = (part: bigint, whole: bigint) => (whole === 0n ? 0 : Number((part * 1000n) / whole) / 10);

interface TrackProps {
  percent: number;
  /** Where to draw a line that the bar must reach. */
  mark?: number | undefined;
  dim?: boolean | undefined;
}

export function Track({ percent, mark, dim }: TrackProps) {
  return (
    <div aria-hidden className="relative h-2.5 rounded-full bg-sunken [print-color-adjust:exact]">
      <div
        className={`h-full rounded-full motion-safe:transition-[width] motion-safe:duration-500 ${dim ? "bg-edge" : "bg-accent"}`}
        style={{ width: `${percent}%` }}
      />
      {mark !== undefined && <div className="absolute -inset-y-1 -ml-px w-0.5 bg-ink" style={{ left: `${mark}%` }} />}
    </div>
  );
}

export function Meter({ label, done, total }: { label: string; done: number; total: number }) {
  return (
    <div role="progressbar" aria-label={label} aria-valuenow={done} aria-valuemax={total} className="space-y-1.5">
      <p className="flex justify-between gap-3 text-sm">
        {label}
        <span>
          {done.toLocaleString("en")} of {total.toLocaleString("en")}
        </span>
      </p>
      <Track percent={percentOf(BigInt(done), BigInt(total))} />
    </div>
  );
}

interface Bar {
  number: number;
  label: string;
  weight: bigint;
  /** Beside the label, such as "Winner". */
  badge?: ReactNode;
  /** Under the bar. */
  note?: ReactNode;
  dim?: boolean;
}

interface Props {
  label: string;
  bars: Bar[];
  /** The weight that a full bar stands for. */
  whole: bigint;
  scale: { weightDecimals: number };
  mark?: number | undefined;
}

export function Bars({ label, bars, whole, scale, mark }: Props) {
  return (
    <ul aria-label={label} className="space-y-4">
      {bars.map((bar) => (
        <li key={bar.number} className="space-y-1.5">
          <div className="flex flex-wrap items-baseline justify-between gap-x-4">
            <span className="min-w-0 overflow-y-clip font-medium wrap-anywhere">
              <bdi>{bar.label}</bdi> {bar.badge}
            </span>
            <span className="ml-auto wrap-anywhere">
              <span data-testid="weight" data-proposal={bar.number} className="font-medium">
                {formatWeight(bar.weight, scale)}
              </span>{" "}
              <span className="inline-block min-w-14 text-right text-sm text-muted">
                {formatShare(bar.weight, whole)}
              </span>
            </span>
          </div>
          <Track percent={percentOf(bar.weight, whole)} mark={mark} dim={bar.dim} />
          {bar.note && <p className="text-sm text-muted">{bar.note}</p>}
        </li>
      ))}
    </ul>
  );
}
