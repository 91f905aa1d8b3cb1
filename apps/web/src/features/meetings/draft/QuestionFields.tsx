import { parseLine } from "@guildhall/sdk";
import { MAX_OPTIONS, MAX_QUESTIONS } from "@guildhall/sdk/meetings";
import { ArrowDown, ArrowUp, type LucideIcon, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { useFormContext, useWatch } from "react-hook-form";
import { type FieldProps, SelectField, TextAreaField, TextField } from "@/forms/fields";
import { Button } from "@/ui/Button";
import { HelpLink } from "@/ui/HelpLink";
import { CARD } from "@/ui/Page";
import { OptionFields } from "@/voting/OptionFields";
import { blankQuestion, type Draft, type QuestionDraft } from "./drafts";
import { t } from "./form.words";

const KINDS = ["motion", "choice", "approval", "ranked"] as const;
const RULES = ["majority", "twoThirds", "threeQuarters", "other"] as const;
const WHOLES = ["votes", "present", "roll"] as const;
const METHODS = ["scottish", "meek"] as const;
const BOUNDS = ["atLeast", "moreThan"] as const;

function Pick<Value extends string>({
  values,
  say,
  ...field
}: FieldProps & { values: readonly Value[]; say(value: Value): string }) {
  return (
    <SelectField {...field}>
      {values.map((value) => (
        <option key={value} value={value}>
          {say(value)}
        </option>
      ))}
    </SelectField>
  );
}

export const BoundField = ({ name }: { name: string }) => (
  <Pick name={name} label={t("bound")} values={BOUNDS} say={(bound) => t(`bound.${bound}`)} />
);

export function QuestionFields() {
  const form = useFormContext<Draft>();
  const questions = useWatch<Draft, "questions">({ name: "questions" });

  // Fields are named by their place, so the form starts over when places shift.
  function replace(next: QuestionDraft[], focusOn: number) {
    flushSync(() => form.reset({ ...form.getValues(), questions: structuredClone(next) }));
    document.getElementsByName(`questions.${focusOn}.title`)[0]?.focus();
  }
  const controls = (position: number, question: QuestionDraft) => {
    const others = questions.toSpliced(position, 1);
    const move = (to: number) => questions[to] && (() => replace(others.toSpliced(to, 0, question), to));
    const button = (Icon: LucideIcon, what: "up" | "down" | "remove", onClick: (() => void) | false | undefined) =>
      onClick && (
        <button
          type="button"
          aria-label={t(what, { number: position + 1 })}
          onClick={onClick}
          className="grid size-10 place-items-center rounded-md text-muted hover:bg-sunken"
        >
          <Icon aria-hidden className="size-4" />
        </button>
      );
    return (
      <>
        {button(ArrowUp, "up", move(position - 1))}
        {button(ArrowDown, "down", move(position + 1))}
        {button(Trash2, "remove", others.length > 0 && (() => replace(others, Math.max(0, position - 1))))}
      </>
    );
  };
  return (
    <>
      {[...questions.entries()].map(([position, question]) => (
        <OneQuestion key={position} position={position} question={question}>
          {controls(position, question)}
        </OneQuestion>
      ))}
      <Button
        variant="secondary"
        disabled={questions.length >= MAX_QUESTIONS}
        onClick={() => replace([...questions, blankQuestion()], questions.length)}
      >
        <Plus aria-hidden className="size-4" />
        {t("add")}
      </Button>
    </>
  );
}

interface Props {
  position: number;
  question: QuestionDraft;
}

const PAIR = "grid gap-4 sm:grid-cols-2";

function OneQuestion({ children, ...props }: Props & { children: ReactNode }) {
  const { position, question } = props;
  const name = `questions.${position}`;
  const label = t("question", { number: position + 1 });
  return (
    <fieldset aria-label={label} className={`${CARD} space-y-4 p-4`}>
      <div className="-my-2 flex min-h-10 items-center">
        <h3 className="eyebrow flex-1">{label}</h3>
        {children}
      </div>
      <TextField name={`${name}.title`} label={t("questionTitle")} dir="auto" check={parseLine} />
      <Pick name={`${name}.kind`} label={t("kind")} values={KINDS} say={(kind) => t(`kind.${kind}`)} />
      {question.kind === "motion" ? <MotionFields {...props} /> : <ElectionFields {...props} />}
      <TextAreaField name={`${name}.text`} label={t("questionText")} rows={2} />
    </fieldset>
  );
}

function MotionFields({ position, question }: Props) {
  const name = `questions.${position}`;
  return (
    <>
      <div className={PAIR}>
        <Pick name={`${name}.rule`} label={t("rule")} values={RULES} say={(rule) => t(`rule.${rule}`)} />
        <Pick name={`${name}.needs.of`} label={t("of")} values={WHOLES} say={(of) => t(`of.${of}`)} />
        {question.rule === "other" && (
          <>
            <BoundField name={`${name}.needs.bound`} />
            <TextField name={`${name}.needs.share`} label={t("share")} hint={t("shareHint")} />
          </>
        )}
      </div>
      <HelpLink topic="meeting-motion">{t("motionHelp")}</HelpLink>
    </>
  );
}

function ElectionFields({ position, question: { kind, options, seats } }: Props) {
  const name = `questions.${position}`;
  if (kind === "choice")
    return <OptionFields name={`${name}.options`} label={t("options")} least={2} most={MAX_OPTIONS} />;
  return (
    <>
      <div className={PAIR}>
        <TextField name={`${name}.seats`} label={t("seats")} inputMode="numeric" />
        {kind === "approval" ? (
          <TextField name={`${name}.marks`} label={t("marks")} hint={t("marksHint")} inputMode="numeric" />
        ) : (
          <Pick name={`${name}.method`} label={t("method")} values={METHODS} say={(method) => t(`method.${method}`)} />
        )}
      </div>
      <HelpLink topic="meeting-seats">{t("seatsHelp")}</HelpLink>
      <OptionFields name={`${name}.options`} label={t("candidates")} least={1} most={MAX_OPTIONS} />
      {options.length <= Number(seats) && <p className="text-sm text-muted">{t("unopposed")}</p>}
    </>
  );
}
