import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { FieldValues, UseFormReturn } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { keepTyped, typedAt } from "@/storage/typedText";

/** Ticks alone are not kept, since one may be a consent that is asked for each time. */
function changesFrom(blank: FieldValues, values: FieldValues): FieldValues | undefined {
  const changed = Object.entries(values).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(blank[key]));
  return changed.some(([, value]) => typeof value !== "boolean") ? Object.fromEntries(changed) : undefined;
}

/** A later release may have dropped a field, or changed what it holds. */
const fitting = (blank: FieldValues, values: FieldValues) =>
  Object.fromEntries(Object.entries(values).filter(([key, value]) => value?.constructor === blank[key]?.constructor));

/**
 * Keeps what is typed into a form in this browser, and puts it back when the form is next shown.
 *
 * @param name Tells the form from the page's others.
 * @param isSent Whether the text with this mark has been sent, and so must not come back.
 */
export function useTypedText<Values extends FieldValues>(
  form: UseFormReturn<Values> | undefined,
  name: string,
  isSent?: (mark: string) => boolean,
) {
  const hall = useHall();
  const [blank] = useState(() => structuredClone(form?.getValues()));
  const [restored, setRestored] = useState(false);
  const place = useRef("");
  const wasSent = useEffectEvent((mark: string) => isSent?.(mark));

  useEffect(() => {
    if (!form || !blank) return;
    // Read once: by the time that a form is left, the location is the next page's.
    place.current = `${location.pathname}${location.search} ${name}`;
    const typed = typedAt(hall, place.current);
    if (typed && !wasSent(typed.mark)) {
      form.reset({ ...blank, ...fitting(blank, typed.values) }, { keepDefaultValues: true });
      setRestored(true);
    }
    let last = JSON.stringify(form.getValues());
    return form.subscribe({
      formState: { values: true },
      callback({ values }) {
        // It also runs when nothing was edited, which must not replace the text of a write under way.
        if (JSON.stringify(values) === last) return;
        last = JSON.stringify(values);
        keepTyped(hall, place.current, changesFrom(blank, values));
      },
    });
  }, [form, blank, hall, name]);

  return {
    restored,
    mark: () => typedAt(hall, place.current)?.mark,
    clear() {
      form?.reset(blank);
      setRestored(false);
    },
  };
}
