import { type AmountLimits, formatAmount, parseAmount, type Unit } from "@guildhall/sdk";
import { useFormContext } from "react-hook-form";
import { Button } from "@/ui/Button";
import { type FieldProps, TextField } from "./fields";

interface Props extends Omit<FieldProps, "check"> {
  unit: Unit;
  limits?: AmountLimits;
  /** Offers a button that fills in this amount. */
  all?: bigint | undefined;
}

/** An amount as a field holds it, which `parseAmount` reads back exactly. */
export const amountText = (amount: bigint, unit: Unit) => formatAmount(amount, { ...unit, symbol: "" });

/** The value stays text; read it with `parseAmount`. */
export function AmountField({ unit, limits, all, ...field }: Props) {
  const { setValue } = useFormContext();
  const fill = (amount: bigint) => setValue(field.name, amountText(amount, unit), { shouldValidate: true });
  return (
    <TextField
      {...field}
      inputMode="decimal"
      check={(text) => parseAmount(text, unit, limits)}
      unit={
        <>
          <bdi>{unit.symbol}</bdi>
          {all !== undefined && (
            <Button variant="quiet" small onClick={() => fill(all)}>
              All
            </Button>
          )}
        </>
      }
    />
  );
}
