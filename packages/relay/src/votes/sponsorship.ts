import { relayRefusal, sameAddress } from "@guildhall/sdk";
import { type Ballot, getBallot, isMoot, type SignedVote, typedVote } from "@guildhall/sdk/ballots";
import { recoverTypedDataAddress } from "viem";
import type { View } from "../chain/chainWatch.ts";
import { type Entry, isLive, type Proposal } from "../kind.ts";
import type { EscrowSponsorship, Sponsorship } from "../settings.ts";
import { parcelOf, type VoteParcel } from "./parcel.ts";

export type VoteTerms = Sponsorship & EscrowSponsorship;

/** Whether a jury decides a sponsored agreement by this ballot. */
const decidesOneOf = (agreements: readonly bigint[], { threshold }: Ballot) =>
  threshold?.chair === "jury" && agreements.includes(threshold.agreementId);

export async function getSponsoredBallot(
  { chairs, ballots, agreements }: VoteTerms,
  view: View,
  id: bigint,
): Promise<{ ballot: Ballot; closesAt: number }> {
  const ballot = await view.once(`ballot ${id}`, () => getBallot(view.hall, { id }));
  const { closesAt } = ballot.rules;
  const refuse = (why: string) => relayRefusal("NotSponsored", why);
  const isListed = ballots.includes(id) || decidesOneOf(agreements, ballot);
  if (!isListed && !chairs.some((chair) => sameAddress(chair, ballot.chair))) {
    throw refuse("The relay lists neither this ballot nor its chair.");
  }
  if (closesAt === undefined) throw refuse("This ballot has no closing time.");
  if (ballot.threshold?.chair === "unknown") throw refuse("Each vote on this ballot runs its chair's own code.");
  if (ballot.status !== "Open" || isMoot(ballot)) throw relayRefusal("WrongBallotStatus");
  return { ballot, closesAt };
}

export const saySame = (one: SignedVote, other: SignedVote): boolean =>
  one.signedAt === other.signedAt && one.choices.join() === other.choices.join();

export async function proposeVote(sponsorship: VoteTerms, view: View, vote: SignedVote): Promise<Proposal<VoteParcel>> {
  const { ballot, closesAt } = await getSponsoredBallot(sponsorship, view, vote.ballotId);
  const message = { ...typedVote(view.hall, ballot, vote), signature: vote.signature };
  const byWallet = !sameAddress(await recoverTypedDataAddress(message).catch(() => undefined), vote.voter);

  function compare(thread: readonly Entry<VoteParcel>[]) {
    const earlier = thread.filter(({ parcel }) => parcel.seal === ballot.seal);
    const live = earlier.filter(isLive);
    const same = live.findLast(({ parcel }) => saySame(parcel.vote, vote));
    if (same) return same;
    if (live.length > 0 && !ballot.rules.changeable) throw relayRefusal("AlreadyVoted");
    if (live.some(({ parcel }) => parcel.signedAt >= vote.signedAt)) throw relayRefusal("VoteNotLater");
    // Votes that failed count too: they may have cost gas.
    if (earlier.length > sponsorship.maxChanges) throw relayRefusal("TooManyChanges");
    return undefined;
  }
  return { parcel: parcelOf({ seal: ballot.seal, closesAt, byWallet, vote }), compare };
}
