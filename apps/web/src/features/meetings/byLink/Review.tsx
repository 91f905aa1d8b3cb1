import { asText, explainError } from "@guildhall/sdk";
import { formatWeight, isWeighted } from "@guildhall/sdk/ballots";
import {
  type Answer,
  deliverPaper,
  linkWallet,
  powerMessages,
  type RelayedPaper,
  type SignedPaper,
  signPaper,
  writePaperFile,
} from "@guildhall/sdk/meetings";
import { useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { useHall } from "@/chain/hall";
import { download } from "@/storage/download";
import { Button } from "@/ui/Button";
import { MainAction } from "@/ui/MainAction";
import { Notice } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { Sentences } from "@/ui/Words";
import { Marked } from "../paper/cast";
import { relayedKey, useRelayed } from "../paper/relay";
import { forgetAnswers } from "../paper/useAnswers";
import { encryptInWorker } from "../secret/encrypt";
import { HowSecret } from "../secret/HowSecret";
import type { LinkPaperProps } from "./LinkPaper";
import { News } from "./News";
import { t } from "./review.words";
import { Trouble } from "./Trouble";

/** Refusals that are the relay's own. The contract would still take the paper from anyone else. */
const ONLY_THE_RELAY = ["RelayUnavailable", "RelayBusy", "NotSponsored", "TooManyChanges", "TooLateForRelay"];

interface Props extends LinkPaperProps {
  answers: readonly Answer[];
  onBack(): void;
}

export function Review({ meeting, agenda, link, member, way, answers, onSigned, onSent, onBack }: Props) {
  const hall = useHall();
  const client = useQueryClient();
  const relayed = useRelayed(meeting, member, way);
  const [stage, setStage] = useState<"sending" | "delayed">();
  const [failure, setFailure] = useState<{ error: unknown; paper: SignedPaper | undefined }>();
  const blanks = answers.filter(({ length }) => length === 0).length;
  const signed = failure && ONLY_THE_RELAY.includes(explainError(failure.error).code) ? failure.paper : undefined;

  async function cast() {
    setStage("sending");
    setFailure(undefined);
    // One that may have arrived is sent again as it is, so that it cannot use up a change.
    let paper = signed;
    try {
      const wallet = linkWallet(hall, { key: link, meeting, role: "member" });
      const marked = { meeting, answers, member: member.address, encrypt: encryptInWorker };
      paper ??= await signPaper(hall, { ...marked, wallet, after: relayed?.signedAt });
      onSigned?.(paper.signedAt);
      await deliverPaper(hall, { paper, onDelay: () => setStage("delayed") });
    } catch (error) {
      setFailure({ error, paper });
      return setStage(undefined);
    }
    forgetAnswers(hall, meeting, { member, way });
    const accepted: RelayedPaper = { status: "waiting", signedAt: paper.signedAt, answers: paper.answers };
    const queryKey = relayedKey(meeting, member.address, way);
    await client.cancelQueries({ queryKey });
    onSent?.();
    client.setQueryData(queryKey, accepted);
  }
  const save = (paper: SignedPaper) =>
    download(t("fileName", { id: asText(`${meeting.id}`) }), "application/json", writePaperFile(paper));

  const votes = asText(formatWeight(member.weight, meeting.roll));
  const notes = [
    ...(agenda.secret ? [] : [t.message("public")]),
    ...(isWeighted({ roll: meeting.members }) ? [t.message("weight", { votes })] : []),
    ...(member.way ? [t.message("replaces")] : []),
    t.message(meeting.rules.changeable ? "changeable" : "final"),
    ...(way === "ByProxy" ? [t.message("ownComesFirst")] : []),
    ...powerMessages(meeting.rules),
  ];
  return (
    <Card aria-label={t(`title.${way}`)}>
      <News title={t(`title.${way}`)} />
      {stage === "delayed" && <Notice>{t("delayed")}</Notice>}
      {failure && (
        <Trouble title={t("notSent")} error={failure.error}>
          {signed && (
            <>
              <p>{t("otherWay")}</p>
              <Button variant="secondary" small onClick={() => save(signed)}>
                {t("save")}
              </Button>
            </>
          )}
        </Trouble>
      )}
      <Marked agenda={agenda} answers={answers} />
      {blanks > 0 && <Notice tone="warn">{t("blanks", { count: blanks })}</Notice>}
      <div className="space-y-2 border-t border-rule pt-4">
        <HowSecret agenda={agenda} />
        <p className="text-sm text-muted">
          <Sentences of={notes} />
        </p>
      </div>
      <MainAction>
        <Button variant="secondary" disabled={stage !== undefined} onClick={onBack}>
          {t("back")}
        </Button>
        <Button busy={stage !== undefined} onClick={cast}>
          {t(`cast.${way}`)}
        </Button>
      </MainAction>
    </Card>
  );
}
