import type { Wallet } from "@guildhall/sdk";
import {
  type Answer,
  freePaper,
  planFreePaper,
  planPaper,
  type RelayedPaper,
  sendPaperToRelay,
  signPaper,
} from "@guildhall/sdk/meetings";
import { useQueryClient } from "@tanstack/react-query";
import type { Address } from "viem";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { HelpLink } from "@/ui/HelpLink";
import { MainAction } from "@/ui/MainAction";
import { Notice } from "@/ui/Notice";
import { Sentences } from "@/ui/Words";
import { WriteButton } from "@/write/WriteButton";
import { encryptInWorker } from "../secret/encrypt";
import { HowSecret } from "../secret/HowSecret";
import type { Held } from "../WithMeeting";
import { Questions } from "./Questions";
import { relayedKey, useOffer, useRelayed } from "./relay";
import { forgetAnswers, useAnswers, type Whose } from "./useAnswers";
import { t } from "./words";

interface Props extends Held, Whose {
  /** The answers of the paper that this one would replace. */
  earlier?: readonly Answer[] | undefined;
  onDone?(): void;
}

/** A paper to fill in and send: one's own, a principal's, or one that the chair enters. */
export function Paper({ meeting, agenda, member, way, earlier, onDone }: Props) {
  const hall = useHall();
  const client = useQueryClient();
  const { answers, mark, isRestored } = useAnswers({ meeting, agenda }, { member, way }, earlier);
  const { data: offer, isLoading } = useOffer(meeting, way);
  const relayed = useRelayed(meeting, member, way);
  const free = freePaper(meeting, { offer, relayed }, useNow());
  const isFree = free.available || isLoading;

  const input = { meeting, answers, member: member?.address, encrypt: encryptInWorker };
  const payForIt = (account: Address) => planPaper(hall, { ...input, account, entered: way === "Entered" });
  const forFree = (account: Address) => planFreePaper(hall, { ...input, account });
  function finish() {
    forgetAnswers(hall, meeting, { member, way });
    onDone?.();
  }
  async function sign(wallet: Wallet) {
    const paper = await signPaper(hall, { ...input, wallet, after: relayed?.signedAt });
    await sendPaperToRelay(hall, { paper });
    forgetAnswers(hall, meeting, { member, way });
    const accepted: RelayedPaper = { status: "waiting", signedAt: paper.signedAt, answers: paper.answers };
    client.setQueryData(relayedKey(meeting, paper.member, way), accepted);
  }

  const review = t(way === "Own" ? "review" : "reviewFor");
  return (
    <>
      {relayed?.status === "failed" && (
        <Notice tone="danger" title={t("failed")}>
          <Sentences of={relayed.messages?.reason ?? []} />
        </Notice>
      )}
      <Questions
        agenda={agenda}
        voter={{ seal: meeting.seal, account: member?.address }}
        answers={answers}
        onChange={mark}
      />
      <div className="space-y-2 border-t border-rule pt-4 text-sm">
        {isRestored && <p className="text-muted">{t("restored")}</p>}
        <HowSecret agenda={agenda} />
        {way === "Own" && !agenda.secret && (
          <p>
            {t("public")} <HelpLink topic="meeting-vote">{t("help")}</HelpLink>
          </p>
        )}
        <p className="text-muted empty:hidden">
          <Sentences of={free.whyNot} />
        </p>
        {isFree && (
          <WriteButton variant="quiet" small className="-ml-3" plan={payForIt} onDone={finish}>
            {t("payMyself")}
          </WriteButton>
        )}
      </div>
      <MainAction>
        <span className="text-sm text-muted sm:order-last">
          {t("answered", { count: answers.filter((answer) => answer.length > 0).length, all: answers.length })}
        </span>
        {isFree ? (
          <WriteButton key="free" disabled={!free.available} plan={forFree} sign={sign} onDone={finish}>
            {review}
          </WriteButton>
        ) : (
          <WriteButton key="paid" plan={payForIt} onDone={finish}>
            {review}
          </WriteButton>
        )}
      </MainAction>
    </>
  );
}
