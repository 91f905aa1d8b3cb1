import { plural, sameAddress, writeBlt, writeVotesCsv } from "@guildhall/sdk";
import {
  type Ballot,
  type BallotText,
  describeChoices,
  describeResult,
  formatWeight,
  isWeighted,
  type Recount,
  type RecountProgress,
  recount,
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
import { Paged } from "@/ui/List";
import { Notice } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { useViewer } from "@/wallet/viewer";
import { plain } from "@/words/plain";
import { Meter } from "./Bars";

interface Props {
  ballot: Ballot;
  wording: BallotText;
}

export function RecountCard({ ballot, wording }: Props) {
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
      title="Recount"
      action={
        <Button variant="secondary" small busy={counting.isPending} onClick={() => counting.mutate(ballot)}>
          {counting.data ? "Recount again" : "Recount"}
        </Button>
      }
    >
      <p className="text-sm text-muted">
        Your browser reads the published roll and every vote, counts them itself, and compares that with the contract's
        count. You can then read the votes, or save them for another program to count.
      </p>
      {counting.isPending && (
        <>
          <Meter label="Voters read" done={progress?.voters.read ?? 0} total={ballot.roll.size} />
          <Meter label="Votes read" done={progress?.votes.read ?? 0} total={ballot.voteCount} />
        </>
      )}
      {counting.error && <Failure title="Could not recount" error={counting.error} />}
      {counting.data && counted && (
        <>
          <Finding ballot={counted} wording={wording} found={counting.data} />
          {(counted.lastBlock !== ballot.lastBlock || counted.status !== ballot.status) && (
            <Notice tone="warn">
              The ballot has moved on since this recount. Recount again to bring it up to date.
            </Notice>
          )}
          {counting.data.votes.length > 0 && <Votes ballot={counted} wording={wording} found={counting.data} />}
        </>
      )}
    </Card>
  );
}

function Finding({ ballot, wording, found }: Props & { found: Recount }) {
  const { agrees, differences, votes, replaced, result } = found;
  if (!agrees) {
    return (
      <Notice tone="danger" title="The recount does not agree with the contract">
        <p>The network connection may have sent wrong records. Recount through another one before relying on either.</p>
        <Paged items={[...differences.entries()]} size={10}>
          {(page) => (
            <ul className="mt-2 list-disc pl-4 wrap-anywhere">
              {page.map(([place, difference]) => (
                <li key={place}>{difference}</li>
              ))}
            </ul>
          )}
        </Paged>
      </Notice>
    );
  }
  return (
    <Notice tone="accent" title="The recount agrees with the contract">
      It counted {plural(votes.length, "vote")}
      {replaced > 0 && `, and set aside ${plural(replaced, "earlier vote")} that had been changed`}.{" "}
      {result ? describeResult(ballot, wording.proposals, result) : plain(whyNoResult(ballot))}
    </Notice>
  );
}

function Votes({ ballot, wording: { title, proposals }, found: { votes } }: Props & { found: Recount }) {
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
        {save("Save as CSV", "csv", "text/csv", () => writeVotesCsv(election))}
        {ballot.rules.method === "Approval" ? (
          <span className="text-sm text-muted">There is no BLT file, since it would read approvals as rankings.</span>
        ) : (
          save("Save as BLT", "blt", "text/plain", () => writeBlt(election))
        )}
      </div>
      <Paged items={own ? [own, ...votes.filter((vote) => vote !== own)] : votes} size={10}>
        {(page) => (
          <ul aria-label="Recounted votes" className="divide-y divide-rule border-t border-rule text-sm">
            {page.map(({ voter, weight, choices }) => (
              <li key={voter} className="grid gap-x-4 gap-y-1 py-2.5 last:pb-0 sm:grid-cols-[12rem_minmax(0,1fr)]">
                <Account address={getAddress(voter)} />
                <span className="overflow-y-clip wrap-anywhere">
                  {describeChoices(ballot, proposals, choices)}
                  {isWeighted(ballot) && (
                    <span className="text-muted"> · weight {formatWeight(weight, ballot.roll)}</span>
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
