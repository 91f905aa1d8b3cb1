import type { RelayedVote } from "@guildhall/sdk";
import { type Ballot, ballotStageAt, describeChoices, type VoterState, whyNotVote } from "@guildhall/sdk/ballots";
import { Eye } from "lucide-react";
import { lazy, type ReactNode, Suspense, useEffect, useRef, useState } from "react";
import { useNow } from "@/chain/head";
import { Button } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { Skeleton } from "@/ui/Skeleton";
import { useViewer } from "@/wallet/viewer";
import { Choices } from "./Choices";
import { useRelayedVote } from "./relay";
import { useChoices, useVoter } from "./useVoter";
import { VoteButtons } from "./VoteButtons";

const Ranking = lazy(() => import("./Ranking").then((module) => ({ default: module.Ranking })));

/** The margin below keeps it clear of a toast. */
const PLACE = "mb-6 scroll-mt-4 scroll-mb-32 print:hidden";

interface Props {
  ballot: Ballot;
  proposals: string[];
}

interface CardProps extends Props {
  /** Shown beside the heading of a paper that is out, such as a link to what should be read first. */
  preface?: ReactNode;
}

/** The ballot paper for an account that can vote now, and afterwards what it chose. */
export function VoteCard(props: CardProps) {
  const viewer = useViewer();
  const voter = useVoter(props.ballot).data;
  return voter && <ForVoter key={viewer} {...props} voter={voter} />;
}

function ForVoter({ voter, ...props }: CardProps & { voter: VoterState }) {
  const { ballot, proposals } = props;
  const now = useNow();
  const canVote = !whyNotVote(ballot, voter, now);
  // A vote can close the ballot, and is still confirmed. On a later visit the result comes first.
  const [couldVote, setCouldVote] = useState(false);
  if (canVote && !couldVote) setCouldVote(true);

  if (canVote) return <WhileOpen {...props} voter={voter} />;
  if (!voter.voted || !(couldVote || ballotStageAt(ballot, now) === "Open")) return null;
  return (
    <Card title="Your vote" className={PLACE}>
      <Confirmation isNews={couldVote}>
        <Counted ballot={ballot} proposals={proposals} />
      </Confirmation>
    </Card>
  );
}

/** The buttons that sent a vote may be screens below where the paper began, so news is brought into view. */
function Confirmation({ isNews, children }: { isNews: boolean; children: ReactNode }) {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isNews) box.current?.closest("section")?.scrollIntoView({ block: "nearest" });
  }, [isNews]);
  return <div ref={box}>{children}</div>;
}

function Counted({ ballot, proposals }: Props) {
  const choices = useChoices(ballot);
  return (
    <Notice tone="accent" title="Your vote is counted">
      {choices && <p className="text-base wrap-anywhere">{describeChoices(ballot, proposals, choices)}</p>}
    </Notice>
  );
}

function WhileOpen({ ballot, proposals, preface, voter }: CardProps & { voter: VoterState }) {
  const relayed = useRelayedVote(ballot, voter);
  const waiting = relayed?.status === "failed" ? undefined : relayed;
  // The paper is put away whenever a vote is sent or counted, and comes out again on request.
  const latest = `${voter.vote?.time}:${waiting?.signedAt}`;
  const [reopened, setReopened] = useState<string>();
  const isOut = reopened === latest || (!voter.voted && !waiting);
  const [wasOut, setWasOut] = useState(false);
  if (isOut && !wasOut) setWasOut(true);

  return (
    <Card
      title="Your vote"
      className={PLACE}
      action={
        isOut ? (
          preface
        ) : (
          <Button variant="secondary" small onClick={() => setReopened(latest)}>
            {ballot.rules.changeable ? "Change your vote" : "Send it myself"}
          </Button>
        )
      }
    >
      {waiting && (
        <Confirmation isNews={wasOut && !isOut}>
          <Notice title="The relay has your vote, and it is not counted yet">
            <p className="wrap-anywhere">{describeChoices(ballot, proposals, waiting.choices)}.</p>
            <p>
              It counts once it is on the chain, and this page will then say so.
              {isOut && !ballot.rules.changeable && " If you also send a vote yourself, the first to arrive counts."}
            </p>
          </Notice>
        </Confirmation>
      )}
      {relayed?.status === "failed" && (
        <Notice tone="danger" title="The relay could not get your vote counted">
          {relayed.reason}
        </Notice>
      )}
      {isOut ? (
        <Paper ballot={ballot} proposals={proposals} start={(relayed ?? voter.vote)?.choices ?? []} relayed={relayed} />
      ) : (
        !waiting && (
          <Confirmation isNews={wasOut}>
            <Counted ballot={ballot} proposals={proposals} />
          </Confirmation>
        )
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
