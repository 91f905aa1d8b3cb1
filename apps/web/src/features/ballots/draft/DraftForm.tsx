import { type Plan, parseLine } from "@guildhall/sdk";
import {
  abstentionWarnings,
  type Ballot,
  checkBallotSetup,
  checkRoll,
  isRollComplete,
  MAX_PROPOSALS,
  MIN_PROPOSALS,
} from "@guildhall/sdk/ballots";
import { useQueryClient } from "@tanstack/react-query";
import { useEffect, useRef } from "react";
import { useForm } from "react-hook-form";
import type { Address, TransactionReceipt } from "viem";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { TextAreaField, TextField } from "@/forms/fields";
import { Discard } from "@/voting/Discard";
import { OptionFields } from "@/voting/OptionFields";
import { RollField } from "@/voting/roll/RollField";
import { rollOfDraft } from "@/voting/roll/readingQuery";
import { type FormStep, SteppedForm } from "@/write/SteppedForm";
import { type Draft, draftsStore, saveDraft } from "./drafts";
import { t } from "./form.words";
import { RuleFields } from "./RuleFields";
import { sourceOfBallot } from "./rollSources";

interface Props {
  slot: string;
  /** What the form starts from, unless this browser has kept something in the slot. */
  initial: Draft;
  published?: Ballot;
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
    published && isRollComplete(published)
      ? { size: published.roll.size, load: () => sourceOfBallot(hall, published) }
      : undefined;
  const steps: FormStep[] = [
    {
      title: t("step.question"),
      fields: (
        <>
          <p className="text-sm text-muted">{t(published ? "edit.lead" : "new.lead")}</p>
          <TextField name="title" label={t("title")} placeholder={t("title.example")} dir="auto" check={parseLine} />
          <OptionFields
            name="proposals"
            label={t("proposals")}
            hint={t("proposals.hint")}
            least={MIN_PROPOSALS}
            most={MAX_PROPOSALS}
            warn={{ of: (text) => abstentionWarnings([text])[0], remedy: t("proposal.useAbstain") }}
          />
          <TextAreaField name="description" label={t("description")} holds="body" rows={2} />
          <Discard store={draftsStore(hall)} slot={slot} what={published ? "changes" : "new"} onDiscard={discard} />
        </>
      ),
      check() {
        const { title, description, proposals } = form.getValues();
        checkBallotSetup({ title, description, proposals }, now);
      },
    },
    {
      title: t("step.voters"),
      fields: <RollField published={publishedRoll} />,
      // A draft can be published before it has a list.
      async check() {
        const roll = await rollOfDraft(client, form.getValues());
        if (roll) checkRoll(roll);
      },
    },
    { title: t("step.rules"), fields: <RuleFields published={published} /> },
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
