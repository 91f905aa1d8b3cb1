import type { StvRound } from "@guildhall/sdk";
import { formatWeight } from "@guildhall/sdk/ballots";
import { optionName, type QuestionResult, roundScale } from "@guildhall/sdk/meetings";
import type { ReactNode } from "react";
import { Words } from "@/ui/Words";
import { markName, marksOf, type ResultProps } from "./Results";
import type { StvProps } from "./StvRounds";
import { t } from "./words";

/** As many as fit across a printed page. */
const ROUNDS_ACROSS = 6;

interface Line {
  name: ReactNode;
  figures: string[];
  isStrong?: boolean;
}

function Table({ label, headings, lines }: { label: string; headings: string[]; lines: Line[] }) {
  const [first, ...others] = headings;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: on a phone it scrolls sideways, and the keyboard must be able to
    <section aria-label={label} tabIndex={0} className="break-inside-avoid overflow-x-auto">
      <table className="w-full text-sm">
        <thead>
          <tr className="border-b border-edge text-muted">
            <th className="py-1 text-left font-normal">{first}</th>
            {others.map((heading) => (
              <th key={heading} className="py-1 pl-4 text-right font-normal whitespace-nowrap">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="divide-y divide-rule">
          {[...lines.entries()].map(([place, { name, figures, isStrong }]) => (
            <tr key={place} className={isStrong ? "font-semibold" : undefined}>
              <th scope="row" className="min-w-28 py-1 text-left [font-weight:inherit] wrap-anywhere">
                {name}
              </th>
              {[...figures.entries()].map(([column, figure]) => (
                <td key={column} className="py-1 pl-4 text-right whitespace-nowrap">
                  {figure}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function TotalsTable({ minutes, position, question, result }: ResultProps & { result: QuestionResult }) {
  const lines = marksOf(question, result).map((mark) => ({
    name: <Words of={markName(question, mark)} />,
    figures: [formatWeight(result.tallies[mark - 1] ?? 0n, minutes.members)],
    isStrong: result.winners.includes(mark),
  }));
  return <Table label={t("votes", { number: position + 1 })} headings={[t("option"), t("total")]} lines={lines} />;
}

/** Every candidate's total in every round, as returning officers print it. */
export function RoundTables({ question, count: { rounds, winners }, roll }: StvProps) {
  const starts = rounds.flatMap((_, place) => (place % ROUNDS_ACROSS === 0 ? place : []));
  return starts.map((start) => {
    const shown = rounds.slice(start, start + ROUNDS_ACROSS);
    const across = (weightIn: (round: StvRound) => bigint | undefined) =>
      shown.map(weightIn).map((weight) => (weight === undefined ? "" : formatWeight(weight, roundScale(roll))));
    const candidates = (shown[0]?.standing ?? []).map((number) => ({
      name: <Words of={optionName(question, number)} />,
      figures: across(({ standing, tallies }) => (standing.includes(number) ? tallies[number - 1] : undefined)),
      isStrong: winners.includes(number),
    }));
    const rest = [
      { name: t("noChoiceLeft"), figures: across(({ exhausted }) => exhausted) },
      { name: t("rounding"), figures: across(({ lostToRounding }) => lostToRounding) },
      { name: t("quota"), figures: across(({ quota }) => quota) },
    ];
    const headings = [t("candidate"), ...shown.map((_, place) => t("round", { round: start + place + 1 }))];
    const label = `${question.title}: ${t("roundsTable", { from: start + 1, to: start + shown.length })}`;
    return <Table key={start} label={label} headings={headings} lines={[...candidates, ...rest]} />;
  });
}
