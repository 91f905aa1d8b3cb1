import { asEther, type StatementEntry } from "@guildhall/sdk/bank";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { Time } from "@/ui/Time";
import { Words } from "@/ui/Words";
import { asNode } from "@/words/defineWords";
import { Ether } from "./Ether";
import { t } from "./statement.words";

/** The drawing is 100 units square. This much of its width is shared equally, so that no step is too brief to see. */
const EVEN_WIDTH = 30;

/** The balance as steps, from the first entry to now. */
export function BalanceChart({ entries }: { entries: StatementEntry[] }) {
  const now = useNow();
  const hall = useHall();
  const steps = entries.flatMap(({ time, balance }) => (balance === undefined ? [] : [{ time, balance }]));
  // biome-ignore lint/complexity/useMathMinMax: Math.max takes no bigint.
  const highest = steps.reduce((most, { balance }) => (balance > most ? balance : most), 0n);
  const first = steps[0];
  const last = steps.at(-1);
  if (!first || !last || steps.length < 2 || highest === 0n) return null;

  const span = Math.max(now, last.time + 1) - first.time;
  const corners = steps.map(({ time, balance }, position) => {
    const x = (EVEN_WIDTH * position) / steps.length + ((100 - EVEN_WIDTH) * (time - first.time)) / span;
    return `H${x.toFixed(2)}V${100 - Number((balance * 1000n) / highest) / 10}`;
  });
  const line = `M0 100${corners.join("")}H100`;

  return (
    <figure className="space-y-1.5 text-xs text-muted">
      <p className="wrap-anywhere">
        <Words of={t.message("chart.highest", { highest: asNode(<Ether wei={highest} />) })} />
      </p>
      <svg
        role="img"
        aria-label={t("chart.summary", { first: asEther(hall, first.balance), last: asEther(hall, last.balance) })}
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        className="h-24 w-full overflow-visible"
      >
        <path d={`${line}V100Z`} className="fill-accent-soft" />
        <path d="M0 0H100M0 100H100" vectorEffect="non-scaling-stroke" className="stroke-rule" />
        <path d={line} vectorEffect="non-scaling-stroke" strokeWidth={2} className="fill-none stroke-accent" />
      </svg>
      <figcaption className="flex justify-between gap-4">
        <Time time={first.time} show="absolute" />
        <span>{t("chart.now")}</span>
      </figcaption>
    </figure>
  );
}
