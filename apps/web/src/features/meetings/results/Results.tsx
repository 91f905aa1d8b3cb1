import { asWeight, sortByVotes } from "@guildhall/sdk/ballots";
import {
  describeMark,
  isUnopposed,
  type Minutes,
  optionName,
  type Question,
  type QuestionResult,
  resultMessage,
  resultNotes,
  sideName,
} from "@guildhall/sdk/meetings";
import { ScrollText } from "lucide-react";
import { lazy, Suspense } from "react";
import { ButtonLink } from "@/ui/Button";
import { Badge } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { Sentences, Words } from "@/ui/Words";
import { Bars } from "@/voting/Bars";
import { percentOf } from "@/voting/Track";
import { minutesPath } from "../paths";
import type { Held } from "../WithMeeting";
import { Agreement, Counted } from "./Counted";
import { Numbered } from "./Declared";
import { StvRounds } from "./StvRounds";
import { t } from "./words";

const Scrutiny = lazy(async () => ({ default: (await import("../secret/Scrutiny")).Scrutiny }));

export function Results(held: Held) {
  const toMinutes = (
    <ButtonLink variant="secondary" small href={minutesPath(held.meeting.id)}>
      <ScrollText aria-hidden className="size-4" />
      {t("minutes")}
    </ButtonLink>
  );
  return (
    <Card title={t("title")} action={toMinutes}>
      <Counted {...held}>
        {(minutes) => (
          <>
            <Agreement minutes={minutes} />
            {[...minutes.agenda.questions.entries()].map(([position, question]) => (
              <OneResult key={position} minutes={minutes} position={position} question={question} />
            ))}
            <Suspense>{minutes.record.opened && <Scrutiny {...held} minutes={minutes} />}</Suspense>
          </>
        )}
      </Counted>
    </Card>
  );
}

export interface ResultProps {
  minutes: Minutes;
  position: number;
  question: Question;
}

/** A question's result in words, and what else the minutes say of it. */
export function InWords({ minutes, position }: ResultProps) {
  return (
    <>
      <p data-testid="result" className="font-semibold wrap-anywhere">
        <Words of={resultMessage(minutes, position)} />
      </p>
      <p className="text-sm wrap-anywhere empty:hidden">
        <Sentences of={resultNotes(minutes, position)} />
      </p>
    </>
  );
}

/** The name of what a mark was for. */
export function markName(question: Question, mark: number) {
  const { option, side } = describeMark(question, mark);
  const name = optionName(question, option);
  return side ? t.message("side", { name, side: sideName(side) }) : name;
}

/** A question's marks in the order in which its figures are shown. */
export function marksOf(question: Question, { tallies }: QuestionResult): number[] {
  const marks = tallies.map((_, place) => place + 1);
  return question.kind === "motion" || isUnopposed(question) ? marks : sortByVotes(marks, tallies);
}

function OneResult(props: ResultProps) {
  const { minutes, position, question } = props;
  const result = minutes.results[position];
  return (
    <section aria-label={question.title} className="grid gap-x-8 gap-y-3 border-t border-rule pt-4 md:grid-cols-2">
      <div className="min-w-0 space-y-1.5">
        <h3 className="overflow-y-clip text-muted wrap-anywhere">
          <Numbered position={position} title={question.title} />
        </h3>
        <InWords {...props} />
      </div>
      <div className="min-w-0 space-y-3">
        {result?.stv ? (
          <StvRounds question={question} count={result.stv} roll={minutes.members} />
        ) : (
          result && <Totals {...props} result={result} />
        )}
      </div>
    </section>
  );
}

function Totals({ minutes, position, question, result }: ResultProps & { result: QuestionResult }) {
  const { tallies, winners, bar, outcome } = result;
  const bars = marksOf(question, result).map((number) => {
    const { option, side } = describeMark(question, number);
    const hasWon = winners.includes(option) && side !== "against";
    return {
      number,
      label: markName(question, number),
      weight: tallies[number - 1] ?? 0n,
      badge: hasWon && <Badge tone="accent">{t(question.kind === "choice" ? "chosen" : "elected")}</Badge>,
      dim: question.kind === "motion" ? number > 1 || outcome !== "Carried" : !hasWon,
    };
  });
  const whole = bar?.whole ?? minutes.turnout - (result.blank ?? 0n);
  // Where abstentions are no part of the whole, they have no share of it.
  const shown = question.kind === "motion" && bar && question.needs.of === "votes" ? bars.slice(0, 2) : bars;
  const hasLine = bar && bar.needed <= whole;
  return (
    <>
      <Bars
        label={t("votes", { number: position + 1 })}
        bars={shown}
        whole={whole}
        scale={minutes.members}
        mark={hasLine ? percentOf(bar.needed, whole) : undefined}
      />
      {hasLine && (
        <p className="text-sm text-muted">{t("neededLine", { needed: asWeight(bar.needed, minutes.members) })}</p>
      )}
    </>
  );
}
