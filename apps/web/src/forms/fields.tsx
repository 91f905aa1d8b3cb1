import { checkRoom, describeRoom, parseLine, type TextKind, westernDigits } from "@guildhall/sdk";
import { type ComponentProps, type ReactNode, useId } from "react";
import { type FieldError, get, useFormContext, useFormState, useWatch } from "react-hook-form";
import { plain, plainError } from "@/words/plain";
import { afterPress } from "./afterPress";

export interface FieldProps {
  /** The value's name in the form. An SDK error with this `field` is shown here. */
  name: string;
  label: string;
  hint?: ReactNode;
  /** An SDK parser. What it throws is the field's error. */
  check?: ((text: string) => unknown) | undefined;
  /** Limits the text, and shows the room left near the limit. A field that `parseLine` checks holds a line. */
  holds?: TextKind | undefined;
  /** For a text field. Runs after a person has changed the value, and not when the form sets it. */
  onTyped?: (() => void) | undefined;
}

function Room({ name, kind }: { name: string; kind: TextKind }) {
  const room = describeRoom(useWatch({ name }) ?? "", kind);
  return room && <p className="text-muted">{plain(room)}</p>;
}

/**
 * Ties a control to the form, and to its label, hint and error. What was typed is checked on leaving the field, and an
 * empty field only on submitting.
 *
 * @param isNumber Gives the form the digits 0 to 9, whatever script they were typed in.
 */
export function useField({ name, label, hint, check, holds, onTyped }: FieldProps, isNumber = false) {
  const { register, getValues, getFieldState, setError, clearErrors } = useFormContext();
  const { errors, isSubmitted } = useFormState({ name });
  const error = (get(errors, name) as FieldError | undefined)?.message;
  const id = useId();
  const kind = holds ?? (check === parseLine ? "line" : undefined);
  const validate = async (value: string) => {
    try {
      await check?.(value ?? "");
      if (kind) checkRoom(value ?? "", kind);
      return true;
    } catch (refusal) {
      return plainError(refusal);
    }
  };
  // It only ever adds an error. One that the plan put here is beyond `check`, and must stay.
  const checkOnLeaving = async (input: Element) => {
    const value: unknown = getValues(name);
    if (typeof value !== "string" || value === "") return;
    const message = await validate(value);
    const stands = input.isConnected && getValues(name) === value && !getFieldState(name).error;
    if (message !== true && stands) setError(name, { type: "validate", message });
  };

  const control = {
    id,
    "aria-invalid": error !== undefined,
    "aria-describedby": `${id}-note`,
    ...register(name, {
      validate,
      ...(isNumber && { setValueAs: (value: unknown) => (typeof value === "string" ? westernDigits(value) : value) }),
      onBlur: ({ target }: { target: Element }) => afterPress(() => checkOnLeaving(target)),
      onChange() {
        // Once submitted, the form checks each change by itself.
        if (error && !isSubmitted) clearErrors(name);
        onTyped?.();
      },
    }),
  };
  const note = (
    <div id={`${id}-note`} className="space-y-1 text-sm empty:hidden">
      {error && (
        <p role="alert" className="font-medium text-danger">
          {error}
        </p>
      )}
      {hint && <div className="text-muted">{hint}</div>}
      {kind && !error && <Room name={name} kind={kind} />}
    </div>
  );
  const frame = (input: ReactNode) => (
    <div className="min-w-0 space-y-1.5">
      <label htmlFor={id} className="block text-sm font-medium">
        {label}
      </label>
      {input}
      {note}
    </div>
  );
  return { control, frame, note };
}

type Extra<Tag extends "input" | "textarea" | "select"> = Omit<ComponentProps<Tag>, "name">;

export function TextField({
  name,
  label,
  hint,
  check,
  holds,
  onTyped,
  unit,
  ...rest
}: FieldProps & Extra<"input"> & { unit?: ReactNode }) {
  const isNumber = rest.inputMode === "decimal" || rest.inputMode === "numeric";
  const { control, frame } = useField({ name, label, hint, check, holds, onTyped }, isNumber);
  return frame(
    <div className="flex items-center gap-3">
      <input autoComplete="off" className="control" {...rest} {...control} />
      {unit && <span className="flex shrink-0 items-center gap-2 text-muted">{unit}</span>}
    </div>,
  );
}

export function TextAreaField({ name, label, hint, check, holds, ...rest }: FieldProps & Extra<"textarea">) {
  const { control, frame } = useField({ name, label, hint, check, holds });
  return frame(<textarea rows={4} dir="auto" className="control block" {...rest} {...control} />);
}

export function SelectField({ name, label, hint, check, ...rest }: FieldProps & Extra<"select">) {
  const { control, frame } = useField({ name, label, hint, check });
  return frame(<select className="control" {...rest} {...control} />);
}

export function CheckField(props: FieldProps) {
  const { control, note } = useField(props);
  return (
    <div className="flex gap-2.5">
      <input type="checkbox" className="size-6 shrink-0" {...control} />
      <div className="min-w-0">
        <label htmlFor={control.id}>{props.label}</label>
        {note}
      </div>
    </div>
  );
}

interface Choice {
  value: string;
  label: string;
  hint?: ReactNode;
}

/** Radio buttons as cards. */
export function ChoiceField({ choices, stacked, ...props }: FieldProps & { choices: Choice[]; stacked?: boolean }) {
  const { control, note } = useField(props);
  const { id, "aria-invalid": _, ...radio } = control;
  return (
    <fieldset className="min-w-0 space-y-1.5">
      <legend className="text-sm font-medium">{props.label}</legend>
      <div className={`grid gap-2 ${stacked ? "" : "sm:auto-cols-fr sm:grid-flow-col"}`}>
        {choices.map(({ value, label, hint }) => (
          <label
            key={value}
            className="flex cursor-pointer gap-2.5 rounded-md border border-rule p-3 hover:border-edge has-checked:border-accent has-checked:bg-accent-soft"
          >
            <input
              type="radio"
              value={value}
              className="mt-1 size-4 shrink-0"
              {...radio}
              aria-labelledby={`${id}-${value}`}
              aria-describedby={`${id}-${value}-hint`}
            />
            <span className="min-w-0">
              <span id={`${id}-${value}`} className="block font-medium">
                {label}
              </span>
              <span id={`${id}-${value}-hint`} className="block text-sm text-muted">
                {hint}
              </span>
            </span>
          </label>
        ))}
      </div>
      {note}
    </fieldset>
  );
}
