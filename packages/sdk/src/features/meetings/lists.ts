import type { Address } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { readTitle } from "../../inbox/title.ts";
import type { ListedRecord, RecordLister } from "../../lists/listRecords.ts";
import { sameAddress } from "../../values/address.ts";
import { getAgenda, unlessUnreadable } from "./agenda/getAgenda.ts";
import { meetingTitle } from "./inbox.ts";
import type { Meeting, MeetingStatus } from "./meeting.ts";
import { getMember, listPrincipals } from "./members.ts";
import { findMeetings, getMeetings } from "./reads.ts";
import { say } from "./reads.words.ts";

const hasPartIn = async (hall: Hall, meeting: Meeting, account: Address) =>
  sameAddress(meeting.chair, account) ||
  (await getMember(hall, { meeting, account })) !== undefined ||
  (await listPrincipals(hall, meeting, account)).length > 0;

/** Unknown, and so null, if the agenda is pruned or unreadable. */
const isSecret = (hall: Hall, meeting: Meeting) =>
  getAgenda(hall, { meeting }).then(({ secret }) => secret !== undefined, unlessUnreadable);

async function describe(hall: Hall, meeting: Meeting): Promise<ListedRecord> {
  const { id, status, chair, rules, members, voterCount } = meeting;
  const [title, secret] = await Promise.all([readTitle(meetingTitle(hall, meeting)), isSecret(hall, meeting)]);
  const times = { opensAt: rules.opensAt, closesAt: rules.closesAt };
  return {
    facts: { id, title, status, secret, chair, ...times, voters: members.size, votes: voterCount },
    summary: say("turnout", { voted: voterCount, size: members.size }),
  };
}

export const listed: RecordLister<MeetingStatus> = {
  async list(hall, { account, status }) {
    const meetings = await getMeetings(hall, { ids: await findMeetings(hall, { status }) });
    const rows = await inParallel(meetings, async (meeting) =>
      !account || (await hasPartIn(hall, meeting, account)) ? describe(hall, meeting) : undefined,
    );
    return rows.filter((row) => row !== undefined);
  },
};
