import { ChoiceField } from "@/forms/fields";
import { KINDS } from "./draft";
import { t } from "./words";

export function JobChoice({ isUpgraded }: { isUpgraded: boolean }) {
  const choices = KINDS.filter((kind) => isUpgraded || kind !== "Link").map((kind) => ({
    value: kind,
    label: t(`kind.${kind}`),
    hint: t(`kindHint.${kind}`),
  }));
  return (
    <>
      <ChoiceField name="kind" label={t("kind")} choices={choices} stacked />
      {!isUpgraded && <p className="text-sm text-muted">{t("notUpgraded")}</p>}
    </>
  );
}
