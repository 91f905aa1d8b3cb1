import type { Message } from "@guildhall/sdk";
import { hasWholeRoll, type Meeting, parseMeetingQuorum, quorumMessage } from "@guildhall/sdk/meetings";
import { useWatch } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { CheckField, ChoiceField, TextField } from "@/forms/fields";
import { TimeField } from "@/forms/TimeField";
import { Notice } from "@/ui/Notice";
import { Words } from "@/ui/Words";
import { useReading } from "@/voting/roll/RollField";
import { SecretFields } from "../tellers/SecretFields";
import type { Draft } from "./drafts";
import { t } from "./form.words";
import { hasLinks } from "./meetingOfDraft";
import { BoundField } from "./QuestionFields";

const STARTS = ["now", "time", "draft"] as const;
const CLOSINGS = ["time", "chair"] as const;

interface Props {
  published: Meeting | undefined;
}

export function RuleFields({ published }: Props) {
  const hall = useHall();
  const [start, chosenClosing, proxies, questions] = useWatch<Draft, ["start", "closing", "proxies", "questions"]>({
    name: ["start", "closing", "proxies", "questions"],
  });
  const byLink = hasLinks(useReading(true).data);
  const isSecret = useWatch<Draft, "secret.isOn">({ name: "secret.isOn" });
  const closing = byLink ? "time" : chosenClosing;
  return (
    <>
      <SecretFields published={published} />
      <ChoiceField
        name="start"
        label={t("start")}
        choices={STARTS.map((value) => ({
          value,
          label: t(isSecret && value === "now" ? "start.keyed" : `start.${value}`),
          hint: t(isSecret && value !== "draft" ? `secretStartHint.${value}` : `startHint.${value}`),
        }))}
      />
      {start === "time" && <TimeField name="opensAt" label={t("opensAt")} />}
      {!byLink && (
        <ChoiceField
          name="closing"
          label={t("closing")}
          choices={CLOSINGS.map((value) => ({ value, label: t(`closing.${value}`), hint: t(`closingHint.${value}`) }))}
        />
      )}
      {closing === "chair" && hall.config.relayUrl && <Notice>{t("notFree")}</Notice>}
      {closing === "time" && <TimeField name="closesAt" label={t("closesAt")} />}
      <QuorumFields published={published} />
      <div className="space-y-3">
        {byLink ? (
          <p className="text-sm text-muted">{t("links.changeable")}</p>
        ) : (
          <CheckField name="changeable" label={t("changeable")} />
        )}
        {questions.some(({ kind }) => kind !== "motion") && <CheckField name="shuffle" label={t("shuffle")} />}
        <CheckField name="proxies" label={t("proxies")} />
        {proxies && <TextField name="proxyCap" label={t("proxyCap")} inputMode="numeric" />}
      </div>
      <fieldset className="min-w-0 space-y-3">
        <legend className="mb-1 text-sm font-medium">{t("powers")}</legend>
        <p className="text-sm text-muted">{t("powersHint")}</p>
        <CheckField name="mayAddVoters" label={t("mayAddVoters")} />
        {closing === "time" && <CheckField name="mayExtend" label={t("mayExtend")} />}
        <CheckField name="mayEnterPapers" label={t("mayEnterPapers")} />
      </fieldset>
    </>
  );
}

function QuorumFields({ published }: Props) {
  const [text, bound] = useWatch<Draft, ["quorum", "quorumBound"]>({ name: ["quorum", "quorumBound"] });
  const reading = useReading(true).data;
  const size = reading?.entries.length ?? 0;
  const roll = reading ? { ...reading, size, published: size } : published && hasWholeRoll(published) && published.roll;
  let meaning: Message | undefined;
  try {
    const quorum = parseMeetingQuorum(text, bound);
    meaning = quorum && roll ? quorumMessage(quorum, roll) : undefined;
  } catch {
    // Half-typed. Leaving the field names any fault.
  }
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <TextField
        name="quorum"
        label={t("quorum")}
        hint={meaning ? <Words of={meaning} /> : t("quorumHint")}
        check={(typed) => parseMeetingQuorum(typed, bound)}
      />
      {text.trim() !== "" && <BoundField name="quorumBound" />}
    </div>
  );
}
