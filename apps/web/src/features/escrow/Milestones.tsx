import { asAmount } from "@guildhall/sdk";
import {
  type Agreement,
  type AgreementRecord,
  amountDue,
  type MilestoneProgress,
  milestonesOf,
} from "@guildhall/sdk/escrow";
import { Check, Hourglass } from "lucide-react";
import { useNow } from "@/chain/head";
import { Amount } from "@/ui/Amount";
import { Card } from "@/ui/Page";
import { Time } from "@/ui/Time";
import { UserWords } from "@/ui/UserText";
import { Words } from "@/ui/Words";
import { asNode } from "@/words/defineWords";
import { t } from "./story.words";

interface Props {
  agreement: Agreement;
  record: AgreementRecord;
}

const percentOf = (part: bigint, whole: bigint) => `${(part * 100n) / whole}%`;

/** The milestones at a glance, each as wide as its share of the price. The track says the same in words. */
export function MilestoneStrip({ agreement, record }: Props) {
  const milestones = milestonesOf(agreement, record);
  const total = milestones.reduce((sum, { amount }) => sum + amount, 0n);
  if (milestones.length < 2) return null;
  return (
    <div aria-hidden className="flex h-2 gap-0.5 print:hidden">
      {milestones.map(({ position, amount, paid, requested }) => (
        <div
          key={position}
          style={{ flexGrow: Number((amount * 1000n) / total) }}
          className="flex min-w-0.5 basis-0 overflow-hidden rounded-full bg-rule"
        >
          <div style={{ width: percentOf(paid, amount) }} className="bg-accent" />
          <div style={{ width: percentOf(requested, amount) }} className="bg-warn/60" />
        </div>
      ))}
    </div>
  );
}

const MARKS = {
  paid: "bg-accent text-on-accent",
  delivered: "border border-warn bg-warn-soft text-warn",
  toCome: "border border-edge text-muted",
};

/** The milestones as a track: paid, delivered and waiting, and to come. */
export function Milestones({ agreement, record }: Props) {
  const milestones = milestonesOf(agreement, record);
  if (milestones.length === 0) return null;
  return (
    <Card title={t("milestones")}>
      <ol className="[print-color-adjust:exact]">
        {milestones.map((milestone) => {
          const { position, name, amount, stage } = milestone;
          return (
            <li key={position} className="group flex break-inside-avoid gap-3">
              <div aria-hidden className="flex flex-col items-center">
                <span
                  className={`grid size-7 shrink-0 place-items-center rounded-full text-sm font-semibold ${MARKS[stage]}`}
                >
                  {stage === "paid" && <Check className="size-4" strokeWidth={3} />}
                  {stage === "delivered" && <Hourglass className="size-3.5" />}
                  {stage === "toCome" && position + 1}
                </span>
                <span className={`my-1 w-0.5 flex-1 group-last:hidden ${stage === "paid" ? "bg-accent" : "bg-rule"}`} />
              </div>
              <div className="min-w-0 flex-1 pt-0.5 pb-5 group-last:pb-0">
                <p className="flex flex-wrap justify-between gap-x-3 font-medium">
                  <span className="min-w-0 overflow-y-clip wrap-anywhere">
                    <UserWords text={name} />
                  </span>{" "}
                  <Amount value={asAmount(amount, agreement.asset)} />
                </p>
                {stage === "delivered" ? (
                  <Countdown agreement={agreement} />
                ) : (
                  <p className="text-sm text-muted">{stageOf(agreement, milestone)}</p>
                )}
              </div>
            </li>
          );
        })}
      </ol>
    </Card>
  );
}

function stageOf({ asset, status }: Agreement, { stage, paid, next }: MilestoneProgress): string | undefined {
  if (stage === "paid") return t("paid");
  if (paid > 0n) return t("partPaid", { amount: asAmount(paid, asset) });
  // A settlement or a ruling divides the money without naming milestones.
  if (status === "Closed") return undefined;
  return t(next > 0n ? "next" : "toCome");
}

function Countdown({ agreement }: { agreement: Agreement }) {
  const now = useNow();
  const request = agreement.details?.request;
  const words = "text-sm font-medium text-warn";
  if (request?.dueAt === undefined) return <p className={words}>{t("delivered")}</p>;
  if (amountDue(agreement, now) > 0n) return <p className={words}>{t("deliveredDue")}</p>;

  const { madeAt, dueAt } = request;
  return (
    <>
      <p className={words}>
        <Words of={t.message("deliveredUntil", { time: asNode(<Time time={dueAt} show="relative" />) })} />
      </p>
      <div aria-hidden className="mt-1.5 h-1 overflow-hidden rounded-full bg-rule">
        <div style={{ width: `${((now - madeAt) * 100) / (dueAt - madeAt)}%` }} className="h-full min-w-1 bg-warn" />
      </div>
    </>
  );
}
