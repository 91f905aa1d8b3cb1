import { asText } from "@guildhall/sdk";
import {
  findByMemberCode,
  getMember,
  type Member,
  memberCode,
  whyNotCast,
  whyNotDeclineProxy,
} from "@guildhall/sdk/meetings";
import { useId, useState } from "react";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { useFixedQuery } from "@/chain/queries";
import { Button } from "@/ui/Button";
import { Badge } from "@/ui/Notice";
import { useRelayed } from "../paper/relay";
import type { ProxyProps } from "./ProxyFold";
import { t } from "./proxies.words";
import { Trouble } from "./Trouble";
import { useProxyChange } from "./useProxyChange";

export function LinkProxies({ principals, ...props }: ProxyProps & { principals: Member[] }) {
  const { meeting, member } = props;
  return (
    <>
      {principals.length > 0 && (
        <section aria-label={t("principals")} className="space-y-1">
          <h2 className="font-semibold">{t("principals")}</h2>
          <ul className="divide-y divide-rule">
            {principals.map((principal) => (
              <Principal key={principal.address} {...props} principal={principal} />
            ))}
          </ul>
        </section>
      )}
      {member.way !== "Own" && <YourProxy {...props} />}
      <section className="space-y-1">
        <h2 className="font-semibold">{t("yourCode", { code: asText(memberCode(member)) })}</h2>
        <p className="text-sm text-muted">{t("yourCodeText", { cap: meeting.rules.proxyCap })}</p>
      </section>
    </>
  );
}

function YourProxy({ meeting, link, member }: ProxyProps) {
  const hall = useHall();
  const field = useId();
  const [code, setCode] = useState("");
  const { make, isBusy, error } = useProxyChange(meeting, link, member);
  const { proxy } = member;
  const holder = useFixedQuery(
    ["proxy's place", meeting.id, proxy],
    proxy && (async () => (await getMember(hall, { meeting: meeting.id, account: proxy })) ?? null),
  ).data;

  return (
    <section aria-label={t("yourProxy")} className="space-y-3">
      <h2 className="font-semibold">{t("yourProxy")}</h2>
      {proxy ? (
        <>
          <p role="status">
            {holder ? t("appointed", { code: asText(memberCode(holder)) }) : t("appointedSomeone")}{" "}
            {member.way === "ByProxy" && t("revokingWithdraws")}
          </p>
          <Button variant="secondary" busy={isBusy} onClick={() => make(async () => ({ revoke: true }))}>
            {t("revoke")}
          </Button>
        </>
      ) : (
        <form
          className="space-y-3"
          onSubmit={(event) => {
            event.preventDefault();
            void make(async () => ({ appoint: await findByMemberCode(hall, { meeting, code }) }));
          }}
        >
          <p className="text-sm text-muted">{t("appointText")}</p>
          <label htmlFor={field} className="block text-sm font-medium">
            {t("theirCode")}
          </label>
          <div className="flex flex-wrap gap-3">
            <input
              id={field}
              inputMode="numeric"
              autoComplete="off"
              required
              value={code}
              onChange={({ target }) => setCode(target.value)}
              className="control flex-1 basis-32"
            />
            <Button type="submit" variant="secondary" busy={isBusy}>
              {t("appoint")}
            </Button>
          </div>
        </form>
      )}
      {error ? <Trouble error={error} /> : null}
    </section>
  );
}

function Principal({ meeting, link, principal, onVoteFor }: ProxyProps & { principal: Member }) {
  const { make, isBusy, error } = useProxyChange(meeting, link, principal);
  const [isAsking, setAsking] = useState(false);
  const relayed = useRelayed(meeting, principal, "ByProxy")?.status;
  const canVote = !whyNotCast(meeting, { account: link.address, member: principal, way: "ByProxy" }, useNow());
  const canDecline = relayed !== "waiting" && !whyNotDeclineProxy(principal, link.address);
  const state = relayed === "waiting" || relayed === "failed" ? relayed : (principal.way ?? "none");
  return (
    <li className="space-y-2 py-3">
      <p className="flex flex-wrap items-center justify-between gap-2">
        {t("member", { code: asText(memberCode(principal)) })}
        <Badge tone={state === "none" || state === "failed" ? "warn" : "accent"}>{t(`state.${state}`)}</Badge>
      </p>
      {isAsking && canDecline && <p className="text-sm">{t("declineText")}</p>}
      <div className="flex flex-wrap gap-2">
        {canVote && (
          <Button variant="secondary" small onClick={() => onVoteFor(principal)}>
            {t(principal.way ? "changeTheirs" : "voteForThem")}
          </Button>
        )}
        {canDecline && (
          <Button
            variant={isAsking ? "danger" : "quiet"}
            small
            busy={isBusy}
            onClick={() => (isAsking ? make(async () => ({ decline: principal.address })) : setAsking(true))}
          >
            {t(isAsking ? "declineForGood" : "decline")}
          </Button>
        )}
      </div>
      {error ? <Trouble error={error} /> : null}
    </li>
  );
}
