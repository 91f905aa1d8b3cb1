import { asAccount, asList, sameAddress } from "@guildhall/sdk";
import { type Agreement, jurorsOf } from "@guildhall/sdk/escrow";
import { BallotPaper } from "@/features/ballots";
import { VoteScale } from "@/features/jury";
import { HelpLink } from "@/ui/HelpLink";
import { Card } from "@/ui/Page";
import { Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { t } from "./case.words";

/** How the jury has voted, if it goes by the median. */
export function JuryVotes({ agreement: { hearing, stillOut = [] } }: { agreement: Agreement }) {
  if (!hearing) return null;
  const jurors = asList(stillOut.map((juror) => asAccount(juror)));
  return (
    <Card title={t("votes")}>
      <VoteScale hearing={hearing} />
      {stillOut.length > 0 && (
        <p className="text-sm text-muted">
          <Words of={t.message("stillOut", { jurors })} />
        </p>
      )}
      <HelpLink topic={stillOut.length > 0 ? "jury-late" : "jury"}>
        {t(stillOut.length > 0 ? "lateHelp" : "help")}
      </HelpLink>
    </Card>
  );
}

/** A juror's paper, to follow the evidence. It stays after their vote has closed the agreement, to confirm it. */
export function JurorsPaper({ agreement }: { agreement: Agreement }) {
  const viewer = useViewer();
  const { ballotId } = agreement;
  if (ballotId === undefined || !jurorsOf(agreement).some((juror) => sameAddress(juror, viewer))) return null;
  return <BallotPaper key={ballotId} id={ballotId} />;
}
