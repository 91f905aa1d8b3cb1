import { type ReactNode, type SubmitEvent, useEffect, useRef } from "react";
import { flushSync } from "react-dom";
import { type FieldValues, FormProvider, type Path } from "react-hook-form";
import { Button } from "@/ui/Button";
import { MainAction } from "@/ui/MainAction";
import { t } from "./form.words";
import { useStep } from "./useStep";
import { useWriteForm, type WriteFormProps } from "./useWriteForm";

export interface FormStep {
  title: string;
  fields: ReactNode;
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
  const { step, advance, show } = useStep(steps.length);
  const sections = useRef<(HTMLElement | null)[]>([]);
  const namesIn = (position: number) =>
    [...(sections.current[position]?.querySelectorAll("[name]") ?? [])].map(
      (control) => control.getAttribute("name") as Path<Values>,
    );
  const isRefused = (position: number) => namesIn(position).some((name) => form.getFieldState(name).invalid);

  const onDone: typeof props.onDone = (receipt) => {
    show(0);
    props.onDone?.(receipt);
  };
  const { send, restored, failure, button } = useWriteForm({ ...props, onDone }, () => {
    const refused = steps.findIndex((_, position) => isRefused(position));
    if (refused >= 0) flushSync(() => show(refused));
  });

  const shown = useRef(step);
  useEffect(() => {
    if (shown.current === step) return;
    shown.current = step;
    scrollTo(0, 0);
    sections.current[step]?.querySelector("h2")?.focus({ preventScroll: true });
  }, [step]);

  const isLast = step === steps.length - 1;
  async function next(event: SubmitEvent) {
    event.preventDefault();
    const names = namesIn(step);
    const isSound = names.length === 0 || (await form.trigger(names, { shouldFocus: true }));
    // A second press can come while the first is being checked.
    if (isSound && shown.current === step) advance();
  }

  return (
    <FormProvider {...form}>
      <form noValidate onSubmit={isLast ? send : next} className="space-y-5">
        <div aria-hidden className="flex gap-1.5">
          {steps.map(({ title }, position) => (
            <div key={title} className={`h-1 flex-1 rounded-full ${position <= step ? "bg-accent" : "bg-rule"}`} />
          ))}
        </div>
        {restored}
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
            <Button variant="secondary" onClick={() => show(step - 1)}>
              {t("back")}
            </Button>
          )}
          {isLast ? button : <Button type="submit">{t("next")}</Button>}
        </MainAction>
      </form>
    </FormProvider>
  );
}
