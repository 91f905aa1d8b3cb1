import { explainError, type Plan } from "@guildhall/sdk";
import { type ReactNode, useState } from "react";
import { toast } from "sonner";
import type { Address } from "viem";
import { Button, type Look } from "@/ui/Button";
import { useConnectDialog, useViewer } from "@/wallet/viewer";
import { type ReviewOptions, useReview } from "./WriteProvider";

interface Props extends Look, ReviewOptions {
  plan(account: Address): Plan | Promise<Plan>;
  "aria-label"?: string;
  disabled?: boolean;
  children: ReactNode;
}

/** A write that needs no input. With no wallet connected, it asks for one. */
export function WriteButton({ plan, confirmPhrase, sign, onDone, onHidden, ...button }: Props) {
  const viewer = useViewer();
  const connect = useConnectDialog();
  const review = useReview();
  const [busy, setBusy] = useState(false);

  const start = async () => {
    if (!viewer) return connect();
    setBusy(true);
    try {
      review(await plan(viewer), { confirmPhrase, sign, onDone, onHidden });
    } catch (error) {
      toast.error(explainError(error).message, { duration: 15_000 });
    } finally {
      setBusy(false);
    }
  };
  return <Button {...button} busy={busy} onClick={start} />;
}
