"use client";

import { parseLine, resolveAccount } from "@guildhall/sdk";
import { CLAIM_DAYS, newBankAddress, planNewBank } from "@guildhall/sdk/bank";
import { useRouter } from "next/navigation";
import { useForm, useWatch } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { AccountField } from "@/forms/AccountField";
import { CheckField, ChoiceField, TextField } from "@/forms/fields";
import { HelpLink } from "@/ui/HelpLink";
import { Card, PageHeader } from "@/ui/Page";
import { SteppedForm } from "@/write/SteppedForm";
import { t } from "./new.words";
import { BANKS_PATH, bankPath } from "./paths";

const BLANK = { name: "", forAnother: false, owner: "", ending: "claims", claimDays: `${CLAIM_DAYS.usual}` };

/** Zero has a choice of its own, so that an empty or mistyped field can never mean "no claim period". */
const daysIn = (text: string) => Number(text) || Number.NaN;

export function NewBank() {
  const hall = useHall();
  const router = useRouter();
  const form = useForm({ defaultValues: BLANK });

  return (
    <div className="max-w-2xl">
      <PageHeader tight back={{ href: BANKS_PATH, label: t("back") }} title={t("title")} />
      <Card>
        <SteppedForm
          form={form}
          steps={[
            { title: t("step.basics"), fields: <BasicFields /> },
            { title: t("step.ending"), fields: <EndingFields /> },
          ]}
          plan={async (values, account) =>
            planNewBank(hall, {
              account,
              name: values.name,
              claimDays: values.ending === "none" ? 0 : daysIn(values.claimDays),
              owner: values.forAnother ? await resolveAccount(hall, values.owner) : account,
            })
          }
          onDone={(receipt) => receipt && router.push(bankPath(newBankAddress(hall, receipt)))}
        />
      </Card>
    </div>
  );
}

function BasicFields() {
  const forAnother = useWatch<typeof BLANK, "forAnother">({ name: "forAnother" });
  return (
    <>
      <p className="text-sm text-muted">{t("lead")}</p>
      <TextField name="name" label={t("name")} hint={t("name.hint")} check={parseLine} />
      <CheckField name="forAnother" label={t("forAnother")} />
      {forAnother && <AccountField name="owner" label={t("owner")} />}
    </>
  );
}

function EndingFields() {
  const ending = useWatch<typeof BLANK, "ending">({ name: "ending" });
  const choices = [
    { value: "claims", label: t("ending.claims"), hint: t("ending.claimsHint") },
    { value: "none", label: t("ending.none"), hint: t("ending.noneHint") },
  ];
  return (
    <>
      <ChoiceField name="ending" label={t("ending")} choices={choices} />
      {ending === "claims" && (
        <TextField
          name="claimDays"
          label={t("claimDays")}
          unit={t("claimDays.unit")}
          inputMode="numeric"
          hint={t("claimDays.hint", { min: CLAIM_DAYS.min, max: CLAIM_DAYS.max })}
        />
      )}
      <HelpLink topic="bank-destroyed">{t("help")}</HelpLink>
    </>
  );
}
