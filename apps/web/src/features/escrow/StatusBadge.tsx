import { hasPassed } from "@guildhall/sdk";
import { type Agreement, type AgreementRecord, agreementLabel } from "@guildhall/sdk/escrow";
import { useNow } from "@/chain/head";
import { Badge, type Tone } from "@/ui/Notice";

const TONES: Record<Agreement["status"], Tone> = {
  Open: "warn",
  Active: "accent",
  Disputed: "danger",
  Closed: "neutral",
};

export function StatusBadge({ agreement, record }: { agreement: Agreement; record: AgreementRecord | undefined }) {
  const now = useNow();
  const { status, deadline } = agreement;
  const waits = status === "Closed" ? agreement.credits.length > 0 : hasPassed(deadline, now);
  return <Badge tone={waits ? "warn" : TONES[status]}>{agreementLabel(agreement, now, record)}</Badge>;
}
