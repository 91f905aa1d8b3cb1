import { asAmount, asText, isEther } from "@guildhall/sdk";
import {
  type Agreement,
  type AgreementRecord,
  type AgreementRole,
  escrowAt,
  formatFee,
  jurorsOf,
  namedPayee,
  type Party,
  personIn,
  roleLabel,
  roleName,
  seatIn,
  totalAdded,
} from "@guildhall/sdk/escrow";
import { decidesByMedian } from "@guildhall/sdk/jury";
import type { ReactNode } from "react";
import type { Address } from "viem";
import { useHall } from "@/chain/hall";
import { JuryName, SeatMark } from "@/features/jury";
import { Account } from "@/ui/Account";
import { Amount } from "@/ui/Amount";
import { Card, Facts } from "@/ui/Page";
import { Time } from "@/ui/Time";
import { Words } from "@/ui/Words";
import { plain } from "@/words/plain";
import { AnswerBadge } from "./ArbitratorAnswer";
import { t } from "./page.words";

type Fact = [label: string, value: ReactNode];

/** On paper an address cannot be a tap away. */
function Person({ address }: { address: Address }) {
  return (
    <div className="min-w-0">
      <Account address={address} />
      <span translate="no" className="hidden text-xs print:block">
        {address}
      </span>
    </div>
  );
}

export function People({ agreement }: { agreement: Agreement }) {
  const { jury } = agreement;
  const label = (role: AgreementRole) => plain(roleLabel(agreement, role));
  const person = (role: AgreementRole): Fact => [
    label(role),
    <div key={role} className="flex flex-wrap items-center justify-end gap-x-2 gap-y-1">
      <Person address={agreement[role]} />
      {role === "arbitrator" && <AnswerBadge agreement={agreement} />}
    </div>,
  ];
  const payee = (role: AgreementRole): Fact | undefined => {
    const address = namedPayee(agreement, role);
    return address && [t("paidAt", { role: roleLabel(agreement, role) }), <Person key="payee" address={address} />];
  };
  const jurors = jurorsOf(agreement).map((juror) => (
    <div key={juror} className="flex items-center justify-end gap-1.5">
      <Person address={juror} />
      <SeatMark seat={seatIn(agreement, juror)} />
    </div>
  ));
  return (
    <Card title={t("people")}>
      <Facts
        rows={[
          person("first"),
          payee("first"),
          person("second"),
          payee("second"),
          jury ? [label("arbitrator"), <JuryName key="jury" jury={jury} />] : person("arbitrator"),
          payee("arbitrator"),
          jury && [t("jurors"), jurors],
          jury && [t("verdictNeeds"), t(decidesByMedian(jury) ? "anyVotes" : "votes", { count: jury.threshold })],
          [t("createdBy"), <Words key="creator" of={personIn(agreement, agreement.creator)} />],
        ]}
      />
    </Card>
  );
}

export function Details({ agreement, record }: { agreement: Agreement; record: AgreementRecord | undefined }) {
  const { asset, buyer, deadline, payBy, feeBps } = agreement;
  const { config } = useHall();
  const original = record?.original;
  // Without the first event, the state can only say what releases have left.
  const stake = (party: Party, name: Party | "price" = party): Fact => [
    original ? t(`stake.${name}`) : t(`left.${name}`),
    <Amount key={party} value={asAmount((original ?? agreement)[`${party}Stake`], asset)} />,
  ];
  const added = totalAdded(record);
  const reviewDays = agreement.details?.reviewDays ?? 0;
  const back = buyer ? t("toBuyer", { role: roleName(agreement, buyer) }) : t("stakesBack");
  return (
    <Card title={t("conditions")}>
      <div>
        <Facts
          rows={[
            buyer ? stake(buyer, "price") : stake("first"),
            !buyer && stake("second"),
            original && added > 0n && [t("added"), <Amount key="added" value={asAmount(added, asset)} />],
            !isEther(asset) && [
              asset.verified ? t("token") : t("unverifiedToken"),
              <Person key="token" address={asset.address} />,
            ],
            payBy !== undefined && [t("payBy"), <Time key="payBy" time={payBy} />],
            [t("deadline"), deadline === undefined ? t("noDeadline") : <Time key="deadline" time={deadline} />],
            deadline !== undefined && [t("atDeadline"), agreement.paysSecondAtDeadline ? t("toSeller") : back],
            reviewDays > 0 && [t("reviewPeriod"), t("days", { days: reviewDays })],
            [t("timeToRule"), t("atLeast", { days: agreement.rulingDays })],
            [t("fee"), feeBps === 0 ? t("noFee") : formatFee(feeBps)],
          ]}
        />
        <p className="mt-4 hidden text-xs wrap-anywhere text-muted print:block">
          <Words
            of={t.message("source", {
              id: asText(`${agreement.id}`),
              contract: asText(escrowAt(config, agreement.id)),
              network: asText(config.chain.name),
              chainId: asText(`${config.chain.id}`),
              block: asText(`${agreement.lastBlock}`),
            })}
          />
        </p>
      </div>
    </Card>
  );
}
