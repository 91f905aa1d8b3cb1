import { type ReactNode, useState } from "react";
import { type FieldValues, FormProvider } from "react-hook-form";
import type { Address } from "viem";
import { Button, type Look } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { MainAction } from "@/ui/MainAction";
import { useAsViewer } from "@/wallet/useAsViewer";
import { useViewer } from "@/wallet/viewer";
import { FormDialogContext, useWriteForm, type WriteFormProps } from "./useWriteForm";

interface Props<Values extends FieldValues> extends WriteFormProps<Values> {
  /** For a form that is not what its page is for, so that its button stays where it is. */
  aside?: boolean;
  children: ReactNode;
}

/** A form that ends in the review dialog. What is typed outlasts Back, a reload and its dialog, until it is sent. */
export function WriteForm<Values extends FieldValues>({ aside, children, ...props }: Props<Values>) {
  const { send, restored, failure, button } = useWriteForm(props);
  return (
    <FormProvider {...props.form}>
      <form noValidate onSubmit={send} className="space-y-5">
        {restored}
        {children}
        {failure}
        {aside ? button : <MainAction>{button}</MainAction>}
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
  const [opening, setOpening] = useState<{ by: Address }>();
  const open = useAsViewer(label, (by) => setOpening({ by }));
  if (opening && opening.by !== viewer) setOpening(undefined);
  // A write can end long after its form was closed, and must not close a later one.
  const close = () => setOpening((current) => (current === opening ? undefined : current));
  return (
    <>
      <Button variant="secondary" {...look} onClick={open}>
        {label}
      </Button>
      <Dialog open={opening !== undefined} onClose={close} title={title}>
        <FormDialogContext value={{ name: `${label} ${viewer}`, close }}>{children(close)}</FormDialogContext>
      </Dialog>
    </>
  );
}
