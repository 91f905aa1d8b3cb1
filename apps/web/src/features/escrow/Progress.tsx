import { type Agreement, type AgreementRecord, roleLabel, stagesOf, whereMoneyIs } from "@guildhall/sdk/escrow";
import { Check } from "lucide-react";
import { Card } from "@/ui/Page";
import { MoneyBar, type Portion } from "./MoneyBar";

/** How far an agreement has come, and who holds what. */
export function Progress({ agreement, record }: { agreement: Agreement; record: AgreementRecord | undefined }) {
  const money = whereMoneyIs(agreement, record);
  const who = (party: "first" | "second") => roleLabel(agreement, party).toLowerCase();
  const portions: Portion[] = [
    { key: "toFirst", label: `Gone to the ${who("first")}`, amount: money.toFirst, fill: "faint" },
    { key: "toSecond", label: `Gone to the ${who("second")}`, amount: money.toSecond, fill: "gone" },
    { key: "fee", label: "Fee for the ruling", amount: money.fee, fill: "soft" },
    { key: "first", label: `In the pot, from the ${who("first")}`, amount: money.held.first, fill: "strong" },
    { key: "second", label: `In the pot, from the ${who("second")}`, amount: money.held.second, fill: "soft" },
    { key: "waiting", label: "Could not be paid, and waits here", amount: money.waiting, fill: "empty" },
    { key: "awaited", label: "Not paid in yet", amount: money.awaited, fill: "empty" },
  ];
  const shown = portions.filter(({ amount }) => amount > 0n);

  return (
    <Card title="Progress">
      <ol className="flex text-sm [print-color-adjust:exact]">
        {stagesOf(agreement, record).map(({ name, reached }) => (
          <li key={name} className="group flex items-center gap-1.5 not-first:flex-1">
            <span
              aria-hidden
              className={`ml-1.5 h-px flex-1 group-first:hidden ${reached ? "bg-accent" : "bg-rule"}`}
            />
            <span
              className={`grid size-5 shrink-0 place-items-center rounded-full max-[26rem]:size-4 ${reached ? "bg-accent text-on-accent" : "border border-edge"}`}
            >
              {reached && <Check aria-hidden className="size-3" strokeWidth={3} />}
            </span>
            <span className={`whitespace-nowrap max-[26rem]:text-xs ${reached ? "font-medium" : "text-muted"}`}>
              {name}
              {!reached && <span className="sr-only"> (not yet)</span>}
            </span>
          </li>
        ))}
      </ol>
      {shown.length > 0 && <MoneyBar portions={shown} unit={agreement.asset} />}
    </Card>
  );
}
