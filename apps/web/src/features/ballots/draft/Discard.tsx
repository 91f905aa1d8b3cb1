import { useState } from "react";
import { useHall } from "@/chain/hall";
import { useStore } from "@/storage/browserStore";
import { Button } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { draftsStore } from "./drafts";
import { t } from "./form.words";

/** Forgets what this browser has kept in a slot, after asking. */
export function Discard({ slot, what, onDiscard }: { slot: string; what: "new" | "changes"; onDiscard(): void }) {
  const [asking, setAsking] = useState(false);
  if (!useStore(draftsStore(useHall()))[slot]) return null;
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
