import { asAmount } from "@guildhall/sdk";
import {
  type Agreement,
  type AgreementRecord,
  type Party,
  partyIn,
  roleLabel,
  whereMoneyIs,
} from "@guildhall/sdk/escrow";
import { Account } from "@/ui/Account";
import { Amount } from "@/ui/Amount";
import { Badge } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { useViewer } from "@/wallet/viewer";
import { plain } from "@/words/plain";
import { t } from "./page.words";

/** The two sides of a wager, face to face, each with its stake. */
export function Sides({ agreement, record }: { agreement: Agreement; record: AgreementRecord | undefined }) {
  const mine = partyIn(agreement, useViewer());
  const { held } = whereMoneyIs(agreement, record);
  const side = (party: Party) => (
    <li
      className={`min-w-0 space-y-1 rounded-lg border p-3 sm:p-4 ${party === mine ? "border-accent" : "border-rule"}`}
    >
      <p className="text-sm text-muted">
        {mine ? t(party === mine ? "side.mine" : "side.theirs") : plain(roleLabel(agreement, party))}
      </p>
      <p>
        <Account address={agreement[party]} />
      </p>
      <p className="text-xl font-semibold wrap-anywhere">
        <Amount value={asAmount((record?.original ?? agreement)[`${party}Stake`], agreement.asset)} />
      </p>
      {agreement.status !== "Closed" &&
        (held[party] > 0n ? <Badge tone="accent">{t("side.in")}</Badge> : <Badge tone="warn">{t("awaited")}</Badge>)}
    </li>
  );
  return (
    <Card title={t("sides")}>
      <ul className="grid grid-cols-2 gap-3">
        {side("first")}
        {side("second")}
      </ul>
    </Card>
  );
}
