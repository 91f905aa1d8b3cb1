import { type Agreement, type AgreementRecord, deadlineToCalendar, keyOf } from "@guildhall/sdk/escrow";
import { CalendarPlus, Printer, ReceiptText } from "lucide-react";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { download } from "@/storage/download";
import { Button, ButtonLink } from "@/ui/Button";
import { Card } from "@/ui/Page";
import { plain } from "@/words/plain";
import { t } from "./page.words";
import { receiptPath } from "./paths";
import { withKey } from "./privacy/keys";

/** Ways to take an agreement out of the app. */
export function Keepsakes({ agreement, record }: { agreement: Agreement; record: AgreementRecord | undefined }) {
  const title = record?.privacy?.locked ? undefined : record?.original?.title;
  const hall = useHall();
  const now = useNow();
  const saveDeadline = () => {
    const calendar = deadlineToCalendar(hall, { agreement, title, url: location.href, now, spell: plain });
    download(`agreement-${agreement.id}.ics`, "text/calendar", calendar);
  };
  return (
    <Card title={t("keep")} className="print:hidden">
      <div className="flex flex-wrap gap-2 *:grow">
        {agreement.deadline !== undefined && agreement.status !== "Closed" && (
          <Button variant="secondary" small onClick={saveDeadline}>
            <CalendarPlus aria-hidden className="size-4" />
            {t("saveDeadline")}
          </Button>
        )}
        <ButtonLink variant="secondary" small href={withKey(receiptPath(agreement.id), keyOf(hall, record?.privacy))}>
          <ReceiptText aria-hidden className="size-4" />
          {t("receipt")}
        </ButtonLink>
        <Button variant="secondary" small onClick={() => print()}>
          <Printer aria-hidden className="size-4" />
          {t("print")}
        </Button>
      </div>
    </Card>
  );
}
