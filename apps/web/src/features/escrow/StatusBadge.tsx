import { type Agreement, type AgreementRecord, agreementLabel, awaitsCollection } from "@guildhall/sdk/escrow";
import { useNow } from "@/chain/head";
import { Badge, type Tone } from "@/ui/Notice";
import { plain } from "@/words/plain";

const TONES: Record<Agreement["status"], Tone> = {
  Open: "warn",
  Active: "accent",
  Disputed: "danger",
  Closed: "neutral",
};

export function StatusBadge({ agreement, record }: { agreement: Agreement; record: AgreementRecord | undefined }) {
  const now = useNow();
  const tone = awaitsCollection(agreement, now) ? "warn" : TONES[agreement.status];
  return <Badge tone={tone}>{plain(agreementLabel(agreement, now, record))}</Badge>;
}
