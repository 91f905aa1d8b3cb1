import { meetingsAbi as abi } from "@guildhall/abi";
import * as v from "valibot";
import { type Address, encodeFunctionData, parseEventLogs, type TransactionReceipt } from "viem";
import { getHead, type Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import { type CheckedRoll, checkRoll, totalsOf } from "../../../roll/checkRoll.ts";
import { encodeEntries, ROLL_PAGE_SIZE } from "../../../roll/pages.ts";
import { pagesToPublish, readVoters } from "../../../roll/published.ts";
import { type Call, makePlan, type WordedPlan } from "../../../transactions/plan.ts";
import { sameAddress } from "../../../values/address.ts";
import { anAddress, checkArguments } from "../../../values/arguments.ts";
import { hasPassed } from "../../../values/time.ts";
import { hasWholeRoll } from "../actions.ts";
import { getAgenda } from "../agenda/getAgenda.ts";
import { hashWords } from "../agenda/seal.ts";
import { type MeetingAccountInput, meetingAccountInput } from "../inputs.ts";
import { type Meeting, type MeetingRules, meetingsOf } from "../meeting.ts";
import { publishedRollOf } from "../members.ts";
import { secrecyWarnings } from "../secret/describe.ts";
import { panelOf } from "../secret/poll.ts";
import { checkSecretRoll } from "../secret/secrecy.ts";
import { say as sayOfSecrecy } from "../secret/words.ts";
import { tellersOf } from "../tellers/board.ts";
import { readKeyMaking } from "../tellers/keyMaking.ts";
import { noKey } from "../tellers/keyStanding.ts";
import { getChaired } from "./chaired.ts";
import { agendaRows, membersRow, sayChairs, sayOpening, sayPublic } from "./receipt.ts";
import { type CheckedSetup, checkMeetingSetup, checkReachable, type NewMeeting, newMeetingShape } from "./setup.ts";
import { say } from "./words.ts";

/** Whether `planNewMeeting` also publishes this meeting's roll and opens it, all in one transaction. A secret one first needs its key. */
export const meetingOpensAtOnce = ({ roll, open, secret }: Pick<NewMeeting, "roll" | "open" | "secret">): boolean =>
  open === true && !secret && roll !== undefined && roll.entries.length <= ROLL_PAGE_SIZE;

/**
 * Creates a meeting in one transaction. Unless `meetingOpensAtOnce`, that leaves a Draft with no roll, since the other
 * steps need its id: pass the same input to `planAmendMeeting` next.
 *
 * @example
 * const needs = { bound: "atLeast", share: "2/3", of: "votes" };
 * const input = { account, title: "Annual meeting", questions: [{ kind: "motion", title: "Adopt the rules", needs }] };
 * const id = createdMeetingId(hall, await execute(hall, wallet, await planNewMeeting(hall, { ...input, roll, open: true })));
 */
export async function planNewMeeting(hall: Hall, input: NewMeeting & { account: Address }): Promise<WordedPlan> {
  checkArguments(hall, input, { account: anAddress, ...newMeetingShape });
  const to = meetingsOf(hall).address;
  const { time: now } = await getHead(hall);
  const { agenda, rules, roll, wording } = checkMeetingSetup(input, now);
  if (agenda.secret) tellersOf(hall);
  if (input.open && !input.roll) throw refusal("InvalidRollSize", "roll");

  const words = [wording.title, wording.agenda, wording.rules] as const;
  if (roll && meetingOpensAtOnce(input)) {
    const args = [...words, roll.weightDecimals, encodeEntries(roll.voters)] as const;
    const data = encodeFunctionData({ abi, functionName: "newOpenMeeting", args });
    return makePlan(input.account, { to, data }, sayOpening(agenda, rules, totalsOf(roll), now));
  }

  const count = Math.ceil((roll?.voters.length ?? 0) / ROLL_PAGE_SIZE);
  const next = [
    say("draftIsPublic"),
    ...(count > 0 ? [say("rollFollows", { count })] : []),
    ...(agenda.secret ? [sayOfSecrecy("keyFollows")] : []),
  ];
  const data = encodeFunctionData({ abi, functionName: "newMeeting", args: words });
  return makePlan(
    input.account,
    { to, data },
    {
      title: say("publishDraft"),
      sentences: [sayChairs(agenda), ...next],
      warnings: [
        ...(input.open && !agenda.secret ? [say("notAtOnce", { most: ROLL_PAGE_SIZE })] : []),
        ...secrecyWarnings(agenda, roll?.voters ?? []),
      ],
      done: say("published"),
      receipt: { rows: agendaRows(agenda), next },
    },
  );
}

/** The id of the meeting that a transaction created. */
export function createdMeetingId(hall: Hall, { logs }: Pick<TransactionReceipt, "logs">): bigint {
  const own = logs.filter(({ address }) => sameAddress(address, meetingsOf(hall).address));
  const [created] = parseEventLogs({ abi, eventName: "MeetingCreated", logs: own });
  if (!created) throw new GuildhallError("InvalidInput", say("notCreated"));
  return created.args.id;
}

function correctionCalls(hall: Hall, meeting: Meeting, { wording, rules }: CheckedSetup): Call[] {
  const names = Object.keys(rules) as (keyof MeetingRules)[];
  if (hashWords(wording) === meeting.seal && names.every((name) => rules[name] === meeting.rules[name])) return [];
  const data = encodeFunctionData({
    abi,
    functionName: "amend",
    args: [meeting.id, wording.title, wording.agenda, wording.rules],
  });
  return [{ label: say("correctStep"), to: meetingsOf(hall).address, data }];
}

async function rollCalls(hall: Hall, meeting: Meeting, roll: CheckedRoll): Promise<Call[]> {
  const { pages, kept } = await pagesToPublish(publishedRollOf(hall, meeting.id), meeting.roll, roll);
  return [...pages.entries()].slice(kept).map(([page, entries]) => {
    const args = [meeting.id, roll.voters.length, roll.weightDecimals, BigInt(page), entries] as const;
    const data = encodeFunctionData({ abi, functionName: "publishRollPage", args });
    return { label: say("pageStep", { page: page + 1, pages: pages.length }), to: meetingsOf(hall).address, data };
  });
}

/** A draft and its chair, with a new agenda and rules, a roll, the opening, or any of them together. */
export type AmendMeetingInput = MeetingAccountInput & (NewMeeting | Pick<NewMeeting, "roll" | "open">);

/**
 * Brings a Draft in line with the input, leaving out whatever is already so. Planning it again after an interruption
 * therefore resumes at the first page of the roll that is not yet published.
 *
 * @example
 * await execute(hall, wallet, await planAmendMeeting(hall, { account, meeting: 1n, open: true }));
 */
export async function planAmendMeeting(hall: Hall, input: AmendMeetingInput): Promise<WordedPlan> {
  const rollOnly = { title: v.optional(v.string()), questions: v.optional(v.array(v.unknown())) };
  const shape = { ...meetingAccountInput, ...newMeetingShape, ...(!("title" in Object(input)) && rollOnly) };
  checkArguments<MeetingAccountInput & Partial<NewMeeting>>(hall, input, shape);
  const { meeting, now } = await getChaired(hall, input, "amend");
  const setup = "title" in input ? checkMeetingSetup(input, now) : undefined;
  const roll = setup?.roll ?? (input.roll && checkRoll(input.roll));
  const [agenda, rules] = setup ? [setup.agenda, setup.rules] : [await getAgenda(hall, { meeting }), meeting.rules];
  const members = roll ? totalsOf(roll) : meeting.roll;

  if (input.open && !hasWholeRoll({ roll: members })) throw refusal("RollIncomplete", "roll");
  if (input.open && hasPassed(rules.closesAt, now)) throw refusal("ClosingTimePassed", "closesAt");
  const isWhole = hasWholeRoll({ roll: members });
  if (isWhole) checkReachable(agenda, members);
  const voters = roll?.voters ?? (agenda.secret && isWhole ? await readVoters(publishedRollOf(hall, meeting.id)) : []);
  if (isWhole) checkSecretRoll(agenda, members, voters);
  if (input.open && agenda.secret) {
    const making = await readKeyMaking(hall, panelOf(hall, agenda.secret));
    if (!making.ready) throw noKey(making);
  }

  const calls = [
    ...(setup ? correctionCalls(hall, meeting, setup) : []),
    ...(roll ? await rollCalls(hall, meeting, roll) : []),
  ];
  if (input.open) {
    const data = encodeFunctionData({ abi, functionName: "open", args: [meeting.id] });
    return makePlan(
      input.account,
      [...calls, { to: meetingsOf(hall).address, data }],
      sayOpening(agenda, rules, members, now, secrecyWarnings(agenda, voters)),
    );
  }
  if (calls.length === 0) throw new GuildhallError("InvalidInput", say("nothingToSend"));
  return makePlan(input.account, calls, {
    title: say("correct"),
    sentences: [sayChairs(agenda), say("draftIsPublic")],
    warnings: roll ? [sayPublic(agenda), ...secrecyWarnings(agenda, voters)] : [],
    done: say("upToDate"),
    receipt: { rows: [...agendaRows(agenda), ...(roll ? [membersRow(members)] : [])], next: [say("draftIsPublic")] },
  });
}
