import { asWeight, isWeighted } from "../../../roll/figures.ts";
import type { RollTotals } from "../../../roll/pages.ts";
import type { PlanWords, Receipt } from "../../../transactions/plan.ts";
import { asList, asText, type Message } from "../../../words/message.ts";
import type { Question } from "../agenda/agenda.ts";
import { questionRule } from "../agenda/describe.ts";
import type { TitledAgenda } from "../agenda/getAgenda.ts";
import type { MeetingRules } from "../meeting.ts";
import { secrecyLimits, secrecyMessage } from "../secret/describe.ts";
import { say as sayOfSecrecy } from "../secret/words.ts";
import { meetingRuleMessages, timeMessages } from "../standing.ts";
import { asTellers } from "../tellers/keyStanding.ts";
import { say } from "./words.ts";

type Row = Receipt["rows"][number];

export const titleRow = (title: string): Row => ({ label: say("meetingRow"), value: asText(title) });

const textRows = (label: Row["label"], text: string | undefined): Row[] =>
  text ? [{ label, value: asText(text) }] : [];

const questionRows = (question: Question, position: number): Row[] => [
  {
    label: say("questionRow", { number: position + 1 }),
    value: say("question", { title: asText(question.title), rule: questionRule(question) }),
  },
  ...textRows(say("wordingRow"), question.text),
  ...(question.kind === "motion" ? [] : [{ label: say("optionsRow"), value: asList(question.options.map(asText)) }]),
];

export const agendaRows = ({ title, text, secret, questions }: TitledAgenda): Row[] => [
  titleRow(title),
  ...textRows(say("introductionRow"), text),
  ...questions.flatMap(questionRows),
  ...(secret ? [{ label: sayOfSecrecy("tellersRow"), value: asTellers(secret.tellers) }] : []),
];

export function membersRow(roll: RollTotals): Row {
  const { size } = roll;
  const weight = asWeight(roll.totalWeight, roll);
  return {
    label: say("membersRow"),
    value: isWeighted({ roll }) ? say("weightedMembers", { size, weight }) : say("members", { size }),
  };
}

export const sayChairs = ({ title, questions }: TitledAgenda) =>
  say("chairs", { title: asText(title), count: questions.length });

export const sayPublic = ({ secret }: TitledAgenda) => (secret ? sayOfSecrecy("isPublic") : say("isPublic"));

/** The words of any plan that ends by freezing a meeting. */
export function sayOpening(
  agenda: TitledAgenda,
  rules: MeetingRules,
  members: RollTotals,
  now: number,
  warnings: Message[] = [],
): PlanWords {
  const waits = (rules.opensAt ?? 0) > now;
  const next = [
    ...timeMessages({ ...rules, opensAt: waits ? rules.opensAt : undefined }),
    ...meetingRuleMessages({ rules, members }, agenda.quorum),
    ...(agenda.secret ? [secrecyMessage(agenda.secret), ...secrecyLimits(agenda)] : []),
  ];
  return {
    title: say(waits ? "schedule" : "open"),
    sentences: [sayChairs(agenda), ...next],
    warnings: [say("freezes"), sayPublic(agenda), ...warnings],
    done: say(waits ? "scheduled" : "opened"),
    receipt: { rows: [...agendaRows(agenda), membersRow(members)], next },
  };
}
