import { parseAmount } from "@guildhall/sdk";
import {
  type Agreement,
  formatFee,
  isWager,
  OFFER_LASTS,
  openingSplit,
  placeOf,
  planOffer,
  planRulingAt,
  previewRuling,
  roleLabel,
  type Split,
  sharesAt,
  splitAt,
  splitGiving,
} from "@guildhall/sdk/escrow";
import { useState } from "react";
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
import { useRecord } from "./queries";
import { Terms } from "./Timeline";

interface SliderProps {
  agreement: Agreement;
  /** The second party's share, so that the handle moves towards whoever gets more. */
  percent: number;
  /** Missing while a typed amount cannot be read. */
  split: (Split & { fee?: bigint }) | undefined;
  onChange(percent: number): void;
}

function SplitSlider({ agreement, percent, split, onChange }: SliderProps) {
  const first = roleLabel(agreement, "first");
  const second = roleLabel(agreement, "second");
  const shares = sharesAt(percent);
  return (
    <div className="space-y-3">
      <div aria-hidden className="flex justify-between font-medium">
        <span>
          {first} {split && `${shares.first}%`}
        </span>
        <span>
          {second} {split && `${shares.second}%`}
        </span>
      </div>
      {/* The browser's own track fills from the left, which would look like the first party's share. */}
      <input
        type="range"
        aria-label={`${second}'s share`}
        aria-valuetext={split ? `${first} ${shares.first}%, ${second.toLowerCase()} ${shares.second}%` : "Not set"}
        className="block h-6 w-full appearance-none rounded-full border border-edge bg-sunken px-1"
        value={percent}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <div className="-mx-3 flex justify-between">
        <Button variant="quiet" small onClick={() => onChange(0)}>
          All to the {first.toLowerCase()}
        </Button>
        <Button variant="quiet" small onClick={() => onChange(100)}>
          All to the {second.toLowerCase()}
        </Button>
      </div>
      <Amounts agreement={agreement} split={split} />
    </div>
  );
}

function Amounts({ agreement, split }: Pick<SliderProps, "agreement" | "split">) {
  const gets = (party: "first" | "second") => (
    <>
      <Account address={agreement[party]} midSentence /> gets
    </>
  );
  const portions: Portion[] = [
    { key: "first", label: gets("first"), amount: split?.toFirst ?? 0n, fill: "strong" },
    { key: "second", label: gets("second"), amount: split?.toSecond ?? 0n, fill: "gone" },
  ];
  if (split?.fee) {
    portions.push({
      key: "fee",
      label: `Your fee of ${formatFee(agreement.feeBps)}`,
      amount: split.fee,
      fill: "faint",
    });
  }
  // Its room is kept, so that the field below does not move while an amount is typed.
  return (
    <div className={split ? "" : "invisible"}>
      <MoneyBar portions={portions} unit={agreement.asset} />
    </div>
  );
}

export function RulingForm({ agreement, onDone }: FormProps) {
  const hall = useHall();
  const record = useRecord(agreement).data;
  const form = useForm({ defaultValues: { percent: 50 } });
  const percent = useWatch({ control: form.control, name: "percent" });
  return (
    <WriteForm form={form} onDone={onDone} plan={(_, account) => planRulingAt(hall, account, agreement, percent)}>
      {isWager(agreement, record) && record && (
        <div className="rounded-md bg-sunken p-3 text-sm">
          <Terms record={record} />
        </div>
      )}
      <SplitSlider
        agreement={agreement}
        percent={percent}
        split={previewRuling(agreement, sharesAt(percent))}
        onChange={(next) => form.setValue("percent", next)}
      />
    </WriteForm>
  );
}

export function OfferForm({ agreement, onDone }: FormProps) {
  const hall = useHall();
  const now = useNow();
  const { asset, pot } = agreement;
  const form = useForm({
    defaultValues: { toFirst: amountText(openingSplit(agreement).toFirst, asset), expiry: timeText(now + OFFER_LASTS) },
  });
  const limits = { allowZero: true, max: pot };
  const splitOf = (text: string) => splitGiving(agreement, parseAmount(text, asset, limits));

  const typed = useWatch({ control: form.control, name: "toFirst" });
  let split: Split | undefined;
  try {
    split = splitOf(typed);
  } catch {
    // Half-typed. The field says what is wrong.
  }
  // In a pot of few units several places give one amount, and the handle must be able to pass through them.
  const [slid, setSlid] = useState(50);
  const percent = split && split.toFirst !== splitAt(agreement, slid).toFirst ? placeOf(split) : slid;
  const slide = (next: number) => {
    setSlid(next);
    form.setValue("toFirst", amountText(splitAt(agreement, next).toFirst, asset), { shouldValidate: true });
  };

  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={({ toFirst, expiry }, account) =>
        planOffer(hall, account, agreement, { ...splitOf(toFirst), expiry: parseTime(expiry) })
      }
    >
      <SplitSlider agreement={agreement} percent={percent} split={split} onChange={slide} />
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
