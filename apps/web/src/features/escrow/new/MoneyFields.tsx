import { knownAssets, parseAddress, parseLine, type Unit } from "@guildhall/sdk";
import { Plus, X } from "lucide-react";
import { useFieldArray } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useFixedQuery } from "@/chain/queries";
import { AmountField } from "@/forms/AmountField";
import { SelectField, TextField } from "@/forms/fields";
import { Button } from "@/ui/Button";
import { Card } from "@/ui/Page";
import { type Draft, draftAsset, OTHER_TOKEN } from "./draft";

const FIRST_STAKE = { Purchase: "Price", Wager: "Stake for each", Custom: "First party's stake" };
/** Until a token's own decimals are known. The amounts are read again with those before the review. */
const UNKNOWN: Unit = { symbol: "tokens", decimals: 18 };

/** The chosen asset, once it is known. */
export function useDraftAsset(draft: Draft): Unit | undefined {
  const assets = knownAssets(useHall().config);
  const other = draft.asset === OTHER_TOKEN;
  const token = useFixedQuery(["asset", draft.token], other && ((hall) => draftAsset(hall, draft))).data;
  return other ? token : assets.find(({ address }) => address === draft.asset);
}

export function MoneyFields({ draft }: { draft: Draft }) {
  const assets = knownAssets(useHall().config);
  const other = draft.asset === OTHER_TOKEN;
  const unit = useDraftAsset(draft) ?? UNKNOWN;
  const limits = { allowZero: draft.kind === "Custom" };

  return (
    <Card title="Money">
      <div className="grid gap-4 sm:grid-cols-2">
        <SelectField name="asset" label="Paid in">
          {assets.map(({ address, symbol }) => (
            <option key={address} value={address}>
              {symbol}
            </option>
          ))}
          <option value={OTHER_TOKEN}>Another token…</option>
        </SelectField>
        {other && (
          <TextField
            name="token"
            label="Token's address"
            placeholder="0x…"
            check={parseAddress}
            hint="Everyone sees it marked as unverified."
          />
        )}
        {!other && draft.kind === "Custom" && <div className="max-sm:hidden" />}
        <AmountField name="firstStake" label={FIRST_STAKE[draft.kind]} unit={unit} limits={limits} />
        {draft.kind === "Custom" && (
          <AmountField name="secondStake" label="Second party's stake" unit={unit} limits={limits} />
        )}
      </div>
      {draft.kind !== "Wager" && <MilestoneFields unit={unit} />}
    </Card>
  );
}

function MilestoneFields({ unit }: { unit: Unit }) {
  const { fields, append, remove } = useFieldArray<Draft>({ name: "milestones" });
  return (
    <>
      {fields.map(({ id }, position) => (
        <div key={id} className="flex items-start gap-2 border-t border-rule pt-4">
          <div className="grid min-w-0 flex-1 gap-4 sm:grid-cols-2">
            <TextField name={`milestones.${position}.name`} label={`Milestone ${position + 1}`} check={parseLine} />
            <AmountField
              name={`milestones.${position}.amount`}
              label={`Amount for milestone ${position + 1}`}
              unit={unit}
            />
          </div>
          <Button
            variant="quiet"
            small
            className="mt-7"
            aria-label={`Remove milestone ${position + 1}`}
            onClick={() => remove(position)}
          >
            <X aria-hidden className="size-4" />
          </Button>
        </div>
      ))}
      <div className="flex flex-wrap items-center gap-3">
        <Button variant="secondary" small onClick={() => append({ name: "", amount: "" })}>
          <Plus aria-hidden className="size-4" />
          Add a milestone
        </Button>
        <span className="text-sm text-muted">Named parts of the payment, released one by one.</span>
      </div>
    </>
  );
}
