"use client";

import { asText, sameAddress } from "@guildhall/sdk";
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
import { Button } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { PageHeader } from "@/ui/Page";
import { toast } from "@/ui/toast";
import { Sentences } from "@/ui/Words";
import { NEW } from "@/voting/drafts";
import { useConnectDialog, useViewer } from "@/wallet/viewer";
import { plainError } from "@/words/plain";
import { ballotPath } from "../paths";
import { useBallot, useBallotText } from "../queries";
import { ballotOfDraft } from "./ballotOfDraft";
import { DraftForm } from "./DraftForm";
import { blankDraft, type Draft, draftOfBallot, justCreated, saveDraft } from "./drafts";
import { t } from "./form.words";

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
    <div className="max-w-2xl">
      <PageHeader back={{ href: "/ballots/", label: t("back.list") }} tight title={t("new.title")} />
      <Loaded query={head} what={t("what.form")} rows={8}>
        {({ time }) => (
          <DraftForm
            slot={NEW}
            initial={blankDraft(time)}
            plan={async (draft, account) => planNewBallot(hall, { account, ...(await ballotOfDraft(client, draft)) })}
            onDone={(...done) => goOn(...done).catch((error: unknown) => toast.error(plainError(error)))}
          />
        )}
      </Loaded>
    </div>
  );
}

export function EditBallot() {
  const ballot = useBallot(useSearchParams().get("id"));
  const text = useBallotText(ballot.data);
  return (
    <div className="max-w-2xl">
      <PageHeader
        back={
          ballot.data
            ? { href: ballotPath(ballot.data.id), label: t("back.ballot", { id: asText(`${ballot.data.id}`) }) }
            : { href: "/ballots/", label: t("back.list") }
        }
        tight
        title={t("edit.title")}
      />
      <Loaded query={ballot} what={t("what.ballot")} rows={8}>
        {(found) => (
          <Loaded query={text} what={t("what.ballot")} rows={8}>
            {(words) => <Correction key={found.id} ballot={found} text={words} />}
          </Loaded>
        )}
      </Loaded>
    </div>
  );
}

function Correction({ ballot, text }: { ballot: Ballot; text: BallotText }) {
  const hall = useHall();
  const client = useQueryClient();
  const router = useRouter();
  const viewer = useViewer();
  const connect = useConnectDialog();
  const now = useNow();
  const slot = `${ballot.id}`;
  if (whyNotChair("amend", ballot, ballot.chair, now)) {
    return <Notice>{t("edit.tooLate")}</Notice>;
  }
  if (!sameAddress(viewer, ballot.chair)) {
    const action = !viewer && (
      <Button small onClick={() => connect()}>
        {t("edit.connect")}
      </Button>
    );
    return (
      <Notice action={action}>
        <Sentences of={whyNotChair("amend", ballot, viewer, now)?.messages ?? []} />
      </Notice>
    );
  }

  return (
    <DraftForm
      slot={slot}
      initial={{ ...draftOfBallot(ballot, text, now), start: "draft" }}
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
