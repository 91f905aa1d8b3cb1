import { t } from "./meter.words";
import { percentOf, Track } from "./Track";

export function Meter({ label, done, total }: { label: string; done: number; total: number }) {
  return (
    <div role="progressbar" aria-label={label} aria-valuenow={done} aria-valuemax={total} className="space-y-1.5">
      <p className="flex justify-between gap-3 text-sm">
        {label}
        <span>{t("progress", { done, total })}</span>
      </p>
      <Track percent={percentOf(BigInt(done), BigInt(total))} />
    </div>
  );
}
