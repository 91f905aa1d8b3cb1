import { asAccount, resolveAccount } from "@guildhall/sdk";
import {
  getPrincipals,
  type Meeting,
  type Member,
  meetingStatusAt,
  planAppointProxy,
  planDeclineProxy,
  planRevokeProxy,
  whyNotCast,
  whyNotNameProxy,
} from "@guildhall/sdk/meetings";
import { useState } from "react";
import { useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { useChainQuery } from "@/chain/queries";
import { AccountField } from "@/forms/AccountField";
import { Account } from "@/ui/Account";
import { Button } from "@/ui/Button";
import { HelpLink } from "@/ui/HelpLink";
import { Paged } from "@/ui/List";
import { Badge } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { Words } from "@/ui/Words";
import { useViewer } from "@/wallet/viewer";
import { WriteButton } from "@/write/WriteButton";
import { FormDialog, WriteForm } from "@/write/WriteForm";
import { useMember } from "../queries";
import type { Held } from "../WithMeeting";
import { PaperDialog } from "./PaperDialog";
import { useRelayed } from "./relay";
import { t } from "./words";

/** For a member: appointing a proxy, and revoking one. */
export function YourProxy({ meeting }: Held) {
  const hall = useHall();
  const member = useMember(meeting).data ?? undefined;
  if (whyNotNameProxy(meeting, member, useNow()) || !member || member.way === "Own") return null;
  const { proxy } = member;
  return (
    <>
      <p>
        {proxy ? <Words of={t.message("yourProxy", { holder: asAccount(proxy) })} /> : t("mayAppoint")}{" "}
        <HelpLink topic="meeting-proxy">{t("proxyHelp")}</HelpLink>
      </p>
      <div className="flex flex-wrap gap-3">
        <FormDialog label={t(proxy ? "appointAnother" : "appoint")}>
          {(close) => <Appoint meeting={meeting} onDone={close} />}
        </FormDialog>
        {proxy && (
          <WriteButton variant="secondary" plan={(account) => planRevokeProxy(hall, { account, meeting })}>
            {t("revoke")}
          </WriteButton>
        )}
      </div>
    </>
  );
}

function Appoint({ meeting, onDone }: { meeting: Meeting; onDone(): void }) {
  const hall = useHall();
  const form = useForm({ defaultValues: { holder: "" } });
  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={async ({ holder }, account) =>
        planAppointProxy(hall, { account, meeting, holder: await resolveAccount(hall, { text: holder }) })
      }
    >
      <AccountField name="holder" label={t("holder")} />
    </WriteForm>
  );
}

/** For a proxy: the members who appointed them. */
export function Principals(held: Held) {
  const { meeting } = held;
  const account = useViewer();
  const status = meetingStatusAt(meeting, useNow());
  const matters = meeting.frozen && meeting.rules.proxyCap > 0 && (status === "Open" || status === "Draft");
  const { data: principals = [] } = useChainQuery(
    ["principals", meeting.id, meeting.members.size, account],
    matters && account && ((hall) => getPrincipals(hall, { meeting, account })),
  );
  if (!matters || principals.length === 0) return null;
  return (
    <Card title={t("principals")} className="print:hidden">
      <p className="text-sm text-muted">{t("principalsLead")}</p>
      <Paged items={principals} size={10}>
        {(page) => (
          <ul className="divide-y divide-rule">
            {page.map((member) => (
              <Principal key={member.address} {...held} member={member} />
            ))}
          </ul>
        )}
      </Paged>
    </Card>
  );
}

function Principal({ member, ...held }: Held & { member: Member }) {
  const { meeting } = held;
  const account = useViewer();
  const hall = useHall();
  const [voting, setVoting] = useState(false);
  const isWaiting = useRelayed(meeting, member, "ByProxy")?.status === "waiting";
  const canVote = !whyNotCast(meeting, { account, member, way: "ByProxy" }, useNow());
  return (
    <li className="flex flex-wrap items-center gap-3 py-2.5">
      <span className="min-w-0 flex-1">
        <Account address={member.address} />
      </span>
      <Badge tone={member.way ? "accent" : "warn"}>
        {t(`state.${isWaiting ? "waiting" : (member.way ?? "none")}`)}
      </Badge>
      {canVote && (
        <Button variant={member.way || isWaiting ? "secondary" : "primary"} small onClick={() => setVoting(true)}>
          {t(member.way ? "changeTheirs" : "voteForThem")}
        </Button>
      )}
      <WriteButton
        variant="quiet"
        small
        plan={(holder) => planDeclineProxy(hall, { account: holder, meeting, member: member.address })}
      >
        {t("decline")}
      </WriteButton>
      {voting && canVote && (
        <PaperDialog {...held} way="ByProxy" address={member.address} onClose={() => setVoting(false)} />
      )}
    </li>
  );
}
