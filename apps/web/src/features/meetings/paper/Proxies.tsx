import { asAccount, asText, resolveAccount, type Wallet } from "@guildhall/sdk";
import {
  findByMemberCode,
  getPrincipals,
  type Meeting,
  type Member,
  meetingStatusAt,
  memberCode,
  type ProxyChange,
  planProxyChange,
  sendProxyToRelay,
  signProxy,
  whyNotCast,
  whyNotDeclineProxy,
  whyNotNameProxy,
} from "@guildhall/sdk/meetings";
import { useRef, useState } from "react";
import { useForm, useWatch } from "react-hook-form";
import type { Address } from "viem";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { useChainQuery } from "@/chain/queries";
import { AccountField } from "@/forms/AccountField";
import { TextField } from "@/forms/fields";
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
import { useOffer, useRelayed } from "./relay";
import { t } from "./words";

/** A change of proxy as a write: free if the relay offers to pay, unless the member would rather not depend on it. */
function useProxyWrite(meeting: Meeting) {
  const hall = useHall();
  const [isDirect, setDirect] = useState(false);
  const isOffered = useOffer(meeting, "Own").data?.sponsored === true;
  const free = isOffered && !isDirect;
  const reviewed = useRef<ProxyChange>(undefined);
  function plan(account: Address, change: ProxyChange) {
    reviewed.current = change;
    return planProxyChange(hall, { account, meeting, change, free });
  }
  async function sign(wallet: Wallet) {
    const change = reviewed.current;
    if (change) await sendProxyToRelay(hall, { proxy: await signProxy(hall, { wallet, meeting, change }) });
  }
  const choice = isOffered && (
    <label className="flex items-center gap-2 text-sm text-muted">
      <input type="checkbox" className="size-5" checked={isDirect} onChange={() => setDirect(!isDirect)} />
      {t("payProxyMyself")}
    </label>
  );
  return { plan, sign: free ? sign : undefined, choice };
}

/** For a member: appointing a proxy, and revoking one. */
export function YourProxy({ meeting }: Held) {
  const member = useMember(meeting).data ?? undefined;
  const { plan, sign, choice } = useProxyWrite(meeting);
  if (whyNotNameProxy(meeting, member, useNow()) || !member) return null;
  const { proxy } = member;
  const code = <p className="text-sm text-muted">{t("yourCode", { code: asText(memberCode(member)) })}</p>;
  if (member.way === "Own") return code;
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
          <WriteButton variant="secondary" plan={(account) => plan(account, { revoke: true })} sign={sign}>
            {t("revoke")}
          </WriteButton>
        )}
        {proxy && choice}
      </div>
      {code}
    </>
  );
}

function Appoint({ meeting, onDone }: { meeting: Meeting; onDone(): void }) {
  const hall = useHall();
  const form = useForm({ defaultValues: { holder: "", code: "" } });
  const { plan, sign, choice } = useProxyWrite(meeting);
  const hasCode = useWatch({ control: form.control, name: "code" }).trim() !== "";
  const holderOf = ({ holder, code }: { holder: string; code: string }) =>
    hasCode ? findByMemberCode(hall, { meeting, code }) : resolveAccount(hall, { text: holder });
  return (
    <WriteForm
      form={form}
      onDone={onDone}
      sign={sign}
      plan={async (values, account) => plan(account, { appoint: await holderOf(values) })}
    >
      {!hasCode && <AccountField name="holder" label={t("holder")} />}
      <TextField name="code" label={t("holderCode")} hint={t("holderCodeHint")} inputMode="numeric" />
      {choice}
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
  const { plan, sign, choice } = useProxyWrite(meeting);
  const [voting, setVoting] = useState(false);
  const isWaiting = useRelayed(meeting, member, "ByProxy")?.status === "waiting";
  const canVote = !whyNotCast(meeting, { account, member, way: "ByProxy" }, useNow());
  return (
    <li className="flex flex-wrap items-center gap-3 py-2.5">
      <span className="min-w-0 flex-1">
        <Account address={member.address} /> <span className="text-sm text-muted">{memberCode(member)}</span>
      </span>
      <Badge tone={member.way ? "accent" : "warn"}>
        {t(`state.${isWaiting ? "waiting" : (member.way ?? "none")}`)}
      </Badge>
      {canVote && (
        <Button variant={member.way || isWaiting ? "secondary" : "primary"} small onClick={() => setVoting(true)}>
          {t(member.way ? "changeTheirs" : "voteForThem")}
        </Button>
      )}
      {!isWaiting && !whyNotDeclineProxy(member, account) && (
        <>
          <WriteButton variant="quiet" small plan={(holder) => plan(holder, { decline: member.address })} sign={sign}>
            {t("decline")}
          </WriteButton>
          {choice}
        </>
      )}
      {voting && canVote && (
        <PaperDialog {...held} way="ByProxy" address={member.address} onClose={() => setVoting(false)} />
      )}
    </li>
  );
}
