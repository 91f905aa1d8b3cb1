import { asText } from "@guildhall/sdk";
import {
  type Agreement,
  EVEN_PLACE,
  formatFee,
  handleFor,
  isSecondEdition,
  isWager,
  offerLimits,
  openingOffer,
  type Party,
  parseRuling,
  parseRulingAmounts,
  parseSplit,
  personIn,
  planComplete,
  planOffer,
  planRuling,
  previewRuling,
  roleLabel,
  roleName,
  rulingHandleFor,
  rulingLimits,
  type Split,
  sharesAt,
  soleWinner,
  splitAt,
} from "@guildhall/sdk/escrow";
import { useState } from "react";
import { useForm, useWatch } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { AmountField, amountText } from "@/forms/AmountField";
import { parseTime, TimeField, timeText } from "@/forms/TimeField";
import { Button } from "@/ui/Button";
import { Words } from "@/ui/Words";
import { plain } from "@/words/plain";
import { WriteForm } from "@/write/WriteForm";
import { MoneyBar, type Portion } from "../MoneyBar";
import { NoteField } from "../privacy/NoteField";
import { Terms } from "../Timeline";
import type { FormProps } from "./formProps";
import { t } from "./forms.words";

interface SliderProps {
  agreement: Agreement;
  /** The second party's share, so that the handle moves towards whoever gets more. */
  percent: number;
  /** Missing while a typed amount cannot be read. */
  split: (Split & { fee?: bigint }) | undefined;
  onChange(percent: number): void;
}

function SplitSlider({ agreement, percent, split, onChange }: SliderProps) {
  const shares = sharesAt(percent);
  const share = (party: Party) => {
    const role = roleLabel(agreement, party);
    return split ? t("share", { role, percent: Number(shares[party]) }) : plain(role);
  };
  const spoken = t("shares", {
    first: roleLabel(agreement, "first"),
    firstShare: Number(shares.first),
    second: roleName(agreement, "second"),
    secondShare: Number(shares.second),
  });
  return (
    <div className="space-y-3">
      <div aria-hidden className="flex justify-between font-medium">
        <span>{share("first")}</span>
        <span>{share("second")}</span>
      </div>
      {/* The browser's own track fills from the left, which would look like the first party's share. */}
      <input
        type="range"
        aria-label={t("slider", { role: roleLabel(agreement, "second") })}
        aria-valuetext={split ? spoken : t("notSet")}
        className="block h-6 w-full appearance-none rounded-full border border-edge bg-sunken px-1"
        value={percent}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <div className="-mx-3 flex justify-between">
        <Button variant="quiet" small onClick={() => onChange(0)}>
          {t("allTo", { party: roleName(agreement, "first") })}
        </Button>
        <Button variant="quiet" small onClick={() => onChange(100)}>
          {t("allTo", { party: roleName(agreement, "second") })}
        </Button>
      </div>
      <Amounts agreement={agreement} split={split} />
    </div>
  );
}

function Amounts({ agreement, split }: Pick<SliderProps, "agreement" | "split">) {
  const gets = (party: Party) => <Words of={t.message("gets", { payee: personIn(agreement, party) })} />;
  const portions: Portion[] = [
    { key: "first", label: gets("first"), amount: split?.toFirst ?? 0n, fill: "strong" },
    { key: "second", label: gets("second"), amount: split?.toSecond ?? 0n, fill: "gone" },
  ];
  if (split?.fee) {
    portions.push({
      key: "fee",
      label: t("yourFee", { rate: asText(formatFee(agreement.feeBps)) }),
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

/** The field itself says what is wrong with text that cannot be read. */
function unlessHalfTyped<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

const AMOUNT_OF = { first: "toFirst", second: "toSecond" } as const;

/** The slider and the two amounts follow whichever of them was last set. */
export function RulingForm({ agreement, record, onDone }: FormProps) {
  const hall = useHall();
  const { asset } = agreement;
  const textsAt = (place: number) => {
    const { toFirst, toSecond } = previewRuling(agreement, sharesAt(place));
    return { toFirst: amountText(toFirst, asset), toSecond: amountText(toSecond, asset) };
  };
  const form = useForm({ defaultValues: { ...textsAt(EVEN_PLACE), reasons: "", inPublic: false } });
  const typed = useWatch({ control: form.control });
  const split = unlessHalfTyped(() => parseRulingAmounts(agreement, typed.toFirst ?? "", typed.toSecond ?? ""));
  const [slid, setSlid] = useState(EVEN_PLACE);
  const percent = rulingHandleFor(agreement, split, slid);
  const slide = (next: number) => {
    setSlid(next);
    const texts = textsAt(next);
    for (const name of Object.values(AMOUNT_OF)) form.setValue(name, texts[name], { shouldValidate: true });
  };

  const giveRestToOther = (party: Party) => {
    const other = AMOUNT_OF[party === "first" ? "second" : "first"];
    const whole = unlessHalfTyped(() => parseRuling(agreement, form.getValues(AMOUNT_OF[party]), party));
    if (whole) form.setValue(other, amountText(whole[other], asset), { shouldValidate: true });
  };
  const amountField = (party: Party) => (
    <AmountField
      name={AMOUNT_OF[party]}
      label={t("exactly", { party: roleName(agreement, party) })}
      unit={asset}
      limits={rulingLimits(agreement)}
      onTyped={() => giveRestToOther(party)}
    />
  );

  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={({ toFirst, toSecond, ...words }, account) => {
        const amounts = parseRulingAmounts(agreement, toFirst, toSecond);
        const winner = soleWinner(agreement, amounts);
        return winner
          ? planComplete(hall, { account, agreement, winner, ...words })
          : planRuling(hall, { account, agreement, amounts, ...words });
      }}
    >
      {isWager(agreement, record) && record && (
        <div className="rounded-md bg-sunken p-3 text-sm">
          <Terms record={record} />
        </div>
      )}
      <SplitSlider agreement={agreement} percent={percent} split={split} onChange={slide} />
      <div className="grid gap-4 sm:grid-cols-2">
        {amountField("first")}
        {amountField("second")}
      </div>
      {isSecondEdition(agreement) && (
        <NoteField agreement={agreement} name="reasons" label={t("reasons")} rows={3} hint={t("reasonsHint")} />
      )}
    </WriteForm>
  );
}

export function OfferForm({ agreement, onDone }: FormProps) {
  const hall = useHall();
  const now = useNow();
  const { asset } = agreement;
  const opening = openingOffer(agreement, now);
  const form = useForm({
    defaultValues: { toFirst: amountText(opening.toFirst, asset), expiry: timeText(opening.expiry) },
  });

  const typed = useWatch({ control: form.control, name: "toFirst" });
  const split = unlessHalfTyped(() => parseSplit(agreement, typed));
  const [slid, setSlid] = useState(EVEN_PLACE);
  const percent = handleFor(agreement, split, slid);
  const slide = (next: number) => {
    setSlid(next);
    form.setValue("toFirst", amountText(splitAt(agreement, next).toFirst, asset), { shouldValidate: true });
  };

  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={({ toFirst, expiry }, account) =>
        planOffer(hall, { account, agreement, ...parseSplit(agreement, toFirst), expiry: parseTime(expiry) })
      }
    >
      <SplitSlider agreement={agreement} percent={percent} split={split} onChange={slide} />
      <AmountField
        name="toFirst"
        label={t("exactly", { party: roleName(agreement, "first") })}
        unit={asset}
        limits={offerLimits(agreement)}
      />
      <TimeField name="expiry" label={t("expiry")} />
    </WriteForm>
  );
}
