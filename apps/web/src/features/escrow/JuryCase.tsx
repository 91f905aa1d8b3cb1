import { formatAmount } from "@guildhall/sdk";
import { type Agreement, describeDeadlock, roleLabel } from "@guildhall/sdk/escrow";
import type { ReactNode } from "react";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { JuryName } from "@/features/jury";
import { Account } from "@/ui/Account";
import { Link } from "@/ui/Link";
import { Notice } from "@/ui/Notice";
import { Card, Facts } from "@/ui/Page";
import { agreementPath } from "@/ui/paths";
import { Sentences } from "@/ui/Sentence";
import { TitleIn } from "./AgreementTitle";
import { Milestones } from "./Milestones";
import { useAgreement, useTimeline } from "./queries";
import { Terms, Timeline } from "./Timeline";

/** The agreement that a jury's ballot decides, with its terms and evidence, for the page where jurors vote. */
export function JuryCase({ agreementId }: { agreementId: bigint }) {
  return (
    <Loaded query={useAgreement(`${agreementId}`)} what="the case" rows={6}>
      {(agreement) => <Case agreement={agreement} />}
    </Loaded>
  );
}

function Case({ agreement }: { agreement: Agreement }) {
  const { id, buyer, asset } = agreement;
  const timeline = useTimeline(`${id}`);
  const deadlock = describeDeadlock(agreement, useNow());
  const party = (role: "first" | "second", label: string): [string, ReactNode] => [
    buyer ? `${label} (${roleLabel(agreement, role).toLowerCase()})` : label,
    <Account key={role} address={agreement[role]} />,
  ];
  return (
    <>
      <Card title="The case">
        <Link href={agreementPath(id)} className="link block font-medium wrap-anywhere">
          <TitleIn record={timeline.data} id={id} />
        </Link>
        {deadlock.length > 0 && (
          <Notice tone="warn">
            <Sentences texts={deadlock} />
          </Notice>
        )}
        <Facts
          rows={[
            party("first", "First party"),
            party("second", "Second party"),
            agreement.jury && ["Jury", <JuryName key="jury" jury={agreement.jury} />],
            agreement.pot > 0n && ["In dispute", formatAmount(agreement.pot, asset)],
          ]}
        />
        <Loaded query={timeline} what="the terms and evidence">
          {(record) => (
            <>
              <h3 className="eyebrow mb-2 pt-3">Terms</h3>
              <Terms record={record} />
              <h3 className="eyebrow mb-2 pt-3">What happened, and the evidence</h3>
              <Timeline agreement={agreement} events={record.events} complete={record.complete} />
            </>
          )}
        </Loaded>
      </Card>
      {timeline.data && <Milestones agreement={agreement} record={timeline.data} />}
    </>
  );
}
