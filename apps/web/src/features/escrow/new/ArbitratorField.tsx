import { sameAddress } from "@guildhall/sdk";
import { listJuries } from "@guildhall/sdk/jury";
import { useState } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { useChainQuery } from "@/chain/queries";
import { JuryChooser, JurySummary } from "@/features/jury";
import { AccountField } from "@/forms/AccountField";
import { Button } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { HelpLink } from "@/ui/HelpLink";
import type { Draft } from "./draft";
import { t } from "./words";

export function ArbitratorField({ offerViewer = false }: { offerViewer?: boolean }) {
  const { setValue } = useFormContext<Draft>();
  const typed = useWatch<Draft, "arbitrator">({ name: "arbitrator" });
  const jury = useChainQuery(["juries"], listJuries).data?.find(({ address }) => sameAddress(address, typed.trim()));
  const [choosing, setChoosing] = useState(false);
  return (
    <div className="space-y-2">
      <AccountField name="arbitrator" label={t("arbitrator")} hint={t("arbitratorHint")} offerViewer={offerViewer} />
      {jury && (
        <div className="rounded-md bg-sunken p-3">
          <JurySummary jury={jury} />
        </div>
      )}
      <div className="flex flex-wrap items-center justify-between gap-2">
        <Button variant="secondary" small onClick={() => setChoosing(true)}>
          {t("chooseJury")}
        </Button>
        <HelpLink topic="arbitrator">{t("arbitratorHelp")}</HelpLink>
      </div>
      <Dialog open={choosing} onClose={() => setChoosing(false)} title={t("chooseJury")}>
        <JuryChooser
          onChoose={(address) => {
            setValue("arbitrator", address, { shouldValidate: true });
            setChoosing(false);
          }}
        />
      </Dialog>
    </div>
  );
}
