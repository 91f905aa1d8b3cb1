import { DAY, inField, parseAmount, resolveAccount } from "@guildhall/sdk";
import { isWeighted } from "@guildhall/sdk/ballots";
import {
  hasClosed,
  hasWholeRoll,
  type Meeting,
  type MeetingAction,
  planAddVoter,
  planAmendMeeting,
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
import { AccountField } from "@/forms/AccountField";
import { TextField } from "@/forms/fields";
import { parseTime, TimeField, timeText } from "@/forms/TimeField";
import { useStore } from "@/storage/browserStore";
import { ButtonLink } from "@/ui/Button";
import { MainAction } from "@/ui/MainAction";
import { Sentences } from "@/ui/Words";
import { Meter } from "@/voting/Meter";
import { hasRoll } from "@/voting/roll/source";
import { WriteButton } from "@/write/WriteButton";
import { FormDialog, WriteForm } from "@/write/WriteForm";
import { t } from "./chair.words";
import { draftsStore, saveDraft } from "./draft/drafts";
import { meetingOfDraft } from "./draft/meetingOfDraft";
import { StartFrom } from "./draft/StartFrom";
import { copyOfMeeting } from "./draft/templates";
import { addNames } from "./members/names";
import { editMeetingPath } from "./paths";
import { counterFor } from "./results/minutesQuery";
import type { Held } from "./WithMeeting";

export function ChairActions({ meeting }: Held) {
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

  function nextStep() {
    if (lacksRoll && kept && hasRoll(kept)) {
      const plan = async () => planAmendMeeting(hall, { ...input, ...(await meetingOfDraft(client, kept)) });
      return (
        <WriteButton plan={plan} onDone={forget}>
          {t(kept.start === "draft" ? "publish" : "publishAndOpen")}
        </WriteButton>
      );
    }
    if (lacksRoll) return <ButtonLink href={editMeetingPath(id)}>{t("addMembers")}</ButtonLink>;
    if (may("open")) {
      return (
        <WriteButton plan={() => planAmendMeeting(hall, { ...input, open: true })} onDone={forget}>
          {t("open")}
        </WriteButton>
      );
    }
    const plan = () => planDeclareResult(hall, { ...input, count: counterFor(meeting) });
    return may("declare") && <WriteButton plan={plan}>{t("declare")}</WriteButton>;
  }
  const next = nextStep();

  return (
    <>
      <p>
        {t("youChair")} {meeting.frozen && !hasClosed(meeting) && meeting.status !== "Cancelled" && t("share")}{" "}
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

function AddVoter({ meeting, onDone }: FormProps) {
  const hall = useHall();
  const form = useForm({ defaultValues: { voter: "", name: "", weight: "1" } });
  const readWeight = (text: string) => parseAmount(text, { decimals: meeting.roll.weightDecimals, symbol: "" });
  return (
    <WriteForm
      form={form}
      onDone={onDone}
      plan={async ({ voter: text, name, weight }, account) => {
        const voter = await resolveAccount(hall, { text });
        const plan = await planAddVoter(hall, {
          account,
          meeting,
          voter,
          weight: inField("weight", () => readWeight(weight)),
        });
        if (name.trim()) await addNames(hall, meeting.id, { [voter.toLowerCase()]: name.trim() });
        return plan;
      }}
    >
      <AccountField name="voter" label={t("add.voter")} />
      <TextField name="name" label={t("add.name")} hint={t("add.nameHint")} />
      {isWeighted(meeting) && (
        <TextField name="weight" label={t("add.weight")} inputMode="decimal" check={readWeight} />
      )}
    </WriteForm>
  );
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
