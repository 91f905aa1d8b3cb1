import type { RelayedVote, RelayOffer } from "../../relay/client.ts";
import { hasPassed } from "../../values/time.ts";
import type { Ballot } from "./ballot.ts";
import type { VoterStanding } from "./votes.ts";

/** The vote that a relay reports, for as long as the chain shows neither it nor one that rules it out. */
export function uncountedVote(
  { rules }: Ballot,
  voter: VoterStanding,
  relayed: RelayedVote | undefined,
): RelayedVote | undefined {
  if (voter.voted && !rules.changeable) return undefined;
  return relayed && relayed.signedAt > (voter.vote?.time ?? 0) ? relayed : undefined;
}

export interface FreeVoting {
  /** The relay pays for votes on this ballot now. */
  offered: boolean;
  /** It would take one from this voter. Where votes are final, it takes no second one while it holds the first. */
  available: boolean;
  /** Why it is not offered, if there is a relay to ask. */
  whyNot: string | undefined;
}

/** @param relayed From `uncountedVote`. */
export function freeVoting(
  { rules }: Ballot,
  offer: RelayOffer | undefined,
  relayed: RelayedVote | undefined,
  now: number,
): FreeVoting {
  if (!offer?.sponsored) return { offered: false, available: false, whyNot: offer?.reason };
  if (hasPassed(offer.acceptsUntil, now)) {
    return { offered: false, available: false, whyNot: "Free voting has ended, since the ballot is about to close." };
  }
  const holdsOne = relayed !== undefined && relayed.status !== "failed";
  return { offered: true, available: rules.changeable || !holdsOne, whyNot: undefined };
}
