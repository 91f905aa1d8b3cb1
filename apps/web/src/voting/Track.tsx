/** For the length of a bar. `formatShare` writes the figure. */
export const percentOf = (part: bigint, whole: bigint) => (whole === 0n ? 0 : Number((part * 1000n) / whole) / 10);

interface Props {
  percent: number;
  /** Where to draw a line that the bar must reach. */
  mark?: number | undefined;
  dim?: boolean | undefined;
}

export function Track({ percent, mark, dim }: Props) {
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
