// The steps that are mostly words.
import { asAmount, asText } from "@guildhall/sdk";
import {
  milestonesOf,
  milestoneToRequest,
  openQuestion,
  planAskAsJuror,
  planAskForChanges,
  planAskQuestion,
  planRequestPayment,
  planSubmitEvidence,
  remarkOf,
} from "@guildhall/sdk/escrow";
import { useHall } from "@/chain/hall";
import { SelectField } from "@/forms/fields";
import { HelpLink } from "@/ui/HelpLink";
import { Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { WriteForm } from "@/write/WriteForm";
import { NoteField } from "../privacy/NoteField";
import { Bubble } from "../Timeline";
import type { FormProps } from "./formProps";
import { t } from "./forms.words";
import { useNoteForm } from "./useNoteForm";

const ALL_THAT_IS_LEFT = "all";

export function DeliveryForm({ agreement, record, onDone }: FormProps) {
  const hall = useHall();
  const next = milestoneToRequest(agreement, useViewer(), record);
  const { form, readNote, filesField } = useNoteForm(`${next?.position ?? ALL_THAT_IS_LEFT}`);
  const toCome = (record ? milestonesOf(agreement, record) : []).filter(({ stage }) => stage === "toCome");
  const money = (amount: bigint) => asAmount(amount, agreement.asset);
  const left = { amount: money(agreement.firstStake) };
  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={({ milestone }, account) => {
        const position = milestone === ALL_THAT_IS_LEFT ? undefined : Number(milestone);
        return planRequestPayment(hall, { account, agreement, milestone: position, ...readNote() });
      }}
    >
      {toCome.length > 0 ? (
        <SelectField name="milestone" label={t("delivered")} hint={t("deliveredHint")}>
          {toCome.map(({ position, name, amount, paid }) => (
            <option translate="no" key={position} value={position}>
              {t("milestoneOption", { name: asText(name), amount: money(amount - paid) })}
            </option>
          ))}
          <option value={ALL_THAT_IS_LEFT}>{t("allLeftOption", left)}</option>
        </SelectField>
      ) : (
        <p>
          <Words of={t.message("allLeft", left)} />
        </p>
      )}
      <NoteField agreement={agreement} name="text" label={t("note")} rows={3} hint={t("deliveryNoteHint")} />
      {filesField}
    </WriteForm>
  );
}

export function ChangesForm({ agreement, onDone }: FormProps) {
  const hall = useHall();
  const { form, readNote, filesField } = useNoteForm();
  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={(_, account) => planAskForChanges(hall, { account, agreement, ...readNote() })}
    >
      <p>
        {t("changesLead")} <HelpLink topic="review">{t("reviewHelp")}</HelpLink>
      </p>
      <NoteField agreement={agreement} name="text" label={t("changes")} />
      {filesField}
    </WriteForm>
  );
}

export function EvidenceForm({ agreement, record, onDone }: FormProps) {
  const hall = useHall();
  const { form, readNote, filesField } = useNoteForm();
  const question = openQuestion(agreement, useViewer(), record);
  const asked = question && remarkOf(question);
  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={(_, account) => planSubmitEvidence(hall, { account, agreement, ...readNote() })}
    >
      {asked && <Bubble remark={asked} unit={agreement.asset} brief />}
      <NoteField agreement={agreement} name="text" label={t("statement")} rows={5} hint={t("statementHint")} />
      {filesField}
    </WriteForm>
  );
}

export function QuestionForm({ agreement, onDone }: FormProps) {
  const ask = agreement.jury ? planAskAsJuror : planAskQuestion;
  const hall = useHall();
  const { form, readNote } = useNoteForm();
  return (
    <WriteForm form={form} onDone={onDone} plan={(_, account) => ask(hall, { account, agreement, ...readNote() })}>
      <NoteField agreement={agreement} name="text" label={t("question")} hint={t("questionHint")} />
    </WriteForm>
  );
}
