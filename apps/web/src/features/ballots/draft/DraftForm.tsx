import { type Plan, parseLine } from "@guildhall/sdk";
import { type Ballot, formatWeight, isRollComplete, parseQuorum } from "@guildhall/sdk/ballots";
import { useEffect, useRef, useState } from "react";
import { useForm, useWatch } from "react-hook-form";
import type { Address, TransactionReceipt } from "viem";
import { useHall } from "@/chain/hall";
import { CheckField, ChoiceField, TextAreaField, TextField } from "@/forms/fields";
import { TimeField } from "@/forms/TimeField";
import { useStore } from "@/storage/browserStore";
import { Button } from "@/ui/Button";
import { Dialog } from "@/ui/Dialog";
import { Notice } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { WriteForm } from "@/write/WriteForm";
import { METHOD_NAMES } from "../BallotTitle";
import { type Draft, draftsStore, saveDraft } from "./drafts";
import { ProposalFields } from "./ProposalFields";
import { RollField, useReading } from "./RollField";

const METHODS = [
  { value: "Single", label: METHOD_NAMES.Single, hint: "Each voter picks one." },
  { value: "Approval", label: METHOD_NAMES.Approval, hint: "Each voter picks all that they can accept." },
  { value: "Ranked", label: METHOD_NAMES.Ranked, hint: "Each voter puts them in order, and a runoff decides." },
];
const CLOSINGS = [
  { value: "time", label: "At a set time", hint: "It closes by itself, and you cannot cut it short." },
  { value: "chair", label: "When I close it", hint: "Voters are told that you pick the moment." },
];
const STARTS = [
  { value: "open", label: "Open the voting now", hint: "Nothing can be changed afterwards." },
  { value: "draft", label: "Publish it as a draft", hint: "Members can check it, and you can still correct it." },
];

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
  const form = useForm<Draft>({ defaultValues: draftsStore(hall).get()[slot] ?? initial });
  const [method, closing] = form.watch(["method", "closing"]);
  const reviewed = useRef<Draft>(undefined);
  useEffect(
    () => form.subscribe({ formState: { values: true }, callback: ({ values }) => saveDraft(hall, slot, values) }),
    [form, hall, slot],
  );
  const discard = () => {
    form.reset(initial);
    saveDraft(hall, slot, undefined);
  };

  return (
    <>
      <WriteForm
        form={form}
        kept
        plan={(draft, account) => {
          reviewed.current = draft;
          return plan(draft, account);
        }}
        onDone={(receipt) => onDone(receipt, reviewed.current ?? form.getValues())}
      >
        <Card title="The question">
          <TextField name="title" label="Title" dir="auto" check={parseLine} />
          <TextAreaField name="description" label="Description (optional)" holds="body" rows={3} />
          <ProposalFields />
        </Card>
        <Card title="The voters">
          <RollField published={published} />
        </Card>
        <Card title="The rules">
          <ChoiceField name="method" label="How people vote" choices={METHODS} />
          {method === "Approval" && (
            <TextField
              name="maxChoices"
              label="Most proposals that one voter may approve (optional)"
              inputMode="numeric"
            />
          )}
          <CheckField name="changeable" label="Voters can change their vote until the voting closes" />
          <QuorumField published={published} />
          <ChoiceField name="closing" label="When the voting closes" choices={CLOSINGS} />
          {closing === "chair" && hall.config.relayUrl && (
            <Notice>Voters will pay their own network fee, since free voting needs a set closing time.</Notice>
          )}
          {closing === "time" && <TimeField name="closesAt" label="Closing time" />}
          <ChoiceField name="start" label="When the voting opens" choices={STARTS} />
        </Card>
      </WriteForm>
      <Discard slot={slot} label={published ? "Discard my changes" : "Start again"} onDiscard={discard} />
    </>
  );
}

function QuorumField({ published }: { published: Ballot | undefined }) {
  const text = useWatch<Draft, "quorum">({ name: "quorum" });
  const roll = useReading().data ?? (published && isRollComplete(published) ? published.roll : undefined);
  let hint = "The least that must vote or abstain for there to be a winner: a number, or a share such as 50% or 1/3.";
  try {
    const quorum = parseQuorum(text, roll);
    if (roll && quorum > 0n) {
      hint = `A turnout of ${formatWeight(quorum, roll)} out of ${formatWeight(roll.totalWeight, roll)} is needed, abstentions included.`;
    }
  } catch {
    // Half-typed, or the roll is still to come. The review names any fault.
  }
  return <TextField name="quorum" label="Quorum (optional)" hint={hint} />;
}

function Discard({ slot, label, onDiscard }: { slot: string; label: string; onDiscard(): void }) {
  const [asking, setAsking] = useState(false);
  if (!useStore(draftsStore(useHall()))[slot]) return null;
  const discard = () => {
    setAsking(false);
    onDiscard();
  };
  return (
    <div className="mt-3 flex justify-end sm:-mt-11">
      <Button variant="quiet" onClick={() => setAsking(true)}>
        {label}
      </Button>
      <Dialog open={asking} onClose={() => setAsking(false)} title={`${label}?`}>
        <p>What you have written here and not published is forgotten, the list of voters included.</p>
        <div className="flex flex-wrap justify-end gap-3">
          <Button variant="secondary" onClick={() => setAsking(false)}>
            Keep it
          </Button>
          <Button variant="danger" onClick={discard}>
            Forget it
          </Button>
        </div>
      </Dialog>
    </div>
  );
}
