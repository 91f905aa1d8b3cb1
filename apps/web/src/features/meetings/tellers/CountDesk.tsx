import { type Message, sameAddress } from "@guildhall/sdk";
import { type Opening, openingMessage, type TellerStep, waitingMessages } from "@guildhall/sdk/meetings";
import { Loaded } from "@/chain/Loaded";
import { Button, ButtonLink } from "@/ui/Button";
import { MainAction } from "@/ui/MainAction";
import { Notice } from "@/ui/Notice";
import { Card } from "@/ui/Page";
import { Sentences } from "@/ui/Words";
import { meetingPath } from "../paths";
import { CheckSteps } from "../secret/CheckSteps";
import { useCheckedCount, useChecks, useOpening } from "../secret/queries";
import { FileChooser } from "./FileChooser";
import type { DeskProps } from "./KeyDesk";
import { Working } from "./Working";
import { t } from "./words";

/** A teller's part in opening the count. `ended` is the step that this page's own work stopped at. */
export function CountDesk({ ended, ...desk }: DeskProps & { ended: TellerStep | undefined }) {
  const opening = useOpening(desk);
  if (desk.kept.duty) return <Open {...desk} />;
  if (ended?.kind === "stuck") {
    return (
      <Notice tone="danger" title={t("count.stuck")}>
        <Sentences of={ended.said} />
      </Notice>
    );
  }
  return (
    <Loaded query={opening} what={t("whatKey")} rows={4}>
      {(found) => {
        if (ended || hasShared(found, desk)) return <Done {...desk} opening={found} />;
        return found.needed > 0 ? <Open {...desk} /> : <UnlessOpened {...desk} opening={found} />;
      }}
    </Loaded>
  );
}

const hasShared = ({ round, waitingFor }: Opening, { teller }: DeskProps) =>
  round === "share" && !waitingFor.some((one) => sameAddress(one, teller.account));

/** Enough of the others have sent something. Only its proofs tell whether this teller is still needed. */
function UnlessOpened({ opening, ...desk }: DeskProps & { opening: Opening }) {
  const query = useCheckedCount(desk, "check");
  const checks = useChecks(desk);
  if (query.isLoading) {
    return (
      <Card aria-busy title={t("count.title")}>
        <CheckSteps agenda={desk.agenda} checks={checks} />
      </Card>
    );
  }
  if (query.data?.minutes) return <Done {...desk} opening={opening} />;
  return <Open {...desk} said={query.data?.waiting && waitingMessages(query.data.waiting)} />;
}

function Open({ meeting, teller, kept: { duty }, keep, serving, said }: DeskProps & { said?: Message[] | undefined }) {
  return (
    <Card title={t("count.title")}>
      <p className="font-medium">{t("count.holds", { count: meeting.voterCount, size: meeting.members.size })}</p>
      {meeting.voterCount === 1 && <Notice tone="warn">{t("count.lone")}</Notice>}
      {said && (
        <Notice>
          <Sentences of={said} />
        </Notice>
      )}
      {duty?.isStarted ? (
        <Working teller={teller} serving={serving} stage="count" />
      ) : duty ? (
        <>
          <p role="status">{t("count.ready")}</p>
          <MainAction>
            <Button onClick={() => keep({ duty: { ...duty, isStarted: true } })}>{t("count.open")}</Button>
          </MainAction>
        </>
      ) : (
        <>
          <p>{t("count.choose")}</p>
          <FileChooser teller={teller} onChosen={(file) => keep({ duty: { stage: "count", file, isStarted: false } })}>
            {t("choose")}
          </FileChooser>
        </>
      )}
    </Card>
  );
}

function Done({ meeting, opening }: DeskProps & { opening: Opening }) {
  const isOpen = opening.needed === 0;
  return (
    <Card title={t(isOpen ? "count.opened" : "count.done")}>
      <p role="status">
        {!isOpen && <Sentences of={[openingMessage(opening)]} />} {t("count.doneText")}
      </p>
      {isOpen && <ButtonLink href={meetingPath(meeting.id)}>{t("results")}</ButtonLink>}
    </Card>
  );
}
