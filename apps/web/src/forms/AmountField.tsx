import { type AmountLimits, amountReadings, amountText, parseTypedAmount, type Unit } from "@guildhall/sdk";
import { useEffect, useEffectEvent } from "react";
import { get, useFormContext, useFormState, useWatch } from "react-hook-form";
import { formatUnits } from "viem";
import { Button } from "@/ui/Button";
import { type FieldProps, TextField } from "./fields";
import { t } from "./words";

export { amountText };

interface Props extends Omit<FieldProps, "check"> {
  unit: Unit;
  limits?: AmountLimits;
  /** Offers a button that fills in this amount. */
  all?: bigint | undefined;
}

/** The value stays text; read it with `parseAmount`. Text that could mean two amounts is asked about first. */
export function AmountField({ unit, limits, all, hint, onTyped, ...field }: Props) {
  const { setValue, setFocus, trigger } = useFormContext();
  const text: string = useWatch({ name: field.name }) ?? "";
  const isRefused = get(useFormState({ name: field.name }).errors, field.name) !== undefined;
  const readings = isRefused ? amountReadings(text, unit) : [];
  const fill = (amount: bigint) => {
    setValue(field.name, amountText(amount, unit), { shouldValidate: true });
    onTyped?.();
  };
  const choose = (amount: bigint) => {
    fill(amount);
    setFocus(field.name);
  };

  // Choosing another asset is one way to mend "$250".
  const recheck = useEffectEvent((_symbol: string) => isRefused && trigger(field.name));
  useEffect(() => void recheck(unit.symbol), [unit.symbol]);

  const question = readings.length > 0 && (
    <>
      <div className="mb-1 flex flex-wrap gap-2 text-ink">
        {readings.map((amount) => (
          <Button key={amount} variant="secondary" small onClick={() => choose(amount)}>
            {formatUnits(amount, unit.decimals)} <bdi translate="no">{unit.symbol}</bdi>
          </Button>
        ))}
      </div>
      {hint}
    </>
  );
  return (
    <TextField
      {...field}
      inputMode="decimal"
      onTyped={onTyped}
      check={(typed) => parseTypedAmount(typed, unit, limits)}
      hint={question || hint}
      unit={
        <>
          <bdi translate="no">{unit.symbol}</bdi>
          {all !== undefined && (
            <Button variant="quiet" small onClick={() => fill(all)}>
              {t("amount.all")}
            </Button>
          )}
        </>
      }
    />
  );
}
