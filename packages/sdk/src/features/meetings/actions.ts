// Who may do what in a meeting, and when, as the contract would answer.
import type { Address } from "viem";
import type { ContractErrorName, GuildhallError } from "../../errors/GuildhallError.ts";
import { refusal } from "../../errors/sentences.ts";
import { sameAddress } from "../../values/address.ts";
import { hasPassed } from "../../values/time.ts";
import { type Meeting, meetingStatusAt, WAYS, type Way } from "./meeting.ts";
import type { Member } from "./members.ts";

type Check = [fails: boolean, error: ContractErrorName];

function firstOf(...checks: Check[]): GuildhallError | undefined {
  const failed = checks.find(([fails]) => fails);
  return failed && refusal(failed[1]);
}

export type MeetingAction = "amend" | "open" | "close" | "cancel" | "declare" | "addVoter" | "extend";

export const hasWholeRoll = ({ roll }: Pick<Meeting, "roll">): boolean => roll.size > 0 && roll.published === roll.size;

/** Frozen, and not yet over. It may be waiting for its opening time. */
const isUnderWay = (meeting: Meeting, now: number) =>
  meeting.frozen && ["Draft", "Open"].includes(meetingStatusAt(meeting, now));

/** Whether nothing that anyone could still send would change the result. */
function isSettled({ rules, voterCount, roll }: Meeting): boolean {
  const couldChange = rules.changeable || rules.mayAddVoters || rules.mayEnterPapers || rules.proxyCap > 0;
  return !couldChange && voterCount === roll.size;
}

function checksOf(action: MeetingAction, meeting: Meeting, now: number): Check[] {
  const { rules } = meeting;
  const status = meetingStatusAt(meeting, now);
  const unless = (holds: boolean): Check => [!holds, "WrongMeetingStatus"];
  const drafting: Check[] = [unless(status === "Draft"), [meeting.frozen, "MeetingIsFrozen"]];
  switch (action) {
    case "amend":
      return drafting;
    case "open":
      return [
        ...drafting,
        [!hasWholeRoll(meeting), "RollIncomplete"],
        [hasPassed(rules.closesAt, now), "ClosingTimePassed"],
      ];
    case "close":
      return [
        unless(status === "Open"),
        [rules.closesAt !== undefined && !isSettled(meeting), "MeetingClosesByItself"],
      ];
    case "cancel":
      return [unless(status === "Draft" || status === "Open"), [meeting.voterCount > 0, "PapersAlreadyCast"]];
    case "declare":
      return [unless(status === "Closed")];
    case "addVoter":
      return [unless(isUnderWay(meeting, now)), [!rules.mayAddVoters, "NotInTheRules"]];
    case "extend":
      return [unless(isUnderWay(meeting, now)), [!rules.mayExtend || rules.closesAt === undefined, "NotInTheRules"]];
  }
}

/** Why an account cannot do this as the meeting's chair now, or `undefined` if it can. */
export const whyNotChairMeeting = (
  action: MeetingAction,
  meeting: Meeting,
  account: Address | undefined,
  now: number,
): GuildhallError | undefined =>
  firstOf([!sameAddress(meeting.chair, account), "NotMeetingChair"], ...checksOf(action, meeting, now));

/** Someone who would cast a member's paper, and how. */
export interface Caster {
  account: Address | undefined;
  /** From `getMember`. */
  member: Member | undefined;
  way: Way;
}

/** Whether a paper cast in one way beats one cast in another, or having none. */
export const outranks = (way: Way | undefined, other: Way | undefined): boolean =>
  WAYS.indexOf(way) > WAYS.indexOf(other);

/** Why this paper cannot be cast now, or `undefined` if it can. */
export function whyNotCast(
  meeting: Meeting,
  { account, member, way }: Caster,
  now: number,
): GuildhallError | undefined {
  const { changeable, mayEnterPapers } = meeting.rules;
  const isFinal = member?.way === way && way !== "Entered" && !changeable;
  return firstOf(
    [meetingStatusAt(meeting, now) !== "Open", "WrongMeetingStatus"],
    [way === "Entered" && !sameAddress(meeting.chair, account), "NotMeetingChair"],
    [way === "Entered" && !mayEnterPapers, "NotInTheRules"],
    [member === undefined, "NotAMember"],
    [way === "ByProxy" && !sameAddress(member?.proxy, account), "NotTheProxy"],
    [outranks(member?.way, way) || isFinal, "PaperStands"],
  );
}

/** Why a member cannot appoint or revoke a proxy now, or `undefined` if they can. */
export const whyNotNameProxy = (
  meeting: Meeting,
  member: Member | undefined,
  now: number,
): GuildhallError | undefined =>
  firstOf(
    [!isUnderWay(meeting, now), "WrongMeetingStatus"],
    [meeting.rules.proxyCap === 0, "NotInTheRules"],
    [member === undefined, "NotAMember"],
  );
