import { formatAmount } from "@guildhall/sdk";
import { type Agreement, type AgreementRecord, milestonesOf } from "@guildhall/sdk/escrow";
import { Badge } from "@/ui/Notice";
import { Card } from "@/ui/Page";

export function Milestones({ agreement, record }: { agreement: Agreement; record: AgreementRecord }) {
  const milestones = milestonesOf(agreement, record).map((milestone, position) => ({
    ...milestone,
    number: position + 1,
  }));
  if (milestones.length === 0) return null;
  return (
    <Card title="Milestones">
      <ol className="divide-y divide-rule">
        {milestones.map(({ number, name, amount, paid, next }) => (
          <li key={number} className="flex flex-wrap items-center gap-x-3 gap-y-1 py-3 first:pt-0 last:pb-0">
            <span className="min-w-0 flex-1 basis-32 overflow-y-clip wrap-anywhere">
              <span className="mr-2 text-muted">{number}.</span>
              <bdi>{name}</bdi>
            </span>
            {paid === amount && <Badge tone="accent">Released</Badge>}
            {paid > 0n && paid < amount && <Badge>{formatAmount(paid, agreement.asset)} released</Badge>}
            {paid === 0n && next > 0n && <Badge>Next</Badge>}
            <span className="font-medium">{formatAmount(amount, agreement.asset)}</span>
          </li>
        ))}
      </ol>
    </Card>
  );
}
