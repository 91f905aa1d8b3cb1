import type { Message, Unit } from "@guildhall/sdk";
import { describeFee, parseFee, RULING_DAYS } from "@guildhall/sdk/escrow";
import { TextField } from "@/forms/fields";
import { Sentences } from "@/ui/Words";
import { type Draft, stakesOf } from "./draft";
import { Fold } from "./Fold";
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

export function RulingFields({ draft }: { draft: Draft }) {
  const unit = useDraftAsset(draft);
  return (
    <Fold title={t("rulingFold")} isSet={draft.feeBps !== "0" || draft.rulingDays !== `${RULING_DAYS.default}`}>
      <div className="grid gap-4 sm:grid-cols-2">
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
    </Fold>
  );
}
