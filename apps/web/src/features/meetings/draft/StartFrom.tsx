import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { useHall } from "@/chain/hall";
import { Button, type Look } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { toast } from "@/ui/toast";
import { NEW } from "@/voting/drafts";
import { plainError } from "@/words/plain";
import { NEW_MEETING_PATH } from "../paths";
import { type Draft, draftsStore, saveDraft } from "./drafts";
import { t } from "./words";

/** Opens the form for a new meeting with a draft in it, after asking if that would replace an unfinished one. */
export function StartFrom({ make, children, ...look }: Look & { make(): Draft | Promise<Draft>; children: ReactNode }) {
  const hall = useHall();
  const router = useRouter();
  const [busy, setBusy] = useState(false);
  const [asking, setAsking] = useState(false);

  async function start() {
    setAsking(false);
    setBusy(true);
    try {
      saveDraft(hall, NEW, await make());
      router.push(NEW_MEETING_PATH);
    } catch (error) {
      toast.error(plainError(error), { duration: 15_000 });
      setBusy(false);
    }
  }
  return (
    <>
      <Button
        variant="secondary"
        {...look}
        busy={busy}
        onClick={() => (draftsStore(hall).get()[NEW] ? setAsking(true) : start())}
      >
        {children}
      </Button>
      <Dialog open={asking} onClose={() => setAsking(false)} title={t("replaceAsk")}>
        <p>{t("replaceBody")}</p>
        <div className="flex flex-wrap justify-end gap-3">
          <Button variant="secondary" onClick={() => setAsking(false)}>
            {t("keep")}
          </Button>
          <Button variant="danger" onClick={start}>
            {t("replace")}
          </Button>
        </div>
      </Dialog>
    </>
  );
}
