import { knownAssets, parseAddress, parseLine, type Unit } from "@guildhall/sdk";
import { Plus, X } from "lucide-react";
import { useFieldArray } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useFixedQuery } from "@/chain/queries";
import { AmountField } from "@/forms/AmountField";
import { SelectField, TextField } from "@/forms/fields";
import { Button } from "@/ui/Button";
import { type Draft, draftAsset, isJob, OTHER_TOKEN } from "./draft";
import { t } from "./words";

/** Until a token's own are known. The amounts are read again with those before the review. */
const ASSUMED_DECIMALS = 18;

/** The chosen asset, once it is known. */
export function useDraftAsset(draft: Draft): Unit | undefined {
  const assets = knownAssets(useHall().config);
  const other = draft.asset === OTHER_TOKEN;
  const token = useFixedQuery(["asset", draft.token], other && ((hall) => draftAsset(hall, draft))).data;
  return other ? token : assets.find(({ address }) => address === draft.asset);
}

const useUnit = (draft: Draft): Unit => useDraftAsset(draft) ?? { symbol: t("tokens"), decimals: ASSUMED_DECIMALS };

export function MoneyFields({ draft }: { draft: Draft }) {
  const assets = knownAssets(useHall().config);
  const unit = useUnit(draft);
  const limits = { allowZero: draft.kind === "Custom" };
  const label = t(isJob(draft) ? "price" : draft.kind === "Wager" ? "stake" : "firstStake");

  return (
    <div className="grid grid-cols-[minmax(0,1fr)_7.5rem] gap-4 sm:grid-cols-2">
      <AmountField name="firstStake" label={label} unit={unit} limits={limits} />
      <SelectField name="asset" label={t("asset")}>
        {assets.map(({ address, symbol }) => (
          <option translate="no" key={address} value={address}>
            {symbol}
          </option>
        ))}
        <option value={OTHER_TOKEN}>{t("otherToken")}</option>
      </SelectField>
      {draft.kind === "Custom" && (
        <AmountField name="secondStake" label={t("secondStake")} unit={unit} limits={limits} />
      )}
      {draft.asset === OTHER_TOKEN && (
        <div className="col-span-2">
          <TextField name="token" label={t("token")} placeholder="0x…" check={parseAddress} hint={t("tokenHint")} />
        </div>
      )}
    </div>
  );
}

export function MilestoneFields({ draft }: { draft: Draft }) {
  const unit = useUnit(draft);
  const { fields, append, remove } = useFieldArray<Draft>({ name: "milestones" });
  return (
    <>
      {fields.map(({ id }, position) => (
        <div key={id} className="flex items-start gap-2 border-t border-rule pt-4">
          <div className="grid min-w-0 flex-1 gap-4 sm:grid-cols-2">
            <TextField
              name={`milestones.${position}.name`}
              label={t("milestone", { position: position + 1 })}
              check={parseLine}
            />
            <AmountField
              name={`milestones.${position}.amount`}
              label={t("milestoneAmount", { position: position + 1 })}
              unit={unit}
            />
          </div>
          <Button
            variant="quiet"
            small
            className="mt-7"
            aria-label={t("removeMilestone", { position: position + 1 })}
            onClick={() => remove(position)}
          >
            <X aria-hidden className="size-4" />
          </Button>
        </div>
      ))}
      <div className="flex flex-wrap items-center gap-3">
        <Button variant="secondary" small onClick={() => append({ name: "", amount: "" })}>
          <Plus aria-hidden className="size-4" />
          {t("addMilestone")}
        </Button>
        <span className="text-sm text-muted">{t("milestonesHint")}</span>
      </div>
    </>
  );
}
