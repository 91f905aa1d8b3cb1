import { type RelayedVote, sendToRelay, type Wallet } from "@guildhall/sdk";
import { type Ballot, freeVoting, planFreeVote, planVote, signVote } from "@guildhall/sdk/ballots";
import { useQueryClient } from "@tanstack/react-query";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { plain } from "@/words/plain";
import { WriteButton } from "@/write/WriteButton";
import { relayedKey, useRelayOffer } from "./relay";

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
  const hasRelay = free.offered || isLoading;

  async function sign(wallet: Wallet) {
    const vote = await signVote(hall, { wallet, ballot, choices: marked, after: relayed?.signedAt });
    await sendToRelay(hall, { vote });
    const accepted: RelayedVote = { status: "waiting", signedAt: vote.signedAt, choices: vote.choices };
    client.setQueryData(relayedKey(ballot, vote.voter), accepted);
  }

  return (
    <>
      <div className="flex flex-wrap items-center gap-3">
        {hasRelay && (
          <WriteButton
            disabled={!choices || !free.available}
            plan={(account) => planFreeVote(hall, { account, ballot, choices: marked })}
            sign={sign}
          >
            Vote for free
          </WriteButton>
        )}
        <WriteButton
          variant={hasRelay ? "secondary" : "primary"}
          disabled={!choices}
          plan={(account) => planVote(hall, { account, ballot, choices: marked })}
        >
          {hasRelay ? "Vote and pay the fee" : "Vote"}
        </WriteButton>
        {!choices && <span className="text-sm text-muted">Choose first, or abstain.</span>}
      </div>
      <p className="text-sm text-muted empty:hidden">{free.whyNot.map(plain).join(" ")}</p>
    </>
  );
}
