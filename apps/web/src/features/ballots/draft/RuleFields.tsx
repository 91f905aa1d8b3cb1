import { asText } from "@guildhall/sdk";
import { type Ballot, formatWeight, isRollComplete, parseQuorum } from "@guildhall/sdk/ballots";
import { ChevronDown } from "lucide-react";
import { useWatch } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { CheckField, ChoiceField, TextField } from "@/forms/fields";
import { TimeField } from "@/forms/TimeField";
import { HelpLink } from "@/ui/HelpLink";
import { Notice } from "@/ui/Notice";
import { useReading } from "@/voting/roll/RollField";
import type { Draft } from "./drafts";
import { t } from "./form.words";

const METHODS = ["Single", "Approval", "Ranked"] as const;
const CLOSINGS = ["time", "chair"] as const;
const STARTS = ["open", "draft"] as const;

interface Props {
  published: Ballot | undefined;
}

export function RuleFields({ published }: Props) {
  const hall = useHall();
  const method = useWatch<Draft, "method">({ name: "method" });
  const closing = useWatch<Draft, "closing">({ name: "closing" });
  return (
    <>
      <ChoiceField
        name="method"
        label={t("method")}
        hint={<HelpLink topic="choosing-a-method">{t("method.help")}</HelpLink>}
        choices={METHODS.map((value) => ({ value, label: t(`method.${value}`), hint: t(`methodHint.${value}`) }))}
      />
      {method === "Approval" && <TextField name="maxChoices" label={t("maxChoices")} inputMode="numeric" />}
      <ChoiceField
        name="closing"
        label={t("closing")}
        choices={CLOSINGS.map((value) => ({ value, label: t(`closing.${value}`), hint: t(`closingHint.${value}`) }))}
      />
      {closing === "chair" && hall.config.relayUrl && <Notice>{t("closing.notFree")}</Notice>}
      {closing === "time" && <TimeField name="closesAt" label={t("closesAt")} />}
      <MoreRules published={published} />
    </>
  );
}

/** The fold says what it holds, so that nobody opens a ballot under a rule that they have not seen. */
function MoreRules({ published }: Props) {
  const quorum = useWatch<Draft, "quorum">({ name: "quorum" });
  const changeable = useWatch<Draft, "changeable">({ name: "changeable" });
  const start = useWatch<Draft, "start">({ name: "start" });
  const chosen = { quorum: quorum.trim() === "" ? "none" : "some", votes: changeable ? "changeable" : "final", start };
  return (
    <details className="group rounded-md border border-rule">
      <summary className="flex cursor-pointer items-center justify-between gap-3 rounded-md p-3">
        <span className="min-w-0">
          <span className="block font-medium">{t("more")}</span>{" "}
          <span className="block text-sm text-muted">{t("more.summary", chosen)}</span>
        </span>
        <ChevronDown aria-hidden className="size-5 shrink-0 text-muted group-open:rotate-180" />
      </summary>
      <div className="space-y-5 border-t border-rule p-3">
        <QuorumField text={quorum} published={published} />
        <CheckField name="changeable" label={t("changeable")} />
        <ChoiceField
          name="start"
          label={t("start")}
          choices={STARTS.map((value) => ({ value, label: t(`start.${value}`), hint: t(`startHint.${value}`) }))}
        />
      </div>
    </details>
  );
}

function QuorumField({ text, published }: Props & { text: string }) {
  const roll = useReading().data ?? (published && isRollComplete(published) ? published.roll : undefined);
  let hint = t("quorum.hint");
  try {
    const quorum = parseQuorum(text, roll);
    if (roll && quorum > 0n) {
      const needed = asText(formatWeight(quorum, roll));
      hint = t("quorum.needed", { needed, total: asText(formatWeight(roll.totalWeight, roll)) });
    }
  } catch {
    // Half-typed, or the roll is still to come. The review names any fault.
  }
  return <TextField name="quorum" label={t("quorum")} hint={hint} />;
}
