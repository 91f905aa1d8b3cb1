import { parseAmount, parseLine } from "@guildhall/sdk";
import { milestonesOf, planTopUp } from "@guildhall/sdk/escrow";
import { Plus, X } from "lucide-react";
import { useFieldArray, useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { AmountField } from "@/forms/AmountField";
import { TextField } from "@/forms/fields";
import { Button } from "@/ui/Button";
import { WriteForm } from "@/write/WriteForm";
import { NoteField } from "../privacy/NoteField";
import type { FormProps } from "./formProps";
import { t } from "./forms.words";

const blankMilestone = () => ({ name: "", amount: "" });

/** With milestones, the amount is their sum. With none, it is typed. */
export function TopUpForm({ agreement, record, onDone }: FormProps) {
  const hall = useHall();
  const { asset } = agreement;
  const earlier = record ? milestonesOf(agreement, record).length : 0;
  const form = useForm({
    defaultValues: { amount: "", milestones: earlier > 0 ? [blankMilestone()] : [], text: "", inPublic: false },
  });
  const { fields, append, remove } = useFieldArray({ control: form.control, name: "milestones" });
  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={({ amount, milestones, ...note }, account) =>
        planTopUp(hall, {
          account,
          agreement,
          amount: milestones.length === 0 ? parseAmount(amount, asset) : undefined,
          milestones: milestones.map((typed) => ({ name: typed.name, amount: parseAmount(typed.amount, asset) })),
          ...note,
        })
      }
    >
      {fields.length === 0 && <AmountField name="amount" label={t("amount")} unit={asset} />}
      {fields.map(({ id }, row) => {
        const position = earlier + row + 1;
        return (
          <div key={id} className="flex items-start gap-2">
            <div className="grid min-w-0 flex-1 gap-4 sm:grid-cols-2">
              <TextField name={`milestones.${row}.name`} label={t("milestone", { position })} check={parseLine} />
              <AmountField name={`milestones.${row}.amount`} label={t("milestoneAmount", { position })} unit={asset} />
            </div>
            <Button
              variant="quiet"
              small
              className="mt-7"
              aria-label={t("removeMilestone", { position })}
              onClick={() => remove(row)}
            >
              <X aria-hidden className="size-4" />
            </Button>
          </div>
        );
      })}
      <Button variant="secondary" small onClick={() => append(blankMilestone())}>
        <Plus aria-hidden className="size-4" />
        {t("addMilestone")}
      </Button>
      <NoteField agreement={agreement} name="text" label={t("note")} rows={2} />
    </WriteForm>
  );
}
