import { explainError, type Plan } from "@guildhall/sdk";
import { type ReactNode, useState } from "react";
import type { Address } from "viem";
import { Button, type Look } from "@/ui/Button";
import { toast } from "@/ui/toast";
import { Sentences } from "@/ui/Words";
import { useAsViewer } from "@/wallet/useAsViewer";
import { type ReviewOptions, useReview } from "./WriteProvider";

interface Props extends Look, ReviewOptions {
  plan(account: Address): Plan | Promise<Plan>;
  "aria-label"?: string;
  disabled?: boolean;
  children: ReactNode;
}

/** A write that needs no input. With no wallet connected, it asks for one and then goes on. */
export function WriteButton({ plan, confirmPhrase, sign, onDone, onHidden, ...button }: Props) {
  const review = useReview();
  const [busy, setBusy] = useState(false);

  const start = useAsViewer(button["aria-label"] ?? `${button.children}`, async (viewer) => {
    setBusy(true);
    try {
      review(await plan(viewer), { confirmPhrase, sign, onDone, onHidden });
    } catch (error) {
      toast.error(<Sentences of={explainError(error).messages} />, { duration: 15_000 });
    } finally {
      setBusy(false);
    }
  });
  return <Button {...button} busy={busy} onClick={start} />;
}
