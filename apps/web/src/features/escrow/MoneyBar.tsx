import { asAmount, type Unit } from "@guildhall/sdk";
import type { ReactNode } from "react";
import { Amount } from "@/ui/Amount";

const FILLS = {
  strong: "bg-accent",
  soft: "bg-accent/45",
  gone: "bg-ink/70",
  faint: "bg-edge/60",
  empty: "border border-dashed border-edge",
};

export interface Portion {
  key: string;
  label: ReactNode;
  amount: bigint;
  fill: keyof typeof FILLS;
}

/** Amounts as one bar, and exactly in the legend under it. */
export function MoneyBar({ portions, unit }: { portions: Portion[]; unit: Unit }) {
  const total = portions.reduce((sum, { amount }) => sum + amount, 0n);
  return (
    <div className="space-y-3 [print-color-adjust:exact]">
      <div aria-hidden className="flex h-3 gap-0.5">
        {portions
          .filter(({ amount }) => amount > 0n)
          .map(({ key, amount, fill }) => (
            <div
              key={key}
              style={{ flexGrow: Number((amount * 1000n) / total) }}
              className={`min-w-1 rounded-sm ${FILLS[fill]}`}
            />
          ))}
      </div>
      <ul className="space-y-1.5 text-sm">
        {portions.map(({ key, label, amount, fill }) => (
          <li key={key} className="flex items-baseline gap-2">
            <span aria-hidden className={`size-2.5 shrink-0 rounded-sm ${FILLS[fill]}`} />
            <span className="min-w-0 flex-1">{label}</span>{" "}
            <span className="max-w-[60%] text-right font-medium wrap-anywhere">
              <Amount value={asAmount(amount, unit)} />
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
