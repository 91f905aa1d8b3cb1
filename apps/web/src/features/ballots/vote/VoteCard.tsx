import { type Ballot, describeChoices, type RelayedVote, type VoterStanding, whyNotVote } from "@guildhall/sdk";
import { Eye } from "lucide-react";
import { lazy, Suspense, useState } from "react";
import { useNow } from "@/chain/head";
import { Button } from "@/ui/Button";
import { Skeleton } from "@/ui/Loaded";
import { Notice } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { useViewer } from "@/wallet/viewer";
import { Choices } from "./Choices";
import { useRelayedVote } from "./relay";
import { useVoter } from "./useVoter";
import { VoteButtons } from "./VoteButtons";

const Ranking = lazy(() => import("./Ranking").then((module) => ({ default: module.Ranking })));

interface Props {
  ballot: Ballot;
  proposals: string[];
}

/** The ballot paper, for an account that can vote now. */
export function VoteCard({ ballot, proposals }: Props) {
  const [viewer, now, voter] = [useViewer(), useNow(), useVoter(ballot).data];
  if (!voter || whyNotVote(ballot, voter, now)) return null;
  return <ForVoter key={viewer} ballot={ballot} proposals={proposals} voter={voter} />;
}

function ForVoter({ ballot, proposals, voter }: Props & { voter: VoterStanding }) {
  const relayed = useRelayedVote(ballot, voter);
  const waiting = relayed?.status === "failed" ? undefined : relayed;
  // The paper is put away whenever a vote is sent or counted, and comes out again on request.
  const latest = `${voter.vote?.time}:${waiting?.signedAt}`;
  const [reopened, setReopened] = useState<string>();
  const isOut = reopened === latest || (!voter.voted && !waiting);

  return (
    <Card
      title="Your vote"
      className="print:hidden"
      action={
        !isOut && (
          <Button variant="secondary" small onClick={() => setReopened(latest)}>
            {ballot.rules.changeable ? "Change your vote" : "Send it myself"}
          </Button>
        )
      }
    >
      {waiting && (
        <Notice title="The relay has your vote, and it is not counted yet">
          <p className="wrap-anywhere">{describeChoices(ballot, proposals, waiting.choices)}.</p>
          <p>
            It counts once it is on the chain, and this page will then say so.
            {isOut && !ballot.rules.changeable && " If you also send a vote yourself, the first to arrive counts."}
          </p>
        </Notice>
      )}
      {relayed?.status === "failed" && (
        <Notice tone="danger" title="The relay could not get your vote counted">
          {relayed.reason}
        </Notice>
      )}
      {isOut ? (
        <Paper ballot={ballot} proposals={proposals} start={(relayed ?? voter.vote)?.choices ?? []} relayed={relayed} />
      ) : (
        !waiting && <p className="wrap-anywhere">{describeChoices(ballot, proposals, voter.vote?.choices ?? [])}</p>
      )}
    </Card>
  );
}

function Paper({ ballot, proposals, start, relayed }: Props & { start: number[]; relayed: RelayedVote | undefined }) {
  const [choices, setChoices] = useState(start.filter((number) => proposals[number - 1] !== undefined));
  const [abstains, setAbstains] = useState(false);

  const choose = (next: number[]) => {
    setChoices(next);
    setAbstains(false);
  };
  const marked = abstains ? [] : choices;
  const blank = !abstains && choices.length === 0;
  return (
    <>
      {ballot.rules.method === "Ranked" ? (
        <Suspense fallback={<Skeleton what="the proposals" rows={proposals.length} />}>
          <Ranking proposals={proposals} choices={marked} onChange={choose} />
        </Suspense>
      ) : (
        <Choices ballot={ballot} proposals={proposals} choices={marked} onChange={choose} />
      )}
      <label className="flex cursor-pointer gap-2.5 px-3.25">
        <input
          type="checkbox"
          className="mt-0.5 size-5 shrink-0"
          checked={abstains}
          onChange={(event) => setAbstains(event.target.checked)}
        />
        <span>
          Abstain <span className="text-sm text-muted">(counts toward the turnout, and for no proposal)</span>
        </span>
      </label>
      <p className="flex gap-2 border-t border-rule pt-4 text-sm">
        <Eye aria-hidden className="mt-0.5 size-4 shrink-0 text-muted" />
        Votes are public: anyone can see how your address voted.
      </p>
      <VoteButtons ballot={ballot} choices={blank ? undefined : marked} relayed={relayed} />
    </>
  );
}
