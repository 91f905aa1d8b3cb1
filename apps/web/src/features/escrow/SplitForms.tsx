import {
  type Agreement,
  DAY,
  formatFee,
  parseAmount,
  planComplete,
  planOffer,
  planRuling,
  previewRuling,
  roleLabel,
  type Split,
} from "@guildhall/sdk";
import { useForm, useWatch } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { AmountField, amountText } from "@/forms/AmountField";
import { parseTime, TimeField, timeText } from "@/forms/TimeField";
import { Account } from "@/ui/Account";
import { Button } from "@/ui/Button";
import { WriteForm } from "@/write/WriteForm";
import { MoneyBar, type Portion } from "./MoneyBar";
import type { FormProps } from "./PaymentForms";

interface SliderProps {
  agreement: Agreement;
  /** The first party's share. */
  percent: number;
  split: Split & { fee?: bigint };
  onChange(percent: number): void;
}

function SplitSlider({ agreement, percent, split, onChange }: SliderProps) {
  const [first, second] = [roleLabel(agreement, "first"), roleLabel(agreement, "second")];
  const gets = (party: "first" | "second") => (
    <>
      <Account address={agreement[party]} inline /> gets
    </>
  );
  const portions: Portion[] = [
    { key: "first", label: gets("first"), amount: split.toFirst, fill: "strong" },
    { key: "second", label: gets("second"), amount: split.toSecond, fill: "gone" },
  ];
  if (split.fee)
    portions.push({
      key: "fee",
      label: `Your fee of ${formatFee(agreement.feeBps)}`,
      amount: split.fee,
      fill: "faint",
    });

  return (
    <div className="space-y-3">
      <div aria-hidden className="flex justify-between font-medium">
        <span>
          {first} {percent}%
        </span>
        <span>
          {second} {100 - percent}%
        </span>
      </div>
      <input
        type="range"
        aria-label={`${first}'s share`}
        aria-valuetext={`${first} ${percent}%, ${second.toLowerCase()} ${100 - percent}%`}
        className="block h-6 w-full"
        value={percent}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <div className="-mx-3 flex justify-between">
        <Button variant="quiet" small onClick={() => onChange(100)}>
          All to the {first.toLowerCase()}
        </Button>
        <Button variant="quiet" small onClick={() => onChange(0)}>
          All to the {second.toLowerCase()}
        </Button>
      </div>
      <MoneyBar portions={portions} unit={agreement.asset} />
    </div>
  );
}

export function RulingForm({ agreement, onDone }: FormProps) {
  const [hall, form] = [useHall(), useForm({ defaultValues: { percent: 50 } })];
  const percent = useWatch({ control: form.control, name: "percent" });
  const shares = { first: BigInt(percent), second: BigInt(100 - percent) };
  const winner = { 100: agreement.first, 0: agreement.second }[percent];
  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={(_, account) =>
        winner ? planComplete(hall, account, agreement, winner) : planRuling(hall, account, agreement, shares)
      }
    >
      <SplitSlider
        agreement={agreement}
        percent={percent}
        split={previewRuling(agreement, shares)}
        onChange={(next) => form.setValue("percent", next)}
      />
    </WriteForm>
  );
}

export function OfferForm({ agreement, onDone }: FormProps) {
  const [hall, now, { asset, pot, offer }] = [useHall(), useNow(), agreement];
  const form = useForm({
    defaultValues: { toFirst: amountText(offer?.toFirst ?? pot / 2n, asset), expiry: timeText(now + 7 * DAY) },
  });
  const limits = { allowZero: true, max: pot };
  const splitOf = (text: string): Split => {
    const toFirst = parseAmount(text, asset, limits);
    return { toFirst, toSecond: pot - toFirst };
  };

  const typed = useWatch({ control: form.control, name: "toFirst" });
  let split: Split = { toFirst: 0n, toSecond: 0n };
  try {
    split = splitOf(typed);
  } catch {
    // Half-typed. The field says what is wrong when it is submitted.
  }
  const slide = (percent: number) =>
    form.setValue("toFirst", amountText((pot * BigInt(percent)) / 100n, asset), { shouldValidate: true });

  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={({ toFirst, expiry }, account) =>
        planOffer(hall, account, agreement, { ...splitOf(toFirst), expiry: parseTime(expiry) })
      }
    >
      <SplitSlider
        agreement={agreement}
        percent={pot > 0n ? Number((split.toFirst * 200n + pot) / (2n * pot)) : 0}
        split={split}
        onChange={slide}
      />
      <AmountField
        name="toFirst"
        label={`Exact amount for the ${roleLabel(agreement, "first").toLowerCase()}`}
        unit={asset}
        limits={limits}
      />
      <TimeField name="expiry" label="The offer lasts until" />
    </WriteForm>
  );
}
