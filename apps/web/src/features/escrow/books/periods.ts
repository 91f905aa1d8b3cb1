import { dayIn, type Period } from "@guildhall/sdk/escrow";

export const PRESETS = ["thisYear", "lastYear", "all", "chosen"] as const;
export type Preset = (typeof PRESETS)[number];

/** A period in the reader's time zone. An empty day leaves that end open. */
export function periodOf(preset: Preset, chosen: { from: string; to: string }, now: number): Period {
  const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  if (preset === "all") return { timeZone };
  if (preset === "chosen") return { from: chosen.from || undefined, to: chosen.to || undefined, timeZone };
  const year = Number(dayIn(timeZone, now).slice(0, 4)) - (preset === "lastYear" ? 1 : 0);
  return { from: `${year}-01-01`, to: `${year}-12-31`, timeZone };
}
