import type { Wallet } from "@guildhall/sdk";
import {
  type Ballot,
  freeVoting,
  planFreeVote,
  planVote,
  type RelayedVote,
  sendToRelay,
  signVote,
} from "@guildhall/sdk/ballots";
import { useQueryClient } from "@tanstack/react-query";
import type { Address } from "viem";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { HelpLink } from "@/ui/HelpLink";
import { MainAction } from "@/ui/MainAction";
import { Sentences } from "@/ui/Words";
import { WriteButton } from "@/write/WriteButton";
import { PAPER_ID } from "../paths";
import { relayedKey, useRelayOffer } from "./relay";
import { t } from "./words";

interface Props {
  ballot: Ballot;
  /** `undefined` while the paper is blank. */
  choices: number[] | undefined;
  relayed: RelayedVote | undefined;
}

export function VoteButtons({ ballot, choices, relayed }: Props) {
  const hall = useHall();
  const client = useQueryClient();
  const now = useNow();
  const { data: offer, isLoading } = useRelayOffer(ballot);
  const marked = choices ?? [];
  const free = freeVoting(ballot, offer, relayed, now);
  const isFree = free.available || isLoading;

  async function sign(wallet: Wallet) {
    const vote = await signVote(hall, { wallet, ballot, choices: marked, after: relayed?.signedAt });
    await sendToRelay(hall, { vote });
    const accepted: RelayedVote = { status: "waiting", signedAt: vote.signedAt, choices: vote.choices };
    client.setQueryData(relayedKey(ballot, vote.voter), accepted);
  }

  const payForIt = (account: Address) => planVote(hall, { account, ballot, choices: marked });
  const forFree = (account: Address) => planFreeVote(hall, { account, ballot, choices: marked });
  return (
    <>
      {free.whyNot.length > 0 && (
        <p className="text-sm text-muted">
          <Sentences of={free.whyNot} /> <HelpLink topic="ballot-free">{t("freeHelp")}</HelpLink>
        </p>
      )}
      <div className="flex flex-wrap items-center gap-3 max-sm:contents">
        <MainAction>
          {!choices && (
            <span className="text-sm text-muted sm:order-last">
              {ballot.threshold?.chair === "jury" ? (
                <a href={`#${PAPER_ID}`} className="link">
                  {t("chooseVerdict")}
                </a>
              ) : (
                t("chooseFirst")
              )}
            </span>
          )}
          {isFree ? (
            <WriteButton key="free" disabled={!choices || !free.available} plan={forFree} sign={sign}>
              {t("voteFree")}
            </WriteButton>
          ) : (
            <WriteButton key="paid" disabled={!choices} plan={payForIt}>
              {t(free.offered ? "votePaying" : "vote")}
            </WriteButton>
          )}
        </MainAction>
        {isFree && (
          <WriteButton variant="secondary" disabled={!choices} plan={payForIt}>
            {t("votePaying")}
          </WriteButton>
        )}
      </div>
    </>
  );
}
