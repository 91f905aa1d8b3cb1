import { parseLine } from "@guildhall/sdk";
import { ChoiceField, TextAreaField, TextField } from "@/forms/fields";
import { KINDS } from "./draft";
import { t } from "./words";

export function DealFields() {
  const kinds = KINDS.map((kind) => ({ value: kind, label: t(`kind.${kind}`), hint: t(`kindHint.${kind}`) }));
  return (
    <>
      <ChoiceField name="kind" label={t("kind")} choices={kinds} />
      <TextField name="title" label={t("name")} check={parseLine} />
      <TextAreaField name="terms" holds="body" label={t("terms")} rows={5} hint={t("termsHint")} />
    </>
  );
}
