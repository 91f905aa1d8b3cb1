import { useEffect } from "react";
import type { FieldValues, UseFormReturn } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useTypedText } from "@/forms/useTypedText";
import { useStore } from "@/storage/browserStore";
import { forgetTyped, TYPED_MARK } from "@/storage/typedText";
import { isInDoubt, isUnderWay, pendingStore } from "./pending";
import { unmark } from "./useKeptForm";

/**
 * `useTypedText` for a form that ends in a write. Text that is on its way, or may be mined, would invite a second payment,
 * so it comes back only if its write fails.
 */
export function useUnsentText<Values extends FieldValues>(form: UseFormReturn<Values> | undefined, name: string) {
  const hall = useHall();
  const writes = useStore(pendingStore(hall));
  const typed = useTypedText(form, name, (mark) =>
    writes.some((entry) => entry.form === mark && (entry.state === "done" || isUnderWay(entry) || isInDoubt(entry))),
  );
  useEffect(() => {
    for (const { state, form: mark } of writes) {
      if (state !== "done" || !mark?.startsWith(TYPED_MARK)) continue;
      forgetTyped(hall, mark);
      unmark(hall, mark);
    }
  }, [hall, writes]);
  return typed;
}
