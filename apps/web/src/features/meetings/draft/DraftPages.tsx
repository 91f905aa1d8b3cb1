"use client";

import { createdMeetingId, meetingOpensAtOnce, planNewMeeting, whyNotChairMeeting } from "@guildhall/sdk/meetings";
import { useQueryClient } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import type { TransactionReceipt } from "viem";
import { useHall } from "@/chain/hall";
import { useHead, useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { Notice } from "@/ui/Notice";
import { PageHeader } from "@/ui/Page";
import { toast } from "@/ui/toast";
import { Sentences } from "@/ui/Words";
import { NEW } from "@/voting/drafts";
import { useViewer } from "@/wallet/viewer";
import { plainError } from "@/words/plain";
import { keepInvitees } from "../links/invitees";
import { planAmendment } from "../links/planAmendment";
import { addNames } from "../members/names";
import { meetingPath, NEW_VOTE_PATH } from "../paths";
import { keepTellers } from "../tellers/keepTellers";
import { type Held, WithMeeting } from "../WithMeeting";
import { DraftForm } from "./DraftForm";
import { blankDraft, type Draft, saveDraft } from "./drafts";
import { t } from "./form.words";
import { hasLinks, meetingOfDraft } from "./meetingOfDraft";
import { draftOfMeeting } from "./templates";

export function NewMeeting() {
  const hall = useHall();
  const client = useQueryClient();
  const router = useRouter();

  /** Links hold the meeting's id, and must be saved before it opens, so a meeting with any begins as a draft. */
  async function firstStepOf(draft: Draft) {
    const input = await meetingOfDraft(hall, client, draft);
    return hasLinks(input.roll) ? { ...input, open: false } : input;
  }

  /** The roll's pages need the meeting's id, so they are a second write, which the meeting's page offers. */
  async function goOn(receipt: TransactionReceipt | undefined, draft: Draft) {
    if (!receipt) return;
    const id = createdMeetingId(hall, receipt);
    const input = await firstStepOf(draft);
    await addNames(hall, id, input.roll?.names ?? {});
    await keepInvitees(hall, id, input.roll?.invitees ?? []);
    await keepTellers(hall, id, draft.secret);
    if (input.roll && !meetingOpensAtOnce(input)) saveDraft(hall, `${id}`, draft);
    saveDraft(hall, NEW, undefined);
    router.push(meetingPath(id));
  }

  return (
    <div className="max-w-2xl">
      <PageHeader back={{ href: NEW_VOTE_PATH, label: t("back.choose") }} tight title={t("new.title")} />
      <Loaded query={useHead()} what={t("whatForm")} rows={8}>
        {({ time }) => (
          <DraftForm
            slot={NEW}
            initial={blankDraft(time)}
            plan={async (draft, account) => planNewMeeting(hall, { account, ...(await firstStepOf(draft)) })}
            onDone={(...done) => goOn(...done).catch((error: unknown) => toast.error(plainError(error)))}
          />
        )}
      </Loaded>
    </div>
  );
}

export function EditMeeting() {
  return <WithMeeting>{(held) => <Correction {...held} />}</WithMeeting>;
}

function Correction(held: Held) {
  const { meeting } = held;
  const hall = useHall();
  const client = useQueryClient();
  const router = useRouter();
  const now = useNow();
  const refused = whyNotChairMeeting("amend", meeting, useViewer(), now);
  const slot = `${meeting.id}`;
  return (
    <div className="max-w-2xl">
      <PageHeader back={{ href: meetingPath(meeting.id), label: t("back.meeting") }} tight title={t("edit.title")} />
      {refused ? (
        <Notice>
          <Sentences of={refused.messages} />
        </Notice>
      ) : (
        <DraftForm
          slot={slot}
          initial={{ ...draftOfMeeting(held, now), start: meeting.rules.opensAt ? "time" : "draft" }}
          published={meeting}
          plan={async (draft, account) => {
            const input = await meetingOfDraft(hall, client, draft);
            await addNames(hall, meeting.id, input.roll?.names ?? {});
            await keepTellers(hall, meeting.id, draft.secret);
            return planAmendment(hall, { account, meeting, ...input });
          }}
          onDone={() => {
            saveDraft(hall, slot, undefined);
            router.push(meetingPath(meeting.id));
          }}
        />
      )}
    </div>
  );
}
