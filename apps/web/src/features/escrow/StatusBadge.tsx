import { type Agreement, agreementLabel, hasPassed } from "@guildhall/sdk";
import { useNow } from "@/chain/head";
import { Badge, type Tone } from "@/ui/Notice";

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
