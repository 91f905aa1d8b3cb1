import type { Value } from "@guildhall/sdk";
import { formatShare, formatWeight } from "@guildhall/sdk/ballots";
import type { ReactNode } from "react";
import { Words } from "@/ui/Words";
import { percentOf, Track } from "./Track";

interface Bar {
  number: number;
  label: Value | undefined;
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
              {bar.label && <Words of={bar.label} />} {bar.badge}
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
