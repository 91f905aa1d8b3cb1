// What a meeting's form can start from.
import { asText, type Hall } from "@guildhall/sdk";
import {
  getAgenda,
  getAttendance,
  hasWholeRoll,
  type Meeting,
  type Question,
  writeInviteesCsv,
} from "@guildhall/sdk/meetings";
import { timeText } from "@/forms/TimeField";
import { NO_ROLL, type RollSource, sourceOfText } from "@/voting/roll/source";
import { getKept } from "../links/invitees";
import { membersOf } from "../members/membersOf";
import { copyOfSecrecy, draftOfSecrecy } from "../tellers/secretDraft";
import type { Held } from "../WithMeeting";
import { blankDraft, blankQuestion, type Draft, type QuestionDraft, USUAL } from "./drafts";
import { t } from "./words";

export type Template = "annual" | "election" | "motion";

export function draftOfTemplate(template: Template, now: number): Draft {
  const question = (given: Partial<QuestionDraft>) => ({ ...blankQuestion(), ...given });
  const board = { title: t("template.board"), seats: "3", options: ["", "", "", ""] };
  if (template === "motion") return blankDraft(now);
  if (template === "election") {
    return { ...blankDraft(now), title: t("template.election"), questions: [question({ ...board, kind: "ranked" })] };
  }
  const questions = [
    question({ title: t("template.accounts") }),
    question({ title: t("template.ruleChange"), rule: "twoThirds" }),
    question({ ...board, kind: "approval" }),
  ];
  return { ...blankDraft(now), title: t("template.annual"), questions };
}

function draftOfQuestion(question: Question): QuestionDraft {
  const draft = { ...blankQuestion(), kind: question.kind, title: question.title, text: question.text ?? "" };
  if (question.kind === "motion") {
    const { needs } = question;
    const rules = Object.keys(USUAL) as (keyof typeof USUAL)[];
    const rule = rules.find((name) => USUAL[name].bound === needs.bound && USUAL[name].share === needs.share);
    return { ...draft, needs, rule: rule ?? "other" };
  }
  return {
    ...draft,
    options: question.options,
    ...("seats" in question && { seats: `${question.seats}` }),
    ...("marks" in question && question.marks !== question.seats && { marks: `${question.marks}` }),
    ...("method" in question && { method: question.method }),
  };
}

/** A published meeting's questions and rules, without its members. */
export function draftOfMeeting({ meeting, agenda }: Held, now: number): Draft {
  const { opensAt, closesAt, proxyCap, ...flags } = meeting.rules;
  const { quorum } = agenda;
  return {
    ...blankDraft(now),
    ...flags,
    title: agenda.title,
    text: agenda.text ?? "",
    questions: agenda.questions.map(draftOfQuestion),
    shuffle: agenda.shuffle ?? false,
    secret: draftOfSecrecy(agenda.secret),
    ...(quorum && { quorum: "share" in quorum ? quorum.share : quorum.weight, quorumBound: quorum.bound }),
    ...(proxyCap > 0 && { proxies: true, proxyCap: `${proxyCap}` }),
    ...(opensAt !== undefined && { opensAt: timeText(opensAt) }),
    ...(closesAt === undefined || meeting.closedBlock > 0 ? { closing: "chair" } : { closesAt: timeText(closesAt) }),
  };
}

/**
 * A meeting's members, with the names that this browser has, as if the chair had typed them. Those who vote by link
 * are listed with no address, and so get new links.
 */
export async function sourceOfMeeting(hall: Hall, meeting: Meeting): Promise<RollSource> {
  const text = await writeInviteesCsv(await membersOf(hall, meeting, await getAttendance(hall, { meeting })));
  return sourceOfText(text, { name: t("rollFile", { id: asText(`${meeting.id}`) }), weighted: true });
}

/** A new meeting like an earlier one, with new times. */
export async function copyOfMeeting(hall: Hall, meeting: Meeting, now: number): Promise<Draft> {
  const [agenda, roll] = await Promise.all([
    getAgenda(hall, { meeting }),
    hasWholeRoll(meeting) ? sourceOfMeeting(hall, meeting) : NO_ROLL,
  ]);
  const { opensAt, closesAt } = blankDraft(now);
  const secret = copyOfSecrecy(agenda.secret, await getKept(hall, meeting.id), meeting.frozen);
  return { ...draftOfMeeting({ meeting, agenda }, now), ...roll, opensAt, closesAt, secret };
}
