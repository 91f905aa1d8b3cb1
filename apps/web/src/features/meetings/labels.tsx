import { asText } from "@guildhall/sdk";
import { type Agenda, type Meeting, type MeetingStatus, meetingStatusAt } from "@guildhall/sdk/meetings";
import { useNow } from "@/chain/head";
import { Badge } from "@/ui/Notice";
import { Time } from "@/ui/Time";
import { Words } from "@/ui/Words";
import { asNode } from "@/words/defineWords";
import { t } from "./labels.words";

export const statusLabel = (status: MeetingStatus): string => t(`status.${status}`);

export const numberLabel = ({ id }: Meeting): string => t("number", { id: asText(`${id}`) });

const TONES = { Draft: "warn", Open: "accent", Closed: "neutral", Counted: "neutral", Cancelled: "neutral" } as const;

export function MeetingBadge({ meeting }: { meeting: Meeting }) {
  const status = meetingStatusAt(meeting, useNow());
  return (
    <Badge tone={TONES[status]}>{status === "Draft" && meeting.frozen ? t("scheduled") : statusLabel(status)}</Badge>
  );
}

export const SecretBadge = ({ agenda }: { agenda: Agenda | undefined }) =>
  agenda?.secret && <Badge>{t("secret")}</Badge>;

/** How long until the voting opens or closes by itself. */
export function NextTime({ meeting }: { meeting: Meeting }) {
  const status = meetingStatusAt(meeting, useNow());
  const waits = status === "Draft" && meeting.frozen;
  const time = waits ? meeting.rules.opensAt : status === "Open" && meeting.rules.closesAt;
  if (!time) return null;
  return (
    <span className="block font-medium text-ink">
      <Words of={t.message(waits ? "opens" : "closes", { when: asNode(<Time time={time} show="relative" />) })} />
    </span>
  );
}
