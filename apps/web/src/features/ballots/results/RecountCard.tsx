import { sameAddress, writeBlt, writeVotesCsv } from "@guildhall/sdk";
import {
  asWeight,
  type Ballot,
  type BallotText,
  choicesMessage,
  isWeighted,
  type Recount,
  type RecountProgress,
  recount,
  resultMessage,
  whyNoResult,
} from "@guildhall/sdk/ballots";
import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useState } from "react";
import { getAddress } from "viem";
import { useHall } from "@/chain/hall";
import { download } from "@/storage/download";
import { Account } from "@/ui/Account";
import { Button } from "@/ui/Button";
import { Failure } from "@/ui/Failure";
import { HelpLink } from "@/ui/HelpLink";
import { Paged } from "@/ui/List";
import { Notice } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { Words } from "@/ui/Words";
import { Meter } from "@/voting/Meter";
import { useViewer } from "@/wallet/viewer";
import { t } from "./recount.words";

interface Props {
  ballot: Ballot;
  text: BallotText;
}

export function RecountCard({ ballot, text }: Props) {
  const hall = useHall();
  const [progress, setProgress] = useState<RecountProgress>();
  const counting = useMutation({
    networkMode: "always",
    gcTime: 0,
    onMutate: () => setProgress(undefined),
    mutationFn: (asRead: Ballot) => recount(hall, { ballot: asRead, onProgress: setProgress }),
  });
  const counted = counting.variables;

  return (
    <Card
      title={t("title")}
      action={
        <Button variant="secondary" small busy={counting.isPending} onClick={() => counting.mutate(ballot)}>
          {t(counting.data ? "again" : "start")}
        </Button>
      }
    >
      <p className="text-sm text-muted">
        {t("lead")} <HelpLink topic="ballot-recount">{t("help")}</HelpLink>
      </p>
      {counting.isPending && (
        <>
          <Meter label={t("votersRead")} done={progress?.voters.read ?? 0} total={ballot.roll.size} />
          <Meter label={t("votesRead")} done={progress?.votes.read ?? 0} total={ballot.voteCount} />
        </>
      )}
      {counting.error && <Failure title={t("failed")} error={counting.error} />}
      {counting.data && counted && (
        <>
          <Finding ballot={counted} text={text} found={counting.data} />
          {(counted.lastBlock !== ballot.lastBlock || counted.status !== ballot.status) && (
            <Notice tone="warn">{t("outdated")}</Notice>
          )}
          {counting.data.votes.length > 0 && <Votes ballot={counted} text={text} found={counting.data} />}
        </>
      )}
    </Card>
  );
}

function Finding({ ballot, text, found }: Props & { found: Recount }) {
  const { agrees, messages, votes, replaced, result } = found;
  if (!agrees) {
    return (
      <Notice tone="danger" title={t("differs")}>
        <p>{t("whyDiffers")}</p>
        <Paged items={[...messages.differences.entries()]} size={10}>
          {(page) => (
            <ul className="mt-2 list-disc pl-4 wrap-anywhere">
              {page.map(([place, difference]) => (
                <li key={place}>
                  <Words of={difference} />
                </li>
              ))}
            </ul>
          )}
        </Paged>
      </Notice>
    );
  }
  return (
    <Notice tone="accent" title={t("agrees")}>
      {replaced > 0 ? t("countedLatest", { votes: votes.length, replaced }) : t("counted", { votes: votes.length })}{" "}
      <Words of={result ? resultMessage(ballot, text.messages.proposals, result) : whyNoResult(ballot)} />
    </Notice>
  );
}

function Votes({ ballot, text, found: { votes } }: Props & { found: Recount }) {
  const { title, proposals } = text;
  const viewer = useViewer();
  const own = votes.find(({ voter }) => sameAddress(voter, viewer));
  const election = { title, proposals, votes, weightDecimals: ballot.roll.weightDecimals };
  const save = (label: string, extension: string, type: string, write: () => string) => (
    <Button variant="secondary" small onClick={() => download(`ballot-${ballot.id}.${extension}`, type, write())}>
      <Download aria-hidden className="size-4" />
      {label}
    </Button>
  );
  return (
    <>
      <div className="flex flex-wrap items-center gap-3">
        {save(t("saveCsv"), "csv", "text/csv", () => writeVotesCsv(election))}
        {ballot.rules.method === "Approval" ? (
          <span className="text-sm text-muted">{t("noBlt")}</span>
        ) : (
          save(t("saveBlt"), "blt", "text/plain", () => writeBlt(election))
        )}
      </div>
      <Paged items={own ? [own, ...votes.filter((vote) => vote !== own)] : votes} size={10}>
        {(page) => (
          <ul aria-label={t("votes")} className="divide-y divide-rule border-t border-rule text-sm">
            {page.map(({ voter, weight, choices }) => (
              <li key={voter} className="grid gap-x-4 gap-y-1 py-2.5 last:pb-0 sm:grid-cols-[12rem_minmax(0,1fr)]">
                <Account address={getAddress(voter)} />
                <span className="overflow-y-clip wrap-anywhere">
                  <Words of={choicesMessage(ballot, text.messages.proposals, choices)} />
                  {isWeighted(ballot) && (
                    <span className="block text-muted">{t("weight", { weight: asWeight(weight, ballot.roll) })}</span>
                  )}
                </span>
              </li>
            ))}
          </ul>
        )}
      </Paged>
    </>
  );
}
