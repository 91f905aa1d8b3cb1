import { accountsIn, type PlanMessages, partsOf, type Value } from "@guildhall/sdk";
import type { ReactNode } from "react";
import type { Address } from "viem";
import { Account } from "@/ui/Account";
import { Amount } from "@/ui/Amount";
import { Notice } from "@/ui/Notice";
import { UserText } from "@/ui/UserText";
import { Paragraphs, Words } from "@/ui/Words";
import { t } from "./review.words";

interface Props {
  account: Address;
  messages: PlanMessages;
  /** The network fee's row, which the dialog works out. */
  fee: ReactNode;
}

/** A write as a receipt: how much, to whom, for what, the fee, and what happens next. */
export function Receipt({ account, messages: { receipt, sentences, warnings }, fee }: Props) {
  const rows = receipt?.rows ?? [];
  const next = receipt?.next ?? sentences;
  const spelledOut = accountsIn(rows.map(({ value }) => value));
  const others = accountsIn([{ type: "account", address: account }, ...next, ...warnings]).filter(
    ({ address }) => !spelledOut.some((shown) => shown.address === address),
  );
  return (
    <>
      {receipt?.amount && (
        <p data-testid="review-amount" className="text-4xl font-semibold tracking-tight">
          <Amount value={receipt.amount} />
        </p>
      )}
      {warnings.length > 0 && (
        <Notice tone="warn">
          <Paragraphs of={warnings} />
        </Notice>
      )}
      {!receipt && <Paragraphs of={next} />}
      <dl className="divide-y divide-rule border-y border-rule">
        {[...rows.entries()].map(([position, { label, value }]) => (
          <ReceiptRow key={position} label={<Words of={label} />} stacked={holdsText(label)}>
            <RowValue value={value} />
          </ReceiptRow>
        ))}
        {fee}
      </dl>
      {receipt && next.length > 0 && (
        <section className="space-y-2">
          <h3 className="eyebrow">{t("next")}</h3>
          <Paragraphs of={next} />
        </section>
      )}
      {others.length > 0 && (
        <details className="text-sm">
          <summary className="min-h-6 text-muted">{t("addresses")}</summary>
          <ul className="mt-2 space-y-2">
            {others.map(({ address, role }) => (
              <li key={address}>
                <Account address={address} role={role} full />
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}

/** A label with a user's words in it, such as a question, can be too long to stand beside its value. */
const holdsText = (label: Value) => partsOf(label).some((part) => typeof part === "object" && part.type === "text");

const RowValue = ({ value }: { value: Value }) =>
  "text" in value ? <UserText text={value.text} /> : <Words of={value} fullAddresses />;

export function ReceiptRow({ label, stacked, children }: { label: ReactNode; stacked?: boolean; children: ReactNode }) {
  return (
    <div
      className={`py-2.5 ${stacked ? "" : "grid grid-cols-[6.5rem_minmax(0,1fr)] items-baseline gap-3 sm:grid-cols-[8rem_minmax(0,1fr)]"}`}
    >
      <dt className="text-sm wrap-anywhere text-muted">{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}
