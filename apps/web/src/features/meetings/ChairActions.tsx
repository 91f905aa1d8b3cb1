import { DAY } from "@guildhall/sdk";
import {
  hasClosed,
  hasWholeRoll,
  type Meeting,
  type MeetingAction,
  planCancelMeeting,
  planCloseMeeting,
  planDeclareResult,
  planExtendMeeting,
  whyNotChairMeeting,
} from "@guildhall/sdk/meetings";
import { useQueryClient } from "@tanstack/react-query";
import { useForm } from "react-hook-form";
import { useHall } from "@/chain/hall";
import { useNow } from "@/chain/head";
import { parseTime, TimeField, timeText } from "@/forms/TimeField";
import { useStore } from "@/storage/browserStore";
import { ButtonLink, Spinner } from "@/ui/Button";
import { MainAction } from "@/ui/MainAction";
import { Sentences } from "@/ui/Words";
import { Meter } from "@/voting/Meter";
import { hasRoll } from "@/voting/roll/source";
import { WriteButton } from "@/write/WriteButton";
import { FormDialog, WriteForm } from "@/write/WriteForm";
import { t } from "./chair.words";
import { draftsStore, saveDraft } from "./draft/drafts";
import { meetingOfDraft, opensWithRoll } from "./draft/meetingOfDraft";
import { StartFrom } from "./draft/StartFrom";
import { copyOfMeeting } from "./draft/templates";
import { useLinks } from "./links/current";
import { planAmendment } from "./links/planAmendment";
import { SaveLinks } from "./links/SaveLinks";
import { useListed } from "./links/useListed";
import { AddVoter } from "./members/AddVoter";
import { editMeetingPath } from "./paths";
import { counterFor } from "./results/minutesQuery";
import { useCheckedCount, useDraftsKey } from "./secret/queries";
import type { Held } from "./WithMeeting";

export function ChairActions(held: Held) {
  const { meeting, agenda } = held;
  const hall = useHall();
  const client = useQueryClient();
  const now = useNow();
  const { id, chair: account, roll } = meeting;
  const kept = useStore(draftsStore(hall))[`${id}`];
  const refusalOf = (action: MeetingAction) => whyNotChairMeeting(action, meeting, account, now);
  const may = (action: MeetingAction) => refusalOf(action) === undefined;
  const lacksRoll = may("amend") && !hasWholeRoll(meeting);
  const obstacle = may("amend") && !lacksRoll ? refusalOf("open") : undefined;
  const input = { account, meeting };
  const forget = () => saveDraft(hall, `${id}`, undefined);
  const { listed, isReading } = useListed(meeting);
  const links = useLinks(meeting, listed);
  const lacksKey = !useDraftsKey(held).data?.ready && agenda.secret !== undefined;
  const earlier = useCheckedCount(held, "follow").data?.minutes;

  function nextStep() {
    if (may("amend") && (isReading || !links)) return <Spinner />;
    if (may("amend") && links && !links.areSaved) return <SaveLinks id={id} invitees={links.invitees} />;
    if (lacksRoll && kept && hasRoll(kept)) {
      const plan = async () => planAmendment(hall, { ...input, ...(await meetingOfDraft(hall, client, kept)) });
      return (
        <WriteButton plan={plan} onDone={forget}>
          {t(opensWithRoll(kept) ? "publishAndOpen" : "publish")}
        </WriteButton>
      );
    }
    if (lacksRoll) return <ButtonLink href={editMeetingPath(id)}>{t("addMembers")}</ButtonLink>;
    if (may("open") && !lacksKey) {
      return (
        <WriteButton plan={() => planAmendment(hall, { ...input, open: true })} onDone={forget}>
          {t("open")}
        </WriteButton>
      );
    }
    const plan = () => planDeclareResult(hall, { ...input, count: counterFor(meeting), earlier });
    return may("declare") && (earlier || !agenda.secret) && <WriteButton plan={plan}>{t("declare")}</WriteButton>;
  }
  const next = nextStep();

  return (
    <>
      <p>
        {t("youChair")}{" "}
        {meeting.frozen && !hasClosed(meeting) && meeting.status !== "Cancelled" && !links?.links && t("share")}{" "}
        {may("open") && lacksKey && t("needsKey")}
        {obstacle && <Sentences of={obstacle.messages} />}
      </p>
      {lacksRoll && roll.size > 0 && <Meter label={t("published")} done={roll.published} total={roll.size} />}
      <div className="flex flex-wrap gap-3">
        {next && <MainAction>{next}</MainAction>}
        {may("amend") && (
          <ButtonLink variant="secondary" href={editMeetingPath(id)}>
            {t("correct")}
          </ButtonLink>
        )}
        {may("close") && <WriteButton plan={() => planCloseMeeting(hall, input)}>{t("close")}</WriteButton>}
        {may("addVoter") && (
          <FormDialog label={t("add")}>{(close) => <AddVoter meeting={meeting} onDone={close} />}</FormDialog>
        )}
        {may("extend") && (
          <FormDialog label={t("extend")}>{(close) => <Extend meeting={meeting} onDone={close} />}</FormDialog>
        )}
        {meeting.status !== "Draft" && meeting.status !== "Open" && (
          <StartFrom make={() => copyOfMeeting(hall, meeting, now)}>{t("again")}</StartFrom>
        )}
        {may("cancel") && (
          <WriteButton variant="danger" plan={() => planCancelMeeting(hall, input)} onDone={forget}>
            {t("cancel")}
          </WriteButton>
        )}
      </div>
    </>
  );
}

interface FormProps {
  meeting: Meeting;
  onDone(): void;
}

function Extend({ meeting, onDone }: FormProps) {
  const hall = useHall();
  const form = useForm({ defaultValues: { closesAt: timeText((meeting.rules.closesAt ?? 0) + DAY) } });
  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={({ closesAt }, account) => planExtendMeeting(hall, { account, meeting, closesAt: parseTime(closesAt) })}
    >
      <TimeField name="closesAt" label={t("extend.time")} />
    </WriteForm>
  );
}
