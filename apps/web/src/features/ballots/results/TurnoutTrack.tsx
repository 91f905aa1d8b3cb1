import { type Ballot, quorumShortfall } from "@guildhall/sdk/ballots";
import { percentOf, Track } from "@/voting/Track";

/** The turnout as a part of the roll, against the quorum. */
export function TurnoutTrack({ ballot }: { ballot: Ballot }) {
  const { quorum } = ballot.rules;
  const { totalWeight } = ballot.roll;
  const mark = quorum > 0n ? percentOf(quorum, totalWeight) : undefined;
  return <Track percent={percentOf(ballot.turnout, totalWeight)} mark={mark} dim={quorumShortfall(ballot) > 0n} />;
}
