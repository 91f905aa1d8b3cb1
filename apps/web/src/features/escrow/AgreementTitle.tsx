import { type Agreement, type AgreementRecord, agreementLabel, hasPassed } from "@guildhall/sdk";
import { useNow } from "@/chain/head";
import { Badge, type Tone } from "@/ui/Notice";
import { Missing } from "@/ui/Sentence";
import { useRecord } from "./queries";

/** Until the title is in, or if it cannot be read, the number stands for it. */
export function TitleIn({ record, id }: { record: AgreementRecord | undefined; id: bigint }) {
  if (record && !record.original) return <Missing what="Title" />;
  return <bdi>{record?.original?.title ?? `Agreement ${id}`}</bdi>;
}

export function AgreementTitle({ agreement }: { agreement: Agreement }) {
  return <TitleIn record={useRecord(agreement).data} id={agreement.id} />;
}

const TONES: Record<Agreement["status"], Tone> = {
  Open: "warn",
  Active: "accent",
  Disputed: "danger",
  Closed: "neutral",
};

export function StatusBadge({ agreement }: { agreement: Agreement }) {
  const [now, { status, deadline }] = [useNow(), agreement];
  const overdue = status !== "Closed" && hasPassed(deadline, now);
  return <Badge tone={overdue ? "warn" : TONES[status]}>{agreementLabel(agreement, now)}</Badge>;
}
