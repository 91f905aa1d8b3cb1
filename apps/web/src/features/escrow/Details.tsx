import { formatAmount, isEther, plural } from "@guildhall/sdk";
import { type Agreement, type AgreementRecord, formatFee, jurorsOf, roleLabel } from "@guildhall/sdk/escrow";
import type { ReactNode } from "react";
import { useHall } from "@/chain/hall";
import { JuryName } from "@/features/jury";
import { Account } from "@/ui/Account";
import { Card, Facts } from "@/ui/Page";
import { Time } from "@/ui/Time";

export function People({ agreement }: { agreement: Agreement }) {
  const { jury } = agreement;
  const person = (role: "first" | "second" | "arbitrator"): [string, ReactNode] => [
    roleLabel(agreement, role),
    <Account key={role} address={agreement[role]} />,
  ];
  const jurors = jurorsOf(agreement).map((juror) => (
    <div key={juror}>
      <Account address={juror} />
    </div>
  ));
  return (
    <Card title="People">
      <Facts
        rows={[
          person("first"),
          person("second"),
          jury ? ["Jury", <JuryName key="jury" jury={jury} />] : person("arbitrator"),
          jury && ["Jurors", jurors],
          jury && ["A verdict needs", plural(jury.threshold, "vote")],
          ["Created by", `The ${roleLabel(agreement, agreement.creator).toLowerCase()}`],
        ]}
      />
    </Card>
  );
}

export function Details({ agreement, record }: { agreement: Agreement; record: AgreementRecord | undefined }) {
  const { asset, buyer, deadline, payBy, feeBps } = agreement;
  const { config } = useHall();
  const original = record?.original;
  const stake = (party: "first" | "second") => formatAmount((original ?? agreement)[`${party}Stake`], asset);
  // Without the first event, the state can only say what releases have left.
  const [price, stakes] = original ? ["Price", "Stake"] : ["Price left", "Stake left"];
  const back = buyer ? "Back to the buyer" : "Stakes back";
  return (
    <Card title="Conditions">
      <div>
        <Facts
          rows={[
            buyer ? [price, stake(buyer)] : [`${stakes}, first party`, stake("first")],
            !buyer && [`${stakes}, second party`, stake("second")],
            !isEther(asset) && [
              asset.verified ? "Token" : "Unverified token",
              <Account key="token" address={asset.address} />,
            ],
            payBy !== undefined && ["Pay by", <Time key="payBy" time={payBy} />],
            ["Deadline", deadline === undefined ? "None" : <Time key="deadline" time={deadline} />],
            deadline !== undefined && [
              "At the deadline",
              agreement.paysSecondAtDeadline ? "To the seller, unless disputed" : back,
            ],
            ["Time to rule", `At least ${plural(agreement.rulingDays, "day")}`],
            ["Fee for a ruling", feeBps === 0 ? "None" : formatFee(feeBps)],
          ]}
        />
        <p className="mt-4 hidden text-xs wrap-anywhere text-muted print:block">
          Agreement {`${agreement.id}`} of contract {config.contracts.escrow} on {config.chain.name} (chain{" "}
          {config.chain.id}), as of its latest event in block {agreement.lastBlock}.
        </p>
      </div>
    </Card>
  );
}
