import { asText } from "@guildhall/sdk";
import { t } from "./words";

export function Skeleton({ what, rows = 3 }: { what: string; rows?: number }) {
  return (
    <div role="status" aria-busy="true" className="space-y-3">
      <span className="sr-only">{t("loading", { what: asText(what) })}</span>
      {Array.from({ length: rows }, (_, row) => `${90 - ((row * 23) % 45)}%`).map((width) => (
        <div key={width} style={{ width }} className="h-5 rounded bg-sunken motion-safe:animate-pulse" />
      ))}
    </div>
  );
}
