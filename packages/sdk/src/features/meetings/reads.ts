import * as v from "valibot";
import { type Address, zeroAddress } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { readPages } from "../../chain/paging.ts";
import { readContract } from "../../chain/read.ts";
import { explained } from "../../errors/explainError.ts";
import { anAddress, aRecordOrId, checkArguments, idOf } from "../../values/arguments.ts";
import { decodeMeeting, MEETING_STATUSES, type Meeting, type MeetingStatus, meetingsOf } from "./meeting.ts";

const SEARCH_SPAN = 1_000;
/** The largest meeting takes 3.7 million gas to read, and nodes allow a call about 50 million. */
const MEETINGS_PER_CALL = 8;

/**
 * A meeting as it now stands.
 *
 * @example
 * const { status, voterCount } = await getMeeting(hall, { id: 1n });
 */
export async function getMeeting(hall: Hall, input: { id: bigint }): Promise<Meeting> {
  checkArguments(hall, input, { id: aRecordOrId });
  const args = [idOf(input.id)] as const;
  return decodeMeeting(
    await explained(readContract(hall.client, { ...meetingsOf(hall), functionName: "getMeeting", args })),
  );
}

/** The meeting as it was given, or else read by its id. */
export const meetingOf = async (hall: Hall, meeting: Meeting | bigint): Promise<Meeting> =>
  Object(meeting).rules ? (meeting as Meeting) : getMeeting(hall, { id: idOf(meeting) });

/**
 * Several meetings, in the order asked for.
 *
 * @example
 * const meetings = await getMeetings(hall, { ids: [1n, 2n] });
 */
export async function getMeetings(hall: Hall, input: { ids: readonly bigint[] }): Promise<Meeting[]> {
  checkArguments(hall, input, { ids: v.array(aRecordOrId) });
  const ids = input.ids.map(idOf);
  const views = await readPages(0, ids.length, MEETINGS_PER_CALL, (from, count) => {
    const args = [ids.slice(from, from + count)] as const;
    return explained(readContract(hall.client, { ...meetingsOf(hall), functionName: "getMeetings", args }));
  });
  return views.map(decodeMeeting);
}

/** What is left out matches every meeting. */
export interface MeetingFilter {
  chair?: Address | undefined;
  status?: MeetingStatus | undefined;
}

export const countMeetings = async (hall: Hall): Promise<number> =>
  Number(await explained(readContract(hall.client, { ...meetingsOf(hall), functionName: "meetingCount" })));

export async function findAmong(hall: Hall, total: number, { chair, status }: MeetingFilter): Promise<bigint[]> {
  if (!chair && !status) return Array.from({ length: total }, (_, position) => BigInt(total - position));
  const ids = await readPages(1, total + 1, SEARCH_SPAN, (from, count) => {
    const args = [chair ?? zeroAddress, MEETING_STATUSES.indexOf(status), BigInt(from), BigInt(count)] as const;
    return explained(readContract(hall.client, { ...meetingsOf(hall), functionName: "findMeetings", args }));
  });
  return ids.reverse();
}

/**
 * The ids of every matching meeting, newest first.
 *
 * @example
 * const ids = await findMeetings(hall, { status: "Open" });
 */
export async function findMeetings(hall: Hall, input: MeetingFilter = {}): Promise<bigint[]> {
  const statuses = MEETING_STATUSES.filter((status) => status !== undefined);
  checkArguments(hall, input, { chair: v.nullish(anAddress), status: v.nullish(v.picklist(statuses)) });
  return findAmong(hall, await countMeetings(hall), input);
}
