import { explainError, type Plan } from "@guildhall/sdk";
import { createContext, use, useState } from "react";
import type { FieldValues, Path, UseFormReturn } from "react-hook-form";
import type { Address } from "viem";
import { Button } from "@/ui/Button";
import { Failure } from "@/ui/Failure";
import { useAsViewer } from "@/wallet/useAsViewer";
import { useViewer } from "@/wallet/viewer";
import { plainError } from "@/words/plain";
import { t } from "./form.words";
import { useKeptForm } from "./useKeptForm";
import { useUnsentText } from "./useUnsentText";
import { type ReviewOptions, useReview } from "./WriteProvider";

export interface WriteFormProps<Values extends FieldValues> extends Omit<ReviewOptions, "form"> {
  form: UseFormReturn<Values>;
  /** Whether its page stores the form as a draft of its own. If so, `onDone` also runs for a write mined unseen. */
  kept?: boolean;
  /** An SDK error whose `field` names one of the form's controls is shown at that field; any other, above the button. */
  plan(values: Values, account: Address): Plan | Promise<Plan>;
  /** The button's words. The default is "Review". */
  submit?: string;
}

/** `name` tells this dialog's form from the page's others, and from another account's. */
export const FormDialogContext = createContext<{ name: string; close(): void } | undefined>(undefined);

/**
 * What a form of one page and a form of steps share: it is kept, checked, planned and handed to the review.
 * @param onRefused Runs once errors are set, before one of their fields takes the focus.
 */
export function useWriteForm<Values extends FieldValues>(
  { form, kept, plan, submit, ...options }: WriteFormProps<Values>,
  onRefused?: () => void,
) {
  const viewer = useViewer();
  const review = useReview();
  const dialog = use(FormDialogContext);
  const typed = useUnsentText(kept ? undefined : form, dialog?.name ?? "page");
  const keptOptions = useKeptForm(kept ? form : undefined, options.onDone);
  const [failure, setFailure] = useState<{ error: unknown; account: Address }>();
  const connectFirst = useAsViewer("form", () => void send());

  const send = form.handleSubmit(async (values) => {
    setFailure(undefined);
    if (!viewer) return connectFirst();
    const reviewOptions = { onHidden: dialog?.close, form: typed.mark(), ...options, ...keptOptions() };
    try {
      review(await plan(values, viewer), reviewOptions);
    } catch (error) {
      const field = explainError(error).field as Path<Values> | undefined;
      if (!field || document.getElementsByName(field).length === 0) return setFailure({ error, account: viewer });
      form.setError(field, { message: plainError(error) });
      onRefused?.();
      form.setFocus(field);
    }
  }, onRefused);

  return {
    send,
    restored: typed.restored && (
      <p className="text-sm text-muted">
        {t("restored")}{" "}
        <button type="button" className="link min-h-6" onClick={typed.clear}>
          {t("clear")}
        </button>
      </p>
    ),
    failure: failure && failure.account === viewer && <Failure error={failure.error} />,
    button: (
      <Button type="submit" busy={form.formState.isSubmitting}>
        {viewer ? (submit ?? t("review")) : t("connect")}
      </Button>
    ),
  };
}
