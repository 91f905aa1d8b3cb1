import { awaitsVoters, type Ballot, dependsOnRoll, describeVoter } from "@guildhall/sdk/ballots";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { Button } from "@/ui/Button";
import { useConnectDialog, useViewer } from "@/wallet/viewer";
import { plain } from "@/words/plain";
import { useChoices, useVoter } from "./useVoter";

interface Props {
  ballot: Ballot;
  proposals: string[];
}

/** What the connected account can do as a voter, in a sentence or two. */
export function VoterStatus({ ballot, proposals }: Props) {
  const viewer = useViewer();
  const connect = useConnectDialog();
  const now = useNow();
  const voter = useVoter(ballot);
  const choices = useChoices(ballot);
  const text = describeVoter(ballot, proposals, { account: viewer, voter: voter.data ?? undefined, choices }, now)
    .map(plain)
    .join(" ");
  const status = text && <p className="overflow-y-clip wrap-anywhere">{text}</p>;

  if (!viewer && awaitsVoters(ballot, now)) {
    return (
      <div className="flex flex-wrap items-center justify-between gap-3">
        {status}
        <Button variant="secondary" onClick={() => connect()}>
          Connect a wallet
        </Button>
      </div>
    );
  }
  if (!dependsOnRoll(ballot, viewer)) return status;
  return (
    <Loaded query={voter} what="your place on the roll" rows={1}>
      {() => status}
    </Loaded>
  );
}
