"use client";

import { parseLine, type Unit } from "@guildhall/sdk";
import {
  describeFee,
  NO_DEADLINE_RISK,
  newAgreementId,
  parseFee,
  planNewAgreement,
  RULING_DAYS,
} from "@guildhall/sdk/escrow";
import { useRouter } from "next/navigation";
import { useEffect } from "react";
import { useForm, useWatch } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useHead, useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { AccountField } from "@/forms/AccountField";
import { CheckField, ChoiceField, TextAreaField, TextField } from "@/forms/fields";
import { TimeField } from "@/forms/TimeField";
import { Button } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { Card, PageHeader } from "@/ui/Page";
import { agreementPath } from "@/ui/paths";
import { toast } from "@/ui/toast";
import { useViewer } from "@/wallet/viewer";
import { WriteForm } from "@/write/WriteForm";
import { ArbitratorField } from "./ArbitratorField";
import { type Draft, draftStore, emptyDraft, hasOneStake, hasStake, payByBox, readDraft, stakesOf } from "./draft";
import { MoneyFields, useDraftAsset } from "./MoneyFields";

const KINDS = [
  { value: "Purchase", label: "Purchase", hint: "A buyer pays in, and releases the money as the seller delivers." },
  { value: "Wager", label: "Wager", hint: "Both pay in the same, and the arbitrator names the winner." },
  { value: "Custom", label: "Custom", hint: "Any two stakes, such as a price and the seller's bond." },
];

export function NewAgreement() {
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        back={{ href: "/agreements/", label: "Escrow" }}
        title="New agreement"
        lead="You can be either party, or the arbitrator. You read it all back in plain sentences before you sign."
      />
      <Loaded query={useHead()} what="the form" rows={8}>
        {() => <AgreementForm />}
      </Loaded>
    </div>
  );
}

function feeInFigures(draft: Draft, unit: Unit | undefined): string {
  try {
    const feeBps = parseFee(draft.feeBps);
    if (unit && feeBps > 0) {
      const { firstStake, secondStake } = stakesOf(draft, unit);
      return describeFee(firstStake + secondStake, unit, feeBps);
    }
  } catch {
    // Half-typed. The fields say what is wrong.
  }
  return "It comes off the top of the pot, so even a party who wins outright bears it.";
}

function AgreementForm() {
  const hall = useHall();
  const now = useNow();
  const viewer = useViewer();
  const router = useRouter();
  const saved = draftStore(hall);
  const form = useForm<Draft>({ defaultValues: { ...emptyDraft(hall, now), ...saved.get() } });
  useEffect(() => form.watch(() => saved.set(form.getValues())).unsubscribe, [form, saved]);
  const draft = useWatch({ control: form.control }) as Draft;
  const unit = useDraftAsset(draft);
  const first = draft.kind === "Purchase" ? "Buyer" : "First party";
  const second = draft.kind === "Purchase" ? "Seller" : "Second party";
  const clear = () => {
    const written = form.getValues();
    form.reset(emptyDraft(hall, now));
    toast.message("The form is cleared", {
      duration: 15_000,
      action: { label: "Undo", onClick: () => form.reset(written) },
    });
  };

  return (
    <WriteForm
      form={form}
      kept
      plan={async (values, account) => planNewAgreement(hall, account, await readDraft(hall, values, account))}
      onDone={(receipt) => {
        saved.set({});
        if (receipt) router.push(agreementPath(newAgreementId(hall, receipt)));
      }}
    >
      <Card
        title="The deal"
        action={
          draft.title && (
            <Button variant="quiet" small onClick={clear}>
              Clear the form
            </Button>
          )
        }
      >
        <ChoiceField name="kind" label="Kind" choices={KINDS} />
        <TextField name="title" label="Title" check={parseLine} />
        <TextAreaField
          name="terms"
          holds="body"
          label="Terms"
          rows={5}
          hint="Say what counts as done or won: the arbitrator goes by this. The title and terms are public and permanent."
        />
      </Card>

      <Card title="People">
        <div className="grid gap-4 sm:grid-cols-2">
          <AccountField name="first" label={first} offerViewer />
          <AccountField name="second" label={second} offerViewer />
        </div>
        {draft.kind === "Wager" && (
          <div className="grid gap-4 sm:grid-cols-2">
            <TextField
              name="sides.first"
              label="The first party backs"
              check={parseLine}
              hint="The outcome on which they win. It is published with the terms."
            />
            <TextField name="sides.second" label="The second party backs" check={parseLine} />
          </div>
        )}
        <ArbitratorField />
      </Card>

      <MoneyFields draft={draft} />

      <Card title="Time">
        {!draft.noDeadline && <TimeField name="deadline" label="Deadline" />}
        {!draft.noDeadline && hasOneStake(draft) && (
          <ChoiceField
            name="atDeadline"
            label="If nobody has acted by the deadline"
            choices={[
              {
                value: "back",
                label: `Back to the ${first.toLowerCase()}`,
                hint: "Whoever is unpaid must dispute in time.",
              },
              {
                value: "second",
                label: `To the ${second.toLowerCase()}`,
                hint: "Whoever is unhappy must dispute in time.",
              },
            ]}
          />
        )}
        <CheckField name="noDeadline" label="No deadline" />
        {draft.noDeadline && <Notice tone="warn">{NO_DEADLINE_RISK}</Notice>}
        <CheckField
          key={payByBox(draft)}
          name={payByBox(draft)}
          label="Set a last moment to pay in"
          hint={
            draft.kind === "Wager" &&
            "Set it before the result can be known, or one side can wait and pay in only if they have won."
          }
        />
        {draft[payByBox(draft)] && <TimeField name="payBy" label="Pay by" />}
      </Card>

      <Card title="If there is a dispute">
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField
            name="rulingDays"
            label="Time to rule"
            inputMode="numeric"
            unit="days"
            hint={`${RULING_DAYS.min} to ${RULING_DAYS.max}. With no ruling by then, the money goes back.`}
          />
          <TextField
            name="feeBps"
            label="Fee for a ruling"
            inputMode="decimal"
            unit="% of the pot"
            check={parseFee}
            hint={`Up to 10, and paid only if there is a ruling. ${feeInFigures(draft, unit)}`}
          />
        </div>
      </Card>

      {/* Its room is kept: it can appear as a field is left, and would move the button from under the click. */}
      <div className="min-h-6">
        {hasStake(draft, viewer) && <CheckField name="payNow" label="Pay my part in now" />}
      </div>
    </WriteForm>
  );
}
