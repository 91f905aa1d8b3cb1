import { asDays, hasPassed } from "@guildhall/sdk";
import type { Bank } from "@guildhall/sdk/bank";
import { useNow } from "@/chain/head";
import { Account } from "@/ui/Account";
import { CopyLink } from "@/ui/CopyButton";
import { Card, Facts } from "@/ui/Page";
import { Time } from "@/ui/Time";
import { plain } from "@/words/plain";
import { Ether } from "./Ether";
import { t } from "./page.words";

export function AboutCard({ bank }: { bank: Bank }) {
  const { nextOwner, claimDays, claimsEndAt } = bank;
  const claimsEnd = hasPassed(claimsEndAt, useNow()) ? t("about.claimsEnded") : t("about.claimsEnd");
  return (
    <Card title={t("about")} action={<CopyLink />}>
      <Facts
        rows={[
          [t("about.address"), <Account key="bank" address={bank.address} />],
          [t("about.owner"), <Account key="owner" address={bank.owner} />],
          nextOwner && [t("about.nextOwner"), <Account key="next" address={nextOwner} />],
          [t("about.holdings"), <Ether key="holdings" wei={bank.holdings} />],
          [t("about.claimPeriod"), claimDays === 0 ? t("about.noClaimPeriod") : plain(asDays(claimDays))],
          claimDays > 0 && claimsEndAt !== undefined && [claimsEnd, <Time key="end" time={claimsEndAt} />],
        ]}
      />
    </Card>
  );
}
