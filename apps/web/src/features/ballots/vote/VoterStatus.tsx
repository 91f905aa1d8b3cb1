import type { Value } from "@guildhall/sdk";
import { awaitsVoters, type Ballot, dependsOnRoll, describeVoter } from "@guildhall/sdk/ballots";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { Button } from "@/ui/Button";
import { Sentences } from "@/ui/Words";
import { useConnectDialog, useViewer } from "@/wallet/viewer";
import { useChoices, useVoter } from "./useVoter";
import { t } from "./words";

/** What the connected account can do as a voter, in a sentence or two. */
export function VoterStatus({ ballot, proposals }: { ballot: Ballot; proposals: Value[] }) {
  const account = useViewer();
  const connect = useConnectDialog();
  const now = useNow();
  const voter = useVoter(ballot);
  const choices = useChoices(ballot);
  const said = describeVoter(ballot, proposals, { account, voter: voter.data ?? undefined, choices }, now);
  const status = (
    <p className="overflow-y-clip wrap-anywhere empty:hidden">
      <Sentences of={said} />
    </p>
  );

  if (!account && awaitsVoters(ballot, now)) {
    return (
      <div className="flex flex-wrap items-center justify-between gap-3">
        {status}
        <Button variant="secondary" onClick={() => connect()}>
          {t("connect")}
        </Button>
      </div>
    );
  }
  if (!dependsOnRoll(ballot, account)) return status;
  return (
    <Loaded query={voter} what={t("place")} rows={1}>
      {() => status}
    </Loaded>
  );
}
