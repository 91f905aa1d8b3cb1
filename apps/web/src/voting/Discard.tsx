import { useState } from "react";
import { type Store, useStore } from "@/storage/browserStore";
import { Button } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import type { Drafts } from "./drafts";
import { t } from "./form.words";

interface Props<Draft> {
  store: Store<Drafts<Draft>>;
  slot: string;
  what: "new" | "changes";
  onDiscard(): void;
}

/** Forgets what this browser has kept in a slot, after asking. */
export function Discard<Draft>({ store, slot, what, onDiscard }: Props<Draft>) {
  const [asking, setAsking] = useState(false);
  if (!useStore(store)[slot]) return null;
  const discard = () => {
    setAsking(false);
    onDiscard();
  };
  return (
    <div>
      <Button variant="quiet" small className="-ml-3" onClick={() => setAsking(true)}>
        {t(`discard.${what}`)}
      </Button>
      <Dialog open={asking} onClose={() => setAsking(false)} title={t(`discardAsk.${what}`)}>
        <p>{t("discard.warning")}</p>
        <div className="flex flex-wrap justify-end gap-3">
          <Button variant="secondary" onClick={() => setAsking(false)}>
            {t("discard.keep")}
          </Button>
          <Button variant="danger" onClick={discard}>
            {t("discard.forget")}
          </Button>
        </div>
      </Dialog>
    </div>
  );
}
