import { asText } from "@guildhall/sdk";
import {
  type Agenda,
  type Answer,
  isRanking,
  isUnopposed,
  MOTION,
  markFor,
  mostMarks,
  optionName,
  optionOrder,
  type Question,
  questionRule,
  sideName,
} from "@guildhall/sdk/meetings";
import { lazy, Suspense, useId, useRef } from "react";
import { Skeleton } from "@/ui/Skeleton";
import { UserText } from "@/ui/UserText";
import { Words } from "@/ui/Words";
import { Mark } from "@/voting/Mark";
import { t } from "./words";

const Ranking = lazy(() => import("@/voting/Ranking").then((module) => ({ default: module.Ranking })));

interface Props {
  agenda: Agenda;
  /** Whose order the options are in. */
  voter: Parameters<typeof optionOrder>[2];
  answers: readonly Answer[];
  onChange(answers: Answer[]): void;
}

/** Every question of a paper, to be marked. */
export function Questions({ agenda, voter, answers, onChange }: Props) {
  return (
    <div className="divide-y divide-rule">
      {[...agenda.questions.entries()].map(([position, question]) => (
        <OneQuestion
          key={position}
          number={position + 1}
          question={question}
          order={optionOrder(agenda, position, voter)}
          answer={answers[position] ?? []}
          onChange={(answer) => onChange(answers.with(position, answer))}
        />
      ))}
    </div>
  );
}

interface MarksProps {
  question: Question;
  order: number[];
  answer: Answer;
  onChange(answer: Answer): void;
}

function OneQuestion({ number, ...props }: MarksProps & { number: number }) {
  const { question, answer, onChange } = props;
  const box = useRef<HTMLFieldSetElement>(null);
  const clear = () => {
    onChange([]);
    // The button hides itself, and the focus would go with it.
    box.current?.querySelector<HTMLElement>("input, button")?.focus();
  };
  return (
    <div className="py-4 first:pt-0 last:pb-0">
      <fieldset ref={box} className="min-w-0 space-y-2">
        <legend className="mb-1 overflow-y-clip font-semibold wrap-anywhere">
          <Words of={t.message("numbered", { number, title: asText(question.title) })} />
        </legend>
        {question.text && <UserText text={question.text} />}
        <p className="text-sm text-muted">
          <Words of={questionRule(question)} />
        </p>
        <Marks {...props} />
        <button
          type="button"
          aria-label={t("clearQuestion", { number })}
          onClick={clear}
          className={`link min-h-6 text-sm ${answer.length === 0 ? "invisible" : ""}`}
        >
          {t("clear")}
        </button>
      </fieldset>
    </div>
  );
}

const SIDES = ["for", "against"] as const;

function Marks({ question, order, answer, onChange }: MarksProps) {
  const name = useId();
  const radio = (mark: number) =>
    ({ type: "radio", name, checked: answer.includes(mark), onChange: () => onChange([mark]) }) as const;

  if (question.kind === "motion") {
    return (
      <div className="flex max-w-lg flex-wrap gap-2">
        {Object.values(MOTION).map((mark) => (
          <Mark key={mark} narrow label={optionName(question, mark)} {...radio(mark)} />
        ))}
      </div>
    );
  }
  if (question.kind === "choice") {
    return order.map((number) => <Mark key={number} label={optionName(question, number)} {...radio(number)} />);
  }
  if (isUnopposed(question)) {
    return order.map((number) => {
      const others = answer.filter((mark) => SIDES.every((side) => mark !== markFor(number, side)));
      return (
        <div
          key={number}
          role="radiogroup"
          aria-label={question.options[number - 1]}
          className="flex flex-wrap items-center gap-2"
        >
          <span className="min-w-0 flex-1 basis-32 font-medium wrap-anywhere">
            <Words of={optionName(question, number)} />
          </span>
          <div className="flex gap-2">
            {SIDES.map((side) => (
              <Mark
                key={side}
                narrow
                label={sideName(side)}
                {...radio(markFor(number, side))}
                name={`${name} ${number}`}
                onChange={() => onChange([...others, markFor(number, side)])}
              />
            ))}
          </div>
        </div>
      );
    });
  }
  if (isRanking(question)) {
    return (
      <Suspense fallback={<Skeleton what={t("options")} rows={order.length} />}>
        <Ranking proposals={question.options.map(asText)} order={order} choices={answer} onChange={onChange} />
      </Suspense>
    );
  }
  return (
    <>
      {order.map((number) => {
        const checked = answer.includes(number);
        return (
          <Mark
            key={number}
            type="checkbox"
            label={optionName(question, number)}
            checked={checked}
            disabled={!checked && answer.length >= mostMarks(question)}
            onChange={() => onChange(checked ? answer.filter((other) => other !== number) : [...answer, number])}
          />
        );
      })}
      <p aria-live="polite" className="text-sm text-muted">
        {t("chosen", { count: answer.length })}
      </p>
    </>
  );
}
