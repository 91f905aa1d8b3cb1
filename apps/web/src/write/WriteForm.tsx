import { explainError, type Plan } from "@guildhall/sdk";
import { createContext, type ReactNode, use, useState } from "react";
import { type FieldValues, FormProvider, type Path, type UseFormReturn } from "react-hook-form";
import type { Address } from "viem";
import { Button, type Look } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { Failure } from "@/ui/Failure";
import { useConnectDialog, useViewer } from "@/wallet/viewer";
import { useKeptForm } from "./useKeptForm";
import { type ReviewOptions, useReview } from "./WriteProvider";

interface Props<Values extends FieldValues> extends Omit<ReviewOptions, "form"> {
  form: UseFormReturn<Values>;
  /** Whether the form outlasts a reload. If so, `onDone` also runs for a write that was mined meanwhile. */
  kept?: boolean;
  /** An SDK error whose `field` names one of the form's controls is shown at that field; any other, above the button. */
  plan(values: Values, account: Address): Plan | Promise<Plan>;
  /** The button's words. The default is "Review". */
  submit?: string;
  children: ReactNode;
}

const CloseFormContext = createContext<(() => void) | undefined>(undefined);

/** A form that ends in the review dialog. It keeps what was typed until `onDone` clears it. */
export function WriteForm<Values extends FieldValues>({
  form,
  kept,
  plan,
  submit = "Review",
  children,
  ...options
}: Props<Values>) {
  const [viewer, connect, review] = [useViewer(), useConnectDialog(), useReview()];
  const closeForm = use(CloseFormContext);
  const keptOptions = useKeptForm(kept ? form : undefined, options.onDone);
  const [failure, setFailure] = useState<{ error: unknown; account: Address }>();

  const onSubmit = form.handleSubmit(async (values) => {
    setFailure(undefined);
    if (!viewer) return connect();
    const reviewOptions = { onHidden: closeForm, ...options, ...keptOptions() };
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
  const [viewer, connect] = [useViewer(), useConnectDialog()];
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
        <CloseFormContext value={close}>{children(close)}</CloseFormContext>
      </Dialog>
    </>
  );
}
