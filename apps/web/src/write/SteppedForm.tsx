import { explainError } from "@guildhall/sdk";
import { type ReactNode, type SubmitEvent, useEffect, useRef, useState } from "react";
import { type FieldValues, FormProvider, type Path } from "react-hook-form";
import { Button } from "@/ui/Button";
import { MainAction } from "@/ui/MainAction";
import { plainError } from "@/words/plain";
import { t } from "./form.words";
import { useStep } from "./useStep";
import { useWriteForm, type WriteFormProps } from "./useWriteForm";

export interface FormStep {
  title: string;
  fields: ReactNode;
  /** What no field can check alone. An SDK error whose `field` is on this step holds it; any other is the plan's. */
  check?(): unknown;
}

const nameOf = <Values extends FieldValues>(control: Element) => control.getAttribute("name") as Path<Values>;

/** Gives a control the focus, even one that was folded away, with its label and its error in view. */
function pointAt(control: HTMLElement): void {
  for (let fold = control.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
    fold.open = true;
  }
  control.focus({ preventScroll: true });
  control.scrollIntoView({ block: "center" });
}

/**
 * A long form, a few questions at a time. A step is checked before it is left, and a later refusal leads back to its
 * field. Steps that are not showing stay in the page, hidden, so they keep what was typed.
 */
export function SteppedForm<Values extends FieldValues>({
  steps,
  ...props
}: WriteFormProps<Values> & { steps: FormStep[] }) {
  const { form } = props;
  const { step, advance, returnTo } = useStep(steps.length);
  const [checking, setChecking] = useState(false);
  const sections = useRef<(HTMLElement | null)[]>([]);
  const controlsIn = (position: number) => [
    ...(sections.current[position]?.querySelectorAll<HTMLElement>("[name]") ?? []),
  ];
  const refusedIn = (position: number) =>
    controlsIn(position).find((control) => form.getFieldState(nameOf<Values>(control)).invalid);

  /** The refused field that the next step to show opens at. */
  const awaited = useRef<HTMLElement>(undefined);
  function showRefusal(position: number) {
    const control = refusedIn(position);
    if (!control) return;
    if (position === step) return pointAt(control);
    awaited.current = control;
    void returnTo(position);
  }

  // The page that follows takes the steps' place in the history, so Back never leads into the middle of an empty form.
  const onDone: typeof props.onDone = (receipt) => void returnTo(0).then(() => props.onDone?.(receipt));
  const { send, restored, failure, button } = useWriteForm({ ...props, onDone }, () =>
    showRefusal(steps.findIndex((_, position) => refusedIn(position))),
  );

  const shown = useRef(step);
  useEffect(() => {
    if (shown.current === step) return;
    shown.current = step;
    scrollTo(0, 0);
    if (awaited.current) pointAt(awaited.current);
    else sections.current[step]?.querySelector("h2")?.focus({ preventScroll: true });
    awaited.current = undefined;
  }, [step]);

  async function checkStep() {
    const names = controlsIn(step).map(nameOf<Values>);
    form.clearErrors(names);
    if (names.length > 0 && !(await form.trigger(names))) return;
    try {
      await steps[step]?.check?.();
    } catch (error) {
      const field = names.find((name) => name === explainError(error).field);
      if (field) form.setError(field, { message: plainError(error) });
    }
  }

  const isLast = step === steps.length - 1;
  async function next(event: SubmitEvent) {
    event.preventDefault();
    if (checking) return;
    setChecking(true);
    await checkStep().finally(() => setChecking(false));
    // Back can be pressed while a step is being checked.
    if (shown.current !== step) return;
    if (refusedIn(step)) showRefusal(step);
    else advance();
  }

  return (
    <FormProvider {...form}>
      <form noValidate onSubmit={isLast ? send : next} className="space-y-5">
        <div aria-hidden className="flex gap-1.5">
          {steps.map(({ title }, position) => (
            <div key={title} className={`h-1 flex-1 rounded-full ${position <= step ? "bg-accent" : "bg-rule"}`} />
          ))}
        </div>
        {step === 0 && restored}
        {steps.map(({ title, fields }, position) => (
          <section
            key={title}
            aria-label={title}
            hidden={position !== step}
            ref={(section) => {
              sections.current[position] = section;
            }}
            className="space-y-5"
          >
            <h2 tabIndex={-1} className="text-lg font-semibold outline-none">
              <span className="eyebrow block">{t("step", { position: position + 1, count: steps.length })}</span>{" "}
              {title}
            </h2>
            {fields}
          </section>
        ))}
        {isLast && failure}
        <MainAction>
          {step > 0 && (
            <Button variant="secondary" onClick={() => returnTo(step - 1)}>
              {t("back")}
            </Button>
          )}
          {isLast ? (
            button
          ) : (
            <Button type="submit" busy={checking}>
              {t("next")}
            </Button>
          )}
        </MainAction>
      </form>
    </FormProvider>
  );
}
