import { asAmount } from "@guildhall/sdk";
import { type Agreement, type AgreementRecord, milestonesOf } from "@guildhall/sdk/escrow";
import { Amount } from "@/ui/Amount";
import { Badge } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { UserWords } from "@/ui/UserText";
import { t } from "./story.words";

export function Milestones({ agreement, record }: { agreement: Agreement; record: AgreementRecord }) {
  const milestones = milestonesOf(agreement, record).map((milestone, position) => ({
    ...milestone,
    number: position + 1,
  }));
  if (milestones.length === 0) return null;
  return (
    <Card title={t("milestones")}>
      <ol className="divide-y divide-rule">
        {milestones.map(({ number, name, amount, paid, next }) => (
          <li key={number} className="flex flex-wrap items-center gap-x-3 gap-y-1 py-3 first:pt-0 last:pb-0">
            <span className="min-w-0 flex-1 basis-32 overflow-y-clip wrap-anywhere">
              <span className="mr-2 text-muted">{number}.</span>
              <UserWords text={name} />
            </span>
            {paid === amount && <Badge tone="accent">{t("released")}</Badge>}
            {paid > 0n && paid < amount && (
              <Badge>{t("partReleased", { amount: asAmount(paid, agreement.asset) })}</Badge>
            )}
            {paid === 0n && next > 0n && <Badge>{t("next")}</Badge>}
            <span className="font-medium">
              <Amount value={asAmount(amount, agreement.asset)} />
            </span>
          </li>
        ))}
      </ol>
    </Card>
  );
}
