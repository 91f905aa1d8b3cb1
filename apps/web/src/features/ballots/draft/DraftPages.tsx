"use client";

import { explainError, sameAddress } from "@guildhall/sdk";
import {
  type Ballot,
  type BallotText,
  createdBallotId,
  opensAtOnce,
  planAmendBallot,
  planNewBallot,
  whyNotChair,
} from "@guildhall/sdk/ballots";
import { useQueryClient } from "@tanstack/react-query";
import { useRouter, useSearchParams } from "next/navigation";
import type { TransactionReceipt } from "viem";
import { useHall } from "@/chain/hall";
import { useHead, useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { Notice } from "@/ui/Notice";
import { PageHeader } from "@/ui/Page";
import { ballotPath } from "@/ui/paths";
import { toast } from "@/ui/toast";
import { useViewer } from "@/wallet/viewer";
import { useBallot, useWording } from "../queries";
import { ballotOfDraft } from "./ballotOfDraft";
import { DraftForm } from "./DraftForm";
import { blankDraft, type Draft, draftOfBallot, justCreated, NEW, saveDraft } from "./drafts";

export function NewBallot() {
  const hall = useHall();
  const client = useQueryClient();
  const router = useRouter();
  const head = useHead();

  /** The roll's pages need the ballot's id, so they are a second write, which the ballot's page starts. */
  async function goOn(receipt: TransactionReceipt | undefined, draft: Draft) {
    if (!receipt) return;
    const id = createdBallotId(hall, receipt);
    const input = await ballotOfDraft(client, draft);
    if (input.roll && !opensAtOnce(input)) {
      saveDraft(hall, `${id}`, draft);
      justCreated.add(id);
    }
    saveDraft(hall, NEW, undefined);
    router.push(ballotPath(id));
  }

  return (
    <div className="max-w-3xl">
      <PageHeader
        back={{ href: "/ballots/", label: "Ballots" }}
        title="New ballot"
        lead="You will chair it. What you write stays in this browser, even after a reload, until you publish it."
      />
      <Loaded query={head} what="the form" rows={8}>
        {({ time }) => (
          <DraftForm
            slot={NEW}
            initial={blankDraft(time)}
            plan={async (draft, account) => planNewBallot(hall, { account, ...(await ballotOfDraft(client, draft)) })}
            onDone={(...done) => goOn(...done).catch((error: unknown) => toast.error(explainError(error).message))}
          />
        )}
      </Loaded>
    </div>
  );
}

export function EditBallot() {
  const ballot = useBallot(useSearchParams().get("id"));
  const wording = useWording(ballot.data);
  return (
    <div className="max-w-3xl">
      <PageHeader
        back={
          ballot.data
            ? { href: ballotPath(ballot.data.id), label: `Ballot ${ballot.data.id}` }
            : { href: "/ballots/", label: "Ballots" }
        }
        title="Correct the draft"
        lead="Your changes stay in this browser until you publish them."
      />
      <Loaded query={ballot} what="this ballot" rows={8}>
        {(found) => (
          <Loaded query={wording} what="this ballot" rows={8}>
            {(words) => <Correction key={found.id} ballot={found} wording={words} />}
          </Loaded>
        )}
      </Loaded>
    </div>
  );
}

function Correction({ ballot, wording }: { ballot: Ballot; wording: BallotText }) {
  const hall = useHall();
  const client = useQueryClient();
  const router = useRouter();
  const viewer = useViewer();
  const now = useNow();
  const slot = `${ballot.id}`;
  if (whyNotChair("amend", ballot, ballot.chair, now)) {
    return <Notice>This ballot is no longer a draft, so nothing in it can change.</Notice>;
  }
  if (!sameAddress(viewer, ballot.chair)) return <Notice>{whyNotChair("amend", ballot, viewer, now)?.message}</Notice>;

  return (
    <DraftForm
      slot={slot}
      initial={{ ...draftOfBallot(ballot, wording, now), start: "draft" }}
      published={ballot}
      plan={async (draft, account) =>
        planAmendBallot(hall, { account, ballot: ballot.id, ...(await ballotOfDraft(client, draft, ballot)) })
      }
      onDone={() => {
        saveDraft(hall, slot, undefined);
        router.push(ballotPath(ballot.id));
      }}
    />
  );
}
