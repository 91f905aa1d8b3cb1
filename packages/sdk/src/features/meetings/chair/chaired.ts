import { getHead, type Hall } from "../../../chain/hall.ts";
import { idOf } from "../../../values/arguments.ts";
import { type MeetingAction, whyNotChairMeeting } from "../actions.ts";
import type { MeetingAccountInput } from "../inputs.ts";
import { getMeeting } from "../reads.ts";

/** Reads the meeting afresh, since a plan must not trust what a page last showed, and refuses what the contract would. */
export async function getChaired(hall: Hall, input: MeetingAccountInput, action: MeetingAction) {
  const [meeting, { time: now }] = await Promise.all([getMeeting(hall, { id: idOf(input.meeting) }), getHead(hall)]);
  const refused = whyNotChairMeeting(action, meeting, input.account, now);
  if (refused) throw refused;
  return { meeting, now };
}
