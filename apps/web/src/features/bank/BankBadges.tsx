import type { Bank } from "@guildhall/sdk/bank";
import { Badge } from "@/ui/Notice";
import { t } from "./badges.words";

export function BankBadges({ bank }: { bank: Bank }) {
  if (bank.status === "Swept") return <Badge>{t("swept")}</Badge>;
  if (bank.status === "Destroyed") return <Badge tone="danger">{t("destroyed")}</Badge>;
  return (
    <>
      {bank.claimDays === 0 && <Badge tone="warn">{t("noClaimPeriod")}</Badge>}
      <Badge tone="accent">{t("open")}</Badge>
    </>
  );
}
