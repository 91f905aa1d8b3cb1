"use client";

import { newAgreementId, planNewAgreement } from "@guildhall/sdk/escrow";
import { useRouter } from "next/navigation";
import { useEffect } from "react";
import { useForm, useWatch } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useHead, useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { Button } from "@/ui/Button";
import { PageHeader } from "@/ui/Page";
import { toast } from "@/ui/toast";
import { SteppedForm } from "@/write/SteppedForm";
import { AGREEMENTS_PATH, agreementPath } from "../paths";
import { DealFields } from "./DealFields";
import { type Draft, draftStore, emptyDraft, readDraft } from "./draft";
import { MoneyFields } from "./MoneyFields";
import { PeopleFields } from "./PeopleFields";
import { TimeFields } from "./TimeFields";
import { t } from "./words";

export function NewAgreement() {
  return (
    <div className="mx-auto max-w-2xl">
      <PageHeader tight back={{ href: AGREEMENTS_PATH, label: t("back") }} title={t("title")} />
      <Loaded query={useHead()} what={t("loading")} rows={8}>
        {() => <AgreementForm />}
      </Loaded>
    </div>
  );
}

function AgreementForm() {
  const hall = useHall();
  const now = useNow();
  const router = useRouter();
  const saved = draftStore(hall);
  const form = useForm<Draft>({ defaultValues: { ...emptyDraft(hall, now), ...saved.get() } });
  useEffect(() => form.watch(() => saved.set(form.getValues())).unsubscribe, [form, saved]);
  const draft = useWatch({ control: form.control }) as Draft;

  const clear = () => {
    const written = form.getValues();
    form.reset(emptyDraft(hall, now));
    toast.message(t("cleared"), { duration: 15_000, action: { label: t("undo"), onClick: () => form.reset(written) } });
  };
  const deal = (
    <>
      <DealFields />
      {draft.title && (
        <Button variant="quiet" small className="-ml-3" onClick={clear}>
          {t("clear")}
        </Button>
      )}
    </>
  );

  return (
    <SteppedForm
      form={form}
      kept
      steps={[
        { title: t("dealStep"), fields: deal },
        { title: t("peopleStep"), fields: <PeopleFields draft={draft} /> },
        { title: t("moneyStep"), fields: <MoneyFields draft={draft} /> },
        { title: t("timeStep"), fields: <TimeFields draft={draft} /> },
      ]}
      plan={async (values, account) => planNewAgreement(hall, { account, ...(await readDraft(hall, values, account)) })}
      onDone={(receipt) => {
        saved.set({});
        if (receipt) router.push(agreementPath(newAgreementId(hall, receipt)));
      }}
    />
  );
}
