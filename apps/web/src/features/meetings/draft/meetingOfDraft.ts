import { type Hall, inField } from "@guildhall/sdk";
import { type NewMeeting, parseMeetingQuorum, type Question, type TitledAgenda } from "@guildhall/sdk/meetings";
import type { QueryClient } from "@tanstack/react-query";
import { parseTime } from "@/forms/TimeField";
import { type MemberList, rollOfDraft } from "@/voting/roll/readingQuery";
import { secrecyOfDraft } from "../tellers/secretDraft";
import { type Draft, type QuestionDraft, USUAL } from "./drafts";

function questionOfDraft({ kind, title, text, rule, needs, options, method, ...draft }: QuestionDraft): Question {
  if (kind === "motion")
    return { kind, title, text, needs: rule === "other" ? needs : { ...USUAL[rule], of: needs.of } };
  if (kind === "choice") return { kind, title, text, options };
  const seats = Number(draft.seats);
  if (kind === "ranked") return { kind, title, text, options, seats, method };
  return { kind, title, text, options, seats, marks: draft.marks.trim() === "" ? seats : Number(draft.marks) };
}

export const agendaOfDraft = ({
  title,
  text,
  questions,
  shuffle,
}: Pick<Draft, "title" | "text" | "questions" | "shuffle">): TitledAgenda => ({
  title,
  text,
  questions: questions.map(questionOfDraft),
  shuffle: shuffle && questions.some(({ kind }) => kind !== "motion"),
});

export const hasLinks = (roll: MemberList | undefined): boolean => roll?.invitees?.some(({ code }) => code) ?? false;

/** A secret meeting is opened later, once its tellers have made the key. */
export const opensWithRoll = ({ start, secret }: Draft): boolean => start !== "draft" && !secret.isOn;

/** What the SDK takes. */
export async function meetingOfDraft(
  hall: Hall,
  client: QueryClient,
  draft: Draft,
): Promise<NewMeeting & { roll: MemberList | undefined }> {
  const { mayAddVoters, mayEnterPapers, start } = draft;
  const roll = await rollOfDraft(client, draft, true);
  // The form does not offer the rules that links rule out.
  const changeable = draft.changeable || hasLinks(roll);
  const closesByTime = draft.closing === "time" || hasLinks(roll);
  return {
    ...agendaOfDraft(draft),
    quorum: inField("quorum", () => parseMeetingQuorum(draft.quorum, draft.quorumBound)),
    opensAt: start === "time" ? inField("opensAt", () => parseTime(draft.opensAt)) : undefined,
    closesAt: closesByTime ? inField("closesAt", () => parseTime(draft.closesAt)) : undefined,
    changeable,
    mayAddVoters,
    mayEnterPapers,
    mayExtend: closesByTime && draft.mayExtend,
    // Zero would quietly mean no proxies, so it is refused as any other number out of range.
    proxyCap: draft.proxies ? Number(draft.proxyCap) || Number.NaN : 0,
    secret: await secrecyOfDraft(hall, draft.secret),
    roll,
    open: opensWithRoll(draft),
  };
}
