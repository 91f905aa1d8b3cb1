import { type Plan, parseLine } from "@guildhall/sdk";
import { checkRoll } from "@guildhall/sdk/ballots";
import { checkAgenda, checkMeetingSetup, checkSiteForLinks, hasWholeRoll, type Meeting } from "@guildhall/sdk/meetings";
import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef } from "react";
import { useForm } from "react-hook-form";
import type { Address, TransactionReceipt } from "viem";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { TextAreaField, TextField } from "@/forms/fields";
import { HelpLink } from "@/ui/HelpLink";
import { Discard } from "@/voting/Discard";
import { RollField } from "@/voting/roll/RollField";
import { rollOfDraft } from "@/voting/roll/readingQuery";
import { type FormStep, SteppedForm } from "@/write/SteppedForm";
import { LinkStep } from "../links/LinkStep";
import { type Draft, draftsStore, saveDraft } from "./drafts";
import { t } from "./form.words";
import { agendaOfDraft, hasLinks, meetingOfDraft } from "./meetingOfDraft";
import { Preview } from "./Preview";
import { QuestionFields } from "./QuestionFields";
import { RuleFields } from "./RuleFields";
import { sourceOfMeeting } from "./templates";

interface Props {
  slot: string;
  /** What the form starts from, unless this browser has kept something in the slot. */
  initial: Draft;
  published?: Meeting;
  plan(draft: Draft, account: Address): Promise<Plan>;
  onDone(receipt: TransactionReceipt | undefined, draft: Draft): void;
}

export function DraftForm({ slot, initial, published, plan, onDone }: Props) {
  const hall = useHall();
  const client = useQueryClient();
  const now = useNow();
  const form = useForm<Draft>({ defaultValues: draftsStore(hall).get()[slot] ?? initial });
  const reviewed = useRef<Draft>(undefined);
  useEffect(
    () => form.subscribe({ formState: { values: true }, callback: ({ values }) => saveDraft(hall, slot, values) }),
    [form, hall, slot],
  );
  const discard = () => {
    form.reset(initial);
    saveDraft(hall, slot, undefined);
  };

  const publishedRoll =
    published && hasWholeRoll(published)
      ? { size: published.roll.size, load: () => sourceOfMeeting(hall, published) }
      : undefined;
  const steps: FormStep[] = [
    {
      title: t("step.questions"),
      fields: (
        <>
          <p className="text-sm text-muted">{t("kept")}</p>
          <TextField name="title" label={t("title")} dir="auto" check={parseLine} />
          <TextAreaField name="text" label={t("text")} rows={2} />
          <QuestionFields />
          <Discard store={draftsStore(hall)} slot={slot} what={published ? "changes" : "new"} onDiscard={discard} />
        </>
      ),
      check: () => checkAgenda(agendaOfDraft(form.getValues())),
    },
    {
      title: t("step.members"),
      fields: (
        <>
          <p className="text-sm text-muted">
            {t("names")} <HelpLink topic="meeting-names">{t("namesHelp")}</HelpLink>
          </p>
          <RollField published={publishedRoll} names />
        </>
      ),
      // A draft can be published before it has a list.
      async check() {
        const roll = await rollOfDraft(client, form.getValues(), true);
        if (roll) checkRoll(roll);
        if (hasLinks(roll)) checkSiteForLinks(hall);
      },
    },
    {
      title: t("step.rules"),
      fields: <RuleFields published={published} />,
      check: async () => checkMeetingSetup(await meetingOfDraft(hall, client, form.getValues()), now),
    },
    {
      title: t("step.preview"),
      fields: (
        <>
          <LinkStep published={published} />
          <Preview />
        </>
      ),
    },
  ];
  return (
    <SteppedForm
      form={form}
      steps={steps}
      kept
      plan={(draft, account) => {
        reviewed.current = draft;
        return plan(draft, account);
      }}
      onDone={(receipt) => onDone(receipt, reviewed.current ?? form.getValues())}
    />
  );
}
