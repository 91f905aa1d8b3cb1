import { explainError, type Plan } from "@guildhall/sdk";
import type { Handed } from "@guildhall/sdk/escrow";
import { useState } from "react";
import { useHall } from "@/chain/hall";
import { Button, type Look } from "@/ui/Button";
import { toast } from "@/ui/toast";
import { Sentences } from "@/ui/Words";
import { t } from "./pending.words";

interface Props extends Look {
  handed: Handed;
  onPlanned(plan: Plan): void;
}

/** Plans sending from the wallet what the relay was given. */
export function SendYourself({ handed, onPlanned, ...look }: Props) {
  const hall = useHall();
  const [busy, setBusy] = useState(false);
  async function plan() {
    setBusy(true);
    try {
      onPlanned(await (await import("./relayed")).planSendYourself(hall, { handed }));
    } catch (error) {
      toast.error(<Sentences of={explainError(error).messages} />, { duration: 15_000 });
    } finally {
      setBusy(false);
    }
  }
  return (
    <Button {...look} small busy={busy} onClick={plan}>
      {t("sendYourself")}
    </Button>
  );
}
