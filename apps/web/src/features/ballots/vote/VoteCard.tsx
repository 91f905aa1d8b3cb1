import type { Value } from "@guildhall/sdk";
import {
  type Ballot,
  ballotStageAt,
  choicesMessage,
  heldByRelay,
  mayMarkPaper,
  type VoterState,
} from "@guildhall/sdk/ballots";
import { type ReactNode, useEffect, useRef, useState } from "react";
import type { Address } from "viem";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { Button } from "@/ui/Button";
import { Notice } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { Sentences, Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { PAPER_ID } from "../paths";
import { FIRST_ISSUE, forgetMarks, keptMarks } from "./keptMarks";
import { Paper } from "./Paper";
import { useRelayedVote } from "./relay";
import { useChoices, useVoter } from "./useVoter";
import { t } from "./words";

/** The margin below keeps it clear of a toast. */
const PLACE = "mb-6 scroll-mt-4 scroll-mb-32 print:hidden";

interface Props {
  ballot: Ballot;
  proposals: Value[];
  /** Shown beside the heading of a paper that is out, such as a link to what should be read first. */
  preface?: ReactNode;
}

interface VoterProps extends Props {
  account: Address;
  voter: VoterState;
}

/** The ballot paper for someone who can vote now, or might once they connect, and afterwards what they chose. */
export function VoteCard(props: Props) {
  const { ballot, proposals, preface } = props;
  const account = useViewer();
  const now = useNow();
  const voter = useVoter(ballot).data ?? undefined;
  if (account) return voter && <ForVoter key={account} {...props} account={account} voter={voter} />;
  if (!mayMarkPaper(ballot, { account, voter }, now)) return null;
  return (
    <Card title={t("title")} className={PLACE} action={preface}>
      <Paper paper={{ ballot, account, issue: FIRST_ISSUE }} proposals={proposals} />
    </Card>
  );
}

function useForgetMarks({ ballot, account }: VoterProps, areSpent: boolean) {
  const hall = useHall();
  useEffect(() => {
    if (areSpent) forgetMarks(hall, { ballot, account });
  }, [hall, ballot, account, areSpent]);
}

function ForVoter(props: VoterProps) {
  const { ballot, proposals, voter } = props;
  const now = useNow();
  const canVote = mayMarkPaper(ballot, props, now);
  useForgetMarks(props, !canVote);
  // A vote can close the ballot, and is still confirmed. On a later visit the result comes first.
  const [couldVote, setCouldVote] = useState(false);
  if (canVote && !couldVote) setCouldVote(true);

  if (canVote) return <WhileOpen {...props} />;
  if (!voter.voted || !(couldVote || ballotStageAt(ballot, now) === "Open")) return null;
  return (
    <Card id={PAPER_ID} title={t("title")} className={PLACE}>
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

function Chosen({ ballot, proposals, choices }: Props & { choices: number[] }) {
  return (
    <p className="text-base wrap-anywhere">
      <Words of={choicesMessage(ballot, proposals, choices)} />
    </p>
  );
}

function Counted(props: Props) {
  const choices = useChoices(props.ballot);
  return (
    <Notice tone="accent" title={t("counted")}>
      {choices && <Chosen {...props} choices={choices} />}
    </Notice>
  );
}

function WhileOpen(props: VoterProps) {
  const { ballot, proposals, preface, account, voter } = props;
  const hall = useHall();
  const relayed = useRelayedVote(ballot, voter);
  const waiting = heldByRelay(relayed);
  // The paper is put away whenever a vote is sent or counted. It comes out again on request, or with unsent marks.
  const issue = `${waiting?.signedAt ?? voter.vote?.time ?? FIRST_ISSUE}`;
  const paper = { ballot, account, issue };
  const [reopened, setReopened] = useState<string>();
  if (reopened !== issue && keptMarks(hall, paper)) setReopened(issue);
  const isOut = reopened === issue || issue === FIRST_ISSUE;
  const [wasOut, setWasOut] = useState(false);
  if (isOut && !wasOut) setWasOut(true);
  useForgetMarks(props, wasOut && !isOut);

  const reopen = (
    <Button variant="secondary" small onClick={() => setReopened(issue)}>
      {t(ballot.rules.changeable ? "change" : "sendMyself")}
    </Button>
  );
  return (
    <Card id={PAPER_ID} title={t("title")} className={PLACE} action={isOut ? preface : reopen}>
      {waiting && (
        <Confirmation isNews={wasOut && !isOut}>
          <Notice title={t("waiting")}>
            <Chosen ballot={ballot} proposals={proposals} choices={waiting.choices} />
            <p>
              {t("willSay")} {isOut && !ballot.rules.changeable && t("firstCounts")}
            </p>
          </Notice>
        </Confirmation>
      )}
      {relayed && !waiting && (
        <Notice tone="danger" title={t("failed")}>
          <Sentences of={relayed.messages?.reason ?? []} />
        </Notice>
      )}
      {isOut && (
        <Paper
          key={issue}
          paper={paper}
          proposals={proposals}
          earlier={(relayed ?? voter.vote)?.choices}
          relayed={relayed}
        />
      )}
      {!isOut && !waiting && (
        <Confirmation isNews={wasOut}>
          <Counted ballot={ballot} proposals={proposals} />
        </Confirmation>
      )}
    </Card>
  );
}
