import { DAY, hasPassed, type InboxEntry, type PendingTitle } from "@guildhall/sdk";
import type { Address } from "viem";
import { useNow } from "@/chain/head";
import { useFixedQuery } from "@/chain/queries";
import type { RegisteredInbox } from "@/features/inboxes";
import { Row } from "@/ui/List";
import { Badge } from "@/ui/Notice";
import { Time } from "@/ui/Time";
import { Missing, UserWords } from "@/ui/UserText";
import { Words } from "@/ui/Words";
import { asNode } from "@/words/defineWords";
import { t } from "./needsYou.words";

const SOON = 3 * DAY;

export function TaskRow({ entry, inbox, account }: { entry: InboxEntry; inbox: RegisteredInbox; account: Address }) {
  const { record, title, messages, due, invitation } = entry;
  const now = useNow();
  const Toggle = inbox.invitations?.Toggle;
  return (
    <Row
      href={inbox.pathOf(record, entry.kind)}
      title={<Words of={messages.action} />}
      detail={
        <>
          <p className="overflow-y-clip wrap-anywhere">
            <Words of={t.message("about", { kind: inbox.label, title: asNode(<Title of={title} />) })} />
          </p>
          <p className="mt-1 wrap-anywhere">
            <span className="font-medium">{t("ifIgnored")}</span> <Words of={messages.ifIgnored} />
          </p>
        </>
      }
      aside={
        due !== undefined && (
          <Badge tone={hasPassed(due, now + SOON) ? "warn" : "neutral"}>
            <Words of={t.message("due", { time: asNode(<Time time={due} show="relative" />) })} />
          </Badge>
        )
      }
      action={invitation && Toggle && "id" in record && <Toggle account={account} id={record.id} />}
    />
  );
}

function Title({ of: { key, read, standIn } }: { of: PendingTitle }) {
  const { data } = useFixedQuery(["inbox title", ...key], async () => (await read()) ?? null);
  if (data === null) return <Missing what={t("recordTitle")} />;
  return typeof data === "string" ? <UserWords text={data} /> : <Words of={data ?? standIn} />;
}
