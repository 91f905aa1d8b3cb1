"use client";

import { asText } from "@guildhall/sdk";
import { hasSecondEdition } from "@guildhall/sdk/escrow";
import { useEffect } from "react";
import { useForm, useWatch } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { useChainQuery } from "@/chain/queries";
import { PageHeader } from "@/ui/Page";
import { toast } from "@/ui/toast";
import { Words } from "@/ui/Words";
import { SteppedForm } from "@/write/SteppedForm";
import { AGREEMENTS_PATH } from "../paths";
import { DealFields } from "./DealFields";
import { type Draft, draftStore, emptyDraft } from "./draft";
import { JobChoice } from "./JobChoice";
import { PeopleFields } from "./PeopleFields";
import { TimeFields } from "./TimeFields";
import { useCreation } from "./useCreation";
import { t } from "./words";

export function NewAgreement() {
  return (
    <div className="mx-auto max-w-2xl">
      <PageHeader tight back={{ href: AGREEMENTS_PATH, label: t("back") }} title={t("title")} />
      <Loaded query={useChainQuery(["secondEdition"], hasSecondEdition)} what={t("loading")} rows={8}>
        {(isUpgraded) => <AgreementForm isUpgraded={isUpgraded} />}
      </Loaded>
    </div>
  );
}

function AgreementForm({ isUpgraded }: { isUpgraded: boolean }) {
  const hall = useHall();
  const now = useNow();
  const saved = draftStore(hall);
  const form = useForm<Draft>({ defaultValues: { ...emptyDraft(hall, now), ...saved.get() } });
  useEffect(() => form.watch(() => saved.set(form.getValues())).unsubscribe, [form, saved]);
  const draft = useWatch({ control: form.control }) as Draft;
  const creation = useCreation(draft, isUpgraded);

  const clear = () => {
    const written = form.getValues();
    form.reset(emptyDraft(hall, now));
    toast.message(t("cleared"), { duration: 15_000, action: { label: t("undo"), onClick: () => form.reset(written) } });
  };
  const choice = (
    <>
      {draft.title && (
        <p className="text-sm text-muted">
          <Words of={t.message("unfinished", { title: asText(draft.title) })} />{" "}
          <button type="button" className="link min-h-6" onClick={clear}>
            {t("clear")}
          </button>
        </p>
      )}
      <JobChoice isUpgraded={isUpgraded} />
    </>
  );

  return (
    <SteppedForm
      form={form}
      kept
      steps={[
        { title: t("choiceStep"), fields: choice },
        { title: t(`dealStep.${draft.kind}`), fields: <DealFields draft={draft} isUpgraded={isUpgraded} /> },
        { title: t(`peopleStep.${draft.kind}`), fields: <PeopleFields draft={draft} /> },
        { title: t("timeStep"), fields: <TimeFields draft={draft} isUpgraded={isUpgraded} /> },
      ]}
      {...creation}
    />
  );
}
