import { parseLine } from "@guildhall/sdk";
import { TextAreaField, TextField } from "@/forms/fields";
import { type Draft, isJob, isPrivate } from "./draft";
import { MilestoneFields, MoneyFields } from "./MoneyFields";
import { t } from "./words";

export function DealFields({ draft, isUpgraded }: { draft: Draft; isUpgraded: boolean }) {
  const sort = isJob(draft) ? "job" : draft.kind === "Wager" ? "wager" : "other";
  return (
    <>
      <TextField name="title" label={t("name")} check={parseLine} placeholder={t(`nameExample.${sort}`)} />
      <MoneyFields draft={draft} />
      <TextAreaField
        name="terms"
        holds={isUpgraded && isPrivate(draft) ? "privateBody" : "body"}
        label={t("terms")}
        rows={3}
        hint={t(`termsHint.${sort}`)}
      />
      {draft.kind !== "Wager" && <MilestoneFields draft={draft} />}
    </>
  );
}
