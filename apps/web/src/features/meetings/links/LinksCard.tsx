import { explainError } from "@guildhall/sdk";
import { checkRelayForLinks, type Meeting, meetingStatusAt } from "@guildhall/sdk/meetings";
import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { Button, ButtonLink } from "@/ui/Button";
import { HelpLink } from "@/ui/HelpLink";
import { Filter } from "@/ui/List";
import { Notice } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { toast } from "@/ui/toast";
import { Sentences } from "@/ui/Words";
import { plainError } from "@/words/plain";
import { lettersPath } from "../paths";
import type { Held } from "../WithMeeting";
import { type Audience, audienceOf } from "./audience";
import { type CurrentInvitee, useLinks } from "./current";
import { downloadLinks, fileNameOf } from "./files";
import { SaveLinks } from "./SaveLinks";
import { useListed } from "./useListed";
import { t } from "./words";

/** For the chair: saving the links that this browser has, and sending them. */
export function LinksCard({ meeting }: Held) {
  const status = meetingStatusAt(meeting, useNow());
  const { invitees = [], links = 0, areSaved } = useLinks(meeting, useListed(meeting).listed) ?? {};
  const tellers = invitees.filter(({ role }) => role === "teller");
  const isUnderWay = status === "Draft" || status === "Open";
  if (!isUnderWay || !invitees.some(({ code, email }) => code || email)) return null;

  return (
    <Card
      title={t("title")}
      className="print:hidden"
      action={
        (areSaved || meeting.frozen) && <SaveLinks id={meeting.id} invitees={invitees} variant="secondary" small />
      }
    >
      <p className="text-sm text-muted">
        {links > 0 ? t("lead", { count: links }) : t("leadNoMembers")}{" "}
        <HelpLink topic="voting-links">{t("help")}</HelpLink>
      </p>
      {!areSaved && (
        <Notice tone="warn" title={t(meeting.frozen ? "saveAgain" : "saveFirst")}>
          {t("saveWhy")}
        </Notice>
      )}
      {!meeting.frozen && links > 0 && <RelayNotice meeting={meeting} links={links} />}
      {!meeting.frozen && links > 0 && areSaved && <p>{t("sendLater")}</p>}
      {(meeting.frozen || (areSaved && tellers.length > 0)) && <Sending meeting={meeting} invitees={invitees} />}
    </Card>
  );
}

function RelayNotice({ meeting, links }: { meeting: Meeting; links: number }) {
  const hall = useHall();
  const { data: refusal } = useQuery({
    queryKey: ["relay for links", meeting.id, links],
    queryFn: () => checkRelayForLinks(hall, { meeting, links }).then(() => null, explainError),
    refetchInterval: 10_000,
  });
  return (
    refusal && (
      <Notice tone="danger" title={t("noRelay")}>
        <Sentences of={refusal.messages} />
      </Notice>
    )
  );
}

function Way({ title, text, children }: { title: string; text: string; children: ReactNode }) {
  return (
    <section aria-label={title} className="flex min-w-0 flex-col items-start gap-2">
      <h3 className="font-medium">{title}</h3>
      <p className="flex-1 text-sm text-muted">{text}</p>
      {children}
    </section>
  );
}

function Sending({ meeting, invitees }: { meeting: Meeting; invitees: CurrentInvitee[] }) {
  const { id } = meeting;
  const [chosen, setChosen] = useState<Audience>("everyone");
  const audience = meeting.frozen ? chosen : "tellers";
  const people = audienceOf(invitees, audience);
  const mailed = people.filter(({ email }) => email);
  const options = (["everyone", "waiting"] as const).map(
    (each) => [each, t(`to.${each}`, { count: audienceOf(invitees, each).length })] as const,
  );
  const merge = () =>
    downloadLinks(id, mailed, fileNameOf(id, audience === "waiting" ? "reminder" : "merge")).catch((error: unknown) =>
      toast.error(plainError(error)),
    );
  const command = `guildhall invite ${fileNameOf(id, "links")}${audience === "waiting" ? " --remind" : ""}`;
  const unmailed = people.length - mailed.length;
  return (
    <>
      {meeting.frozen && (
        <div className="flex">
          <Filter label={t("to")} options={options} value={chosen} onChange={setChosen} />
        </div>
      )}
      <div className="grid gap-5 md:grid-cols-3">
        <Way title={t("merge")} text={t("mergeText", { count: mailed.length })}>
          <Button variant="secondary" small disabled={mailed.length === 0} onClick={merge}>
            {t("mergeFile")}
          </Button>
        </Way>
        <Way title={t("letters")} text={t("lettersText", { count: unmailed })}>
          <ButtonLink variant="secondary" small href={lettersPath(id, audience)}>
            {t("print")}
          </ButtonLink>
        </Way>
        <Way title={t("server")} text={t("serverText")}>
          <code translate="no" className="rounded-md bg-sunken px-3 py-2.5 text-xs select-all">
            {command}
          </code>
        </Way>
      </div>
    </>
  );
}
