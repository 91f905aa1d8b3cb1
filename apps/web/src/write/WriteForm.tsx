import { explainError, type Plan } from "@guildhall/sdk";
import { createContext, type ReactNode, use, useState } from "react";
import { type FieldValues, FormProvider, type Path, type UseFormReturn } from "react-hook-form";
import type { Address } from "viem";
import { Button, type Look } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { Failure } from "@/ui/Failure";
import { useConnectDialog, useViewer } from "@/wallet/viewer";
import { useKeptForm } from "./useKeptForm";
import { useUnsentText } from "./useUnsentText";
import { type ReviewOptions, useReview } from "./WriteProvider";

interface Props<Values extends FieldValues> extends Omit<ReviewOptions, "form"> {
  form: UseFormReturn<Values>;
  /** Whether its page stores the form as a draft of its own. If so, `onDone` also runs for a write mined unseen. */
  kept?: boolean;
  /** An SDK error whose `field` names one of the form's controls is shown at that field; any other, above the button. */
  plan(values: Values, account: Address): Plan | Promise<Plan>;
  /** The button's words. The default is "Review". */
  submit?: string;
  children: ReactNode;
}

/** `name` tells this dialog's form from the page's others, and from another account's. */
const FormDialogContext = createContext<{ name: string; close(): void } | undefined>(undefined);

/** A form that ends in the review dialog. What is typed outlasts Back, a reload and its dialog, until it is sent. */
export function WriteForm<Values extends FieldValues>({
  form,
  kept,
  plan,
  submit = "Review",
  children,
  ...options
}: Props<Values>) {
  const viewer = useViewer();
  const connect = useConnectDialog();
  const review = useReview();
  const dialog = use(FormDialogContext);
  const typed = useUnsentText(kept ? undefined : form, dialog?.name ?? "page");
  const keptOptions = useKeptForm(kept ? form : undefined, options.onDone);
  const [failure, setFailure] = useState<{ error: unknown; account: Address }>();

  const onSubmit = form.handleSubmit(async (values) => {
    setFailure(undefined);
    if (!viewer) return connect();
    const reviewOptions = { onHidden: dialog?.close, form: typed.mark(), ...options, ...keptOptions() };
    try {
      review(await plan(values, viewer), reviewOptions);
    } catch (error) {
      const { field, message } = explainError(error);
      const shown = field && document.getElementsByName(field).length > 0;
      if (shown) form.setError(field as Path<Values>, { message }, { shouldFocus: true });
      else setFailure({ error, account: viewer });
    }
  });

  return (
    <FormProvider {...form}>
      <form noValidate onSubmit={onSubmit} className="space-y-5">
        {typed.restored && (
          <p className="text-sm text-muted">
            This is what you typed here before.{" "}
            <button type="button" className="link min-h-6" onClick={typed.clear}>
              Clear it
            </button>
          </p>
        )}
        {children}
        {failure && failure.account === viewer && <Failure error={failure.error} />}
        <Button type="submit" className="max-sm:w-full" busy={form.formState.isSubmitting}>
          {viewer ? submit : "Connect a wallet to go on"}
        </Button>
      </form>
    </FormProvider>
  );
}

interface DialogProps extends Look {
  label: string;
  /** The default is `label`. */
  title?: string;
  children(close: () => void): ReactNode;
}

/** A button that opens a form in a dialog, which closes if the account changes. */
export function FormDialog({ label, title = label, children, ...look }: DialogProps) {
  const viewer = useViewer();
  const connect = useConnectDialog();
  const [opening, setOpening] = useState<{ by: Address }>();
  if (opening && opening.by !== viewer) setOpening(undefined);
  // A write can end long after its form was closed, and must not close a later one.
  const close = () => setOpening((current) => (current === opening ? undefined : current));
  return (
    <>
      <Button variant="secondary" {...look} onClick={() => (viewer ? setOpening({ by: viewer }) : connect())}>
        {label}
      </Button>
      <Dialog open={opening !== undefined} onClose={close} title={title}>
        <FormDialogContext value={{ name: `${label} ${viewer}`, close }}>{children(close)}</FormDialogContext>
      </Dialog>
    </>
  );
}
