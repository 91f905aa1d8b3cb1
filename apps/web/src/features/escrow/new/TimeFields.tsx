import type { Message, Unit } from "@guildhall/sdk";
import { describeFee, noDeadlineRisk, parseFee, RULING_DAYS } from "@guildhall/sdk/escrow";
import { CheckField, ChoiceField, TextField } from "@/forms/fields";
import { TimeField } from "@/forms/TimeField";
import { HelpLink } from "@/ui/HelpLink";
import { Notice } from "@/ui/Notice";
import { Sentences, Words } from "@/ui/Words";
import { type Draft, hasOneStake, payByBox, stakesOf } from "./draft";
import { useDraftAsset } from "./MoneyFields";
import { t } from "./words";

function feeInFigures(draft: Draft, unit: Unit | undefined): Message {
  try {
    const feeBps = parseFee(draft.feeBps);
    if (unit && feeBps > 0) {
      const { firstStake, secondStake } = stakesOf(draft, unit);
      return describeFee(firstStake + secondStake, unit, feeBps);
    }
  } catch {
    // Half-typed. The fields say what is wrong.
  }
  return t.message("feeOffTheTop");
}

export function TimeFields({ draft }: { draft: Draft }) {
  const unit = useDraftAsset(draft);
  const isPurchase = draft.kind === "Purchase";
  return (
    <>
      {!draft.noDeadline && <TimeField name="deadline" label={t("deadline")} />}
      {!draft.noDeadline && hasOneStake(draft) && (
        <ChoiceField
          name="atDeadline"
          label={t("atDeadline")}
          choices={[
            { value: "back", label: t(isPurchase ? "backToBuyer" : "backToFirst"), hint: t("backHint") },
            { value: "second", label: t(isPurchase ? "toSeller" : "toSecond"), hint: t("onwardHint") },
          ]}
        />
      )}
      <div className="flex flex-wrap items-center justify-between gap-2">
        <CheckField name="noDeadline" label={t("noDeadline")} />
        <HelpLink topic="deadline">{t("deadlineHelp")}</HelpLink>
      </div>
      {draft.noDeadline && (
        <Notice tone="warn">
          <Words of={noDeadlineRisk()} />
        </Notice>
      )}
      <CheckField
        key={payByBox(draft)}
        name={payByBox(draft)}
        label={t("hasPayBy")}
        hint={draft.kind === "Wager" && t("payByHint")}
      />
      {draft[payByBox(draft)] && <TimeField name="payBy" label={t("payBy")} />}
      <div className="grid gap-4 border-t border-rule pt-5 sm:grid-cols-2">
        <TextField
          name="rulingDays"
          label={t("rulingDays")}
          inputMode="numeric"
          unit={t("days")}
          hint={t("rulingDaysHint", { min: RULING_DAYS.min, max: RULING_DAYS.max })}
        />
        <TextField
          name="feeBps"
          label={t("fee")}
          inputMode="decimal"
          unit={t("feeUnit")}
          check={parseFee}
          hint={<Sentences of={[t.message("feeHint"), feeInFigures(draft, unit)]} />}
        />
      </div>
    </>
  );
}
