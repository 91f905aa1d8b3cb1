import { type Agreement, describeAnswer } from "@guildhall/sdk/escrow";
import { CircleCheck, CircleDashed, CircleX } from "lucide-react";
import { Badge } from "@/ui/Notice";
import { Sentences } from "@/ui/Words";
import { t } from "./page.words";

const LOOKS = {
  accepted: { Icon: CircleCheck, tone: "accent", colour: "text-accent" },
  declined: { Icon: CircleX, tone: "danger", colour: "text-danger" },
  none: { Icon: CircleDashed, tone: "warn", colour: "text-warn" },
} as const;

const answerOf = ({ details }: Agreement) => details?.answer ?? "none";

/** Whether the arbitrator has taken the role, for someone about to pay. Nothing where no answer can be given. */
export function ArbitratorAnswer({ agreement }: { agreement: Agreement }) {
  const sentences = describeAnswer(agreement);
  const { Icon, colour } = LOOKS[answerOf(agreement)];
  if (sentences.length === 0) return null;
  return (
    <p className="flex gap-2">
      <Icon aria-hidden className={`mt-0.5 size-5 shrink-0 ${colour}`} />
      <span className="min-w-0">
        <Sentences of={sentences} />
      </span>
    </p>
  );
}

/** The same in a word, to stand beside their name. */
export function AnswerBadge({ agreement }: { agreement: Agreement }) {
  const answer = answerOf(agreement);
  if (describeAnswer(agreement).length === 0 || agreement.status === "Closed") return null;
  return <Badge tone={LOOKS[answer].tone}>{t(`answer.${answer}`)}</Badge>;
}
