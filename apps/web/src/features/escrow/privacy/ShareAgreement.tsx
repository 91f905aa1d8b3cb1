import { type Agreement, type AgreementRecord, keyOf } from "@guildhall/sdk/escrow";
import { LockKeyhole } from "lucide-react";
import { useState } from "react";
import { useHall } from "@/chain/hall";
import { Button } from "@/ui/Button";
import { CopyLink, copy } from "@/ui/CopyButton";
import { Dialog } from "@/ui/Dialog";
import { HelpLink } from "@/ui/HelpLink";
import { agreementPath } from "../paths";
import { linkTo } from "./keys";
import { t } from "./words";

interface Props {
  agreement: Pick<Agreement, "id" | "jury">;
  record: Pick<AgreementRecord, "privacy"> | undefined;
}

/** Copies an agreement's link. A private one carries its key, so it first says who needs it. */
export function ShareAgreement({ agreement, record }: Props) {
  const key = keyOf(useHall(), record?.privacy);
  const [open, setOpen] = useState(false);
  if (!key) return <CopyLink />;

  const path = agreementPath(agreement.id);
  return (
    <>
      <Button variant="secondary" small onClick={() => setOpen(true)}>
        <LockKeyhole aria-hidden className="size-4" />
        {t("share")}
      </Button>
      <Dialog open={open} onClose={() => setOpen(false)} title={t("shareTitle")} readFirst>
        <p>{t(agreement.jury ? "shareJury" : "sharePerson")}</p>
        <p className="text-sm text-muted">
          {t("shareRisk")} <HelpLink topic="private">{t("help")}</HelpLink>
        </p>
        <input
          readOnly
          aria-label={t("link")}
          value={linkTo(path, key)}
          onFocus={(event) => event.target.select()}
          className="control"
        />
        <div className="grid gap-2">
          <Button onClick={() => copy(linkTo(path, key), t("copied"))}>{t("copy")}</Button>
          <Button variant="quiet" onClick={() => copy(linkTo(path, undefined), t("copiedPlain"))}>
            {t("copyPlain")}
          </Button>
        </div>
      </Dialog>
    </>
  );
}
