import {
  type Agreement,
  type AgreementRecord,
  type Party,
  personIn,
  stagesOf,
  whereMoneyIs,
} from "@guildhall/sdk/escrow";
import { Check } from "lucide-react";
import { Card } from "@/ui/Page";
import { Words } from "@/ui/Words";
import { MoneyBar, type Portion } from "./MoneyBar";
import { t } from "./page.words";

/** How far an agreement has come, and who holds what. */
export function Progress({ agreement, record }: { agreement: Agreement; record: AgreementRecord | undefined }) {
  const money = whereMoneyIs(agreement, record);
  const goneTo = (party: Party) => <Words of={t.message("goneTo", { payee: personIn(agreement, party) })} />;
  const heldFrom = (party: Party) => <Words of={t.message("heldFrom", { payer: personIn(agreement, party) })} />;
  const portions: Portion[] = [
    { key: "toFirst", label: goneTo("first"), amount: money.toFirst, fill: "faint" },
    { key: "toSecond", label: goneTo("second"), amount: money.toSecond, fill: "gone" },
    { key: "fee", label: t("rulingFee"), amount: money.fee, fill: "soft" },
    { key: "first", label: heldFrom("first"), amount: money.held.first, fill: "strong" },
    { key: "second", label: heldFrom("second"), amount: money.held.second, fill: "soft" },
    { key: "waiting", label: t("waiting"), amount: money.waiting, fill: "empty" },
    { key: "awaited", label: t("awaited"), amount: money.awaited, fill: "empty" },
  ];
  const shown = portions.filter(({ amount }) => amount > 0n);

  return (
    <Card title={t("progress")}>
      <ol className="flex text-sm [print-color-adjust:exact]">
        {stagesOf(agreement, record).map(({ label, reached }) => (
          <li key={label.id} className="group flex items-center gap-1.5 not-first:flex-1">
            <span
              aria-hidden
              className={`ml-1.5 h-px flex-1 group-first:hidden ${reached ? "bg-accent" : "bg-rule"}`}
            />
            <span
              className={`grid size-5 shrink-0 place-items-center rounded-full max-[26rem]:size-4 lg:size-4 ${reached ? "bg-accent text-on-accent" : "border border-edge"}`}
            >
              {reached && <Check aria-hidden className="size-3" strokeWidth={3} />}
            </span>
            <span
              className={`whitespace-nowrap max-[26rem]:text-xs lg:text-xs ${reached ? "font-medium" : "text-muted"}`}
            >
              <Words of={label} />
              {!reached && <span className="sr-only"> {t("notYet")}</span>}
            </span>
          </li>
        ))}
      </ol>
      {shown.length > 0 && <MoneyBar portions={shown} unit={agreement.asset} />}
    </Card>
  );
}
