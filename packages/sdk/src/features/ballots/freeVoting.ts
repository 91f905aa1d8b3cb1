import type { RelayOffer } from "../../chain/relay.ts";
import { hasPassed } from "../../values/time.ts";
import type { Message } from "../../words/message.ts";
import type { Ballot } from "./ballot.ts";
import type { RelayedVote } from "./relayClient.ts";
import { say } from "./signedVotes.words.ts";
import type { VoterState } from "./votes.ts";

/** The vote that a relay reports, for as long as the chain shows neither it nor one that rules it out. */
export function uncountedVote(
  { rules }: Ballot,
  voter: VoterState,
  relayed: RelayedVote | undefined,
): RelayedVote | undefined {
  if (voter.voted && !rules.changeable) return undefined;
  return relayed && relayed.signedAt > (voter.vote?.time ?? 0) ? relayed : undefined;
}

/** The uncounted vote, unless the relay has given up on it. */
export const heldByRelay = (relayed: RelayedVote | undefined): RelayedVote | undefined =>
  relayed?.status === "failed" ? undefined : relayed;

/** Whether a voter can leave the network fee to the relay. */
export interface FreeVoting {
  /** The relay pays for votes on this ballot now. */
  offered: boolean;
  /** It would take one from this voter. Where votes are final, it takes no second one while it holds the first. */
  available: boolean;
  /** Why it is not offered, if there is a relay to ask. */
  whyNot: Message[];
}

/**
 * What a relay's offer comes to for one voter at the chain's time `now`.
 * @param relayed From `uncountedVote`.
 */
export function freeVoting(
  { rules }: Ballot,
  offer: RelayOffer | undefined,
  relayed: RelayedVote | undefined,
  now: number,
): FreeVoting {
  if (!offer?.sponsored) return { offered: false, available: false, whyNot: offer?.messages.reason ?? [] };
  if (hasPassed(offer.acceptsUntil, now)) {
    return { offered: false, available: false, whyNot: [say("freeVotingEnded")] };
  }
  return { offered: true, available: rules.changeable || !heldByRelay(relayed), whyNot: [] };
}
