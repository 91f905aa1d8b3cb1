import {
  type Ballot,
  ballotStatusAt,
  describeChoices,
  formatWeight,
  isMoot,
  isRollComplete,
  isWeighted,
  sameAddress,
  type VoterStanding,
  whyNotVote,
} from "@guildhall/sdk";
import { useNow } from "@/chain/head";
import { Button } from "@/ui/Button";
import { Loaded } from "@/ui/Loaded";
import { useConnectDialog, useViewer } from "@/wallet/viewer";
import { useVoter } from "./useVoter";

interface Props {
  ballot: Ballot;
  proposals: string[];
}

/** What the connected account can do as a voter, in a sentence or two. */
export function VoterStatus({ ballot, proposals }: Props) {
  const [viewer, connect, now, voter] = [useViewer(), useConnectDialog(), useNow(), useVoter(ballot)];
  const status = isMoot(ballot) ? "Closed" : ballotStatusAt(ballot, now);
  const afterwards = "Anyone can recount the votes, and save them as a file.";

  if (status === "Cancelled") return <p>Nothing here. You can copy this ballot into a new draft.</p>;
  if (status === "Draft" && sameAddress(viewer, ballot.chair)) return null;
  if (status === "Draft" && !isRollComplete(ballot))
    return <p>Nothing yet. The chair has still to publish the roll.</p>;
  if (!viewer && status === "Closed") return <p>{afterwards}</p>;
  if (!viewer) {
    return (
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p>Connect a wallet to see whether you are on the roll{status === "Open" && ", and to vote"}.</p>
        <Button variant="secondary" onClick={connect}>
          Connect a wallet
        </Button>
      </div>
    );
  }

  const say = (standing: VoterStanding | null) => {
    if (!standing) return status === "Closed" ? "" : "This account is not on the roll, so it has no vote here.";
    const weight = isWeighted(ballot) ? ` with a weight of ${formatWeight(standing.weight, ballot.roll)}` : "";
    if (status === "Draft") return `You are on the roll${weight}, and can vote once the chair opens the voting.`;
    if (!standing.voted)
      return status === "Open" ? `You are on the roll${weight}. Cast your vote below.` : "You did not vote.";

    const choices = standing.vote ? `: ${describeChoices(ballot, proposals, standing.vote.choices)}` : "";
    const change = whyNotVote(ballot, standing, now) ? "" : " You can change it until the voting closes.";
    return `Your vote is counted${choices}.${change}`;
  };
  return (
    <Loaded query={voter} what="your place on the roll" rows={1}>
      {(standing) => (
        <p className="overflow-y-clip wrap-anywhere">
          {say(standing)} {status === "Closed" && afterwards}
        </p>
      )}
    </Loaded>
  );
}
