import { type AmountValue, formatAmount, formatRounded } from "@guildhall/sdk";

/** Beyond this many characters an amount may break, or it would widen a phone's page. */
const LONGEST_WHOLE = 20;

/** Money with its unit. It is exact unless `rounded`, which is for lists and never for what is signed. */
export function Amount({ value, rounded }: { value: AmountValue; rounded?: boolean }) {
  const exact = formatAmount(value.amount, value);
  const shown = rounded ? formatRounded(value.amount, value) : exact;
  return (
    <span
      translate="no"
      title={shown === exact ? undefined : exact}
      className={shown.length > LONGEST_WHOLE ? "wrap-anywhere" : "whitespace-nowrap"}
    >
      {shown}
    </span>
  );
}
