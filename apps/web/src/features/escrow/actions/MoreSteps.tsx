import type { Agreement, AgreementRecord, AgreementStep } from "@guildhall/sdk/escrow";
import {
  ArrowUpRight,
  CalendarClock,
  ChevronDown,
  CircleAlert,
  CircleX,
  Flag,
  Handshake,
  type LucideIcon,
  MessageCircle,
  MessageCircleQuestion,
  PackageCheck,
  Plus,
  Scale,
  Undo2,
  Wallet,
} from "lucide-react";
import { StepButton } from "./StepButton";
import { t } from "./words";

/** The steps that can be folded away. Each also has a line that says what it is for. */
const ICONS = {
  releaseSuggested: ArrowUpRight,
  release: ArrowUpRight,
  concede: Flag,
  request: PackageCheck,
  withdrawRequest: Undo2,
  topUp: Plus,
  moveDeadline: CalendarClock,
  offer: Handshake,
  submitEvidence: MessageCircle,
  ask: MessageCircleQuestion,
  replaceArbitrator: Scale,
  acceptRole: Scale,
  namePayee: Wallet,
  refund: Undo2,
  cancel: CircleX,
  declineRole: CircleX,
  acceptSeat: Scale,
  declineSeat: CircleX,
  nameSeatPayee: Wallet,
  dispute: CircleAlert,
} satisfies Partial<Record<AgreementStep, LucideIcon>>;

const isExplained = (step: AgreementStep): step is keyof typeof ICONS => step in ICONS;

interface Props {
  steps: AgreementStep[];
  agreement: Agreement;
  record: AgreementRecord | undefined;
}

export function MoreSteps({ steps, agreement, record }: Props) {
  return (
    <details className="group rounded-lg border border-rule">
      <summary className="flex min-h-11 list-none items-center justify-between gap-2 rounded-lg px-4 font-medium hover:bg-sunken/50 [&::-webkit-details-marker]:hidden">
        {t("more")}
        <ChevronDown aria-hidden className="size-4 shrink-0 text-muted group-open:rotate-180" />
      </summary>
      <ul className="divide-y divide-rule border-t border-rule">
        {steps.map((step) => {
          const Icon = isExplained(step) ? ICONS[step] : ArrowUpRight;
          const colour = step === "dispute" || step === "cancel" ? "text-danger" : "text-accent";
          return (
            <li key={step} className="relative flex items-center gap-3 px-4 py-2.5 hover:bg-sunken/50">
              <Icon aria-hidden className={`size-5 shrink-0 ${colour}`} />
              <div className="min-w-0">
                <StepButton step={step} variant="row" agreement={agreement} record={record} />
                {isExplained(step) && <p className="text-sm text-muted">{t(`for.${step}`)}</p>}
              </div>
            </li>
          );
        })}
      </ul>
    </details>
  );
}
