import { asAmount } from "@guildhall/sdk";
import { type Agreement, type AgreementRecord, milestonesOf } from "@guildhall/sdk/escrow";
import { Check } from "lucide-react";
import { Amount } from "@/ui/Amount";
import { Card } from "@/ui/Page";
import { UserWords } from "@/ui/UserText";
import { t } from "./story.words";

interface Props {
  agreement: Agreement;
  record: AgreementRecord;
}

const numbered = ({ agreement, record }: Props) =>
  milestonesOf(agreement, record).map((milestone, position) => ({ ...milestone, number: position + 1 }));

const percentOf = (part: bigint, whole: bigint) => `${(part * 100n) / whole}%`;

/** The milestones at a glance, each as wide as its share of the price. The track says the same in words. */
export function MilestoneStrip(props: Props) {
  const milestones = numbered(props);
  const total = milestones.reduce((sum, { amount }) => sum + amount, 0n);
  if (milestones.length < 2) return null;
  return (
    <div aria-hidden className="flex h-2 gap-0.5 print:hidden">
      {milestones.map(({ number, amount, paid }) => (
        <div
          key={number}
          style={{ flexGrow: Number((amount * 1000n) / total) }}
          className="flex min-w-0.5 basis-0 overflow-hidden rounded-full bg-rule"
        >
          <div style={{ width: percentOf(paid, amount) }} className="bg-accent" />
        </div>
      ))}
    </div>
  );
}

export function Milestones(props: Props) {
  const milestones = numbered(props);
  const { asset } = props.agreement;
  if (milestones.length === 0) return null;
  return (
    <Card title={t("milestones")}>
      <ol className="[print-color-adjust:exact]">
        {milestones.map(({ number, name, amount, paid, next }) => (
          <li key={number} className="group flex break-inside-avoid gap-3">
            <div aria-hidden className="flex flex-col items-center">
              <span
                className={`grid size-7 shrink-0 place-items-center rounded-full text-sm font-semibold ${paid === amount ? "bg-accent text-on-accent" : "border border-edge text-muted"}`}
              >
                {paid === amount ? <Check className="size-4" strokeWidth={3} /> : number}
              </span>
              <span className={`my-1 w-0.5 flex-1 group-last:hidden ${paid === amount ? "bg-accent" : "bg-rule"}`} />
            </div>
            <div className="min-w-0 flex-1 pt-0.5 pb-5 group-last:pb-0">
              <p className="flex flex-wrap justify-between gap-x-3 font-medium">
                <span className="min-w-0 overflow-y-clip wrap-anywhere">
                  <UserWords text={name} />
                </span>{" "}
                <Amount value={asAmount(amount, asset)} />
              </p>
              <p className="text-sm text-muted">
                {paid === amount && t("released")}
                {paid > 0n && paid < amount && t("partReleased", { amount: asAmount(paid, asset) })}
                {paid === 0n && next > 0n && t("next")}
              </p>
            </div>
          </li>
        ))}
      </ol>
    </Card>
  );
}
