import { asAmount } from "@guildhall/sdk";
import {
  type Agreement,
  canSettleCase,
  describeCase,
  describeDeadlock,
  type Party,
  roleName,
} from "@guildhall/sdk/escrow";
import type { ReactNode } from "react";
import { useNow } from "@/chain/head";
import { Loaded } from "@/chain/Loaded";
import { JuryName } from "@/features/jury";
import { Account } from "@/ui/Account";
import { Amount } from "@/ui/Amount";
import { Link } from "@/ui/Link";
import { Notice } from "@/ui/Notice";
import { Card, Facts } from "@/ui/Page";
import { Paragraphs } from "@/ui/Words";
import { TitleIn } from "./AgreementTitle";
import { StepButton } from "./actions/StepButton";
import { Milestones } from "./Milestones";
import { agreementPath } from "./paths";
import { useAgreement, useTimeline } from "./queries";
import { t } from "./story.words";
import { Terms, Timeline } from "./Timeline";

/** The agreement that a jury's ballot decides, with its terms and evidence, for the page where jurors vote. */
export function JuryCase({ agreementId }: { agreementId: bigint }) {
  return (
    <Loaded query={useAgreement(`${agreementId}`)} what={t("loadingCase")} rows={6}>
      {(agreement) => <Case agreement={agreement} />}
    </Loaded>
  );
}

function Case({ agreement }: { agreement: Agreement }) {
  const { id, asset } = agreement;
  const timeline = useTimeline(`${id}`);
  const now = useNow();
  const deadlock = describeDeadlock(agreement, now);
  const party = (role: Party): [string, ReactNode] => [
    t(`party.${role}`, { role: roleName(agreement, role) }),
    <Account key={role} address={agreement[role]} />,
  ];
  return (
    <>
      <Card title={t("case")}>
        <Link href={agreementPath(id)} className="link block font-medium wrap-anywhere">
          <TitleIn record={timeline.data} id={id} />
        </Link>
        {deadlock.length > 0 && (
          <Notice tone="warn">
            <Paragraphs of={deadlock} />
          </Notice>
        )}
        {deadlock.length === 0 && <Paragraphs of={describeCase(agreement, now)} />}
        {canSettleCase(agreement, now) && (
          <StepButton step="settleCase" variant="secondary" agreement={agreement} record={timeline.data} />
        )}
        <Facts
          rows={[
            party("first"),
            party("second"),
            agreement.jury && [t("jury"), <JuryName key="jury" jury={agreement.jury} />],
            agreement.pot > 0n && [t("inDispute"), <Amount key="pot" value={asAmount(agreement.pot, asset)} />],
          ]}
        />
        <Loaded query={timeline} what={t("loadingEvidence")}>
          {(record) => (
            <>
              <h3 className="eyebrow mb-2 pt-3">{t("terms")}</h3>
              <Terms record={record} />
              <h3 className="eyebrow mb-2 pt-3">{t("happened")}</h3>
              <Timeline agreement={agreement} events={record.events} complete={record.complete} />
            </>
          )}
        </Loaded>
      </Card>
      {timeline.data && <Milestones agreement={agreement} record={timeline.data} />}
    </>
  );
}
