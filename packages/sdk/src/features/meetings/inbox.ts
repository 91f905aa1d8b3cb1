import type { Address } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import type { InboxEntry, InboxSource, PendingTitle } from "../../inbox/source.ts";
import { makeTask } from "../../inbox/task.ts";
import { sameAddress } from "../../values/address.ts";
import { hasPassed } from "../../values/time.ts";
import { cleanLine } from "../../words/clean.ts";
import { asText, asTime, type Message } from "../../words/message.ts";
import { whyNotChairMeeting } from "./actions.ts";
import { getWorded } from "./events.ts";
import { type Meeting, meetingStatusAt } from "./meeting.ts";
import { getMember, getPrincipals } from "./members.ts";
import { countMeetings, findAmong, getMeetings } from "./reads.ts";
import { say as sayOfReads } from "./reads.words.ts";
import { say } from "./tasks.words.ts";
import { getTellersWork } from "./tellers/needs.ts";
import type { TellersWork } from "./tellers/work.ts";

interface Need {
  kind: "vote" | "voteAsProxy" | "closeMeeting" | "declareResult" | "finishDraft" | "makeKey" | "openCount";
  /** Tells it from an earlier task of the same kind. */
  round?: string;
  invitation?: boolean;
  action: Message;
  due: number | undefined;
  ifIgnored: Message;
}

/** A meeting's title, which costs a request and so is read only when it is shown. */
export const meetingTitle = (hall: Hall, meeting: Meeting): PendingTitle => ({
  standIn: sayOfReads("untitled", { id: asText(`${meeting.id}`) }),
  key: ["meeting", meeting.id, meeting.wordedBlock],
  read: async () => cleanLine((await getWorded(hall, meeting))?.title ?? "") || undefined,
});

async function votingNeeds(hall: Hall, meeting: Meeting, account: Address): Promise<Need[]> {
  const input = { meeting, account };
  const [member, principals] = await Promise.all([getMember(hall, input), getPrincipals(hall, input)]);
  const due = meeting.rules.closesAt;
  const noSay = (who: "member" | "principals") =>
    due === undefined ? say("noSayByChair", { who }) : say("noSayByTime", { who, time: asTime(due) });
  const count = principals.filter(({ way }) => !way).length;
  const needs: Need[] = [];
  if (member && !member.way) needs.push({ kind: "vote", action: say("vote"), due, ifIgnored: noSay("member") });
  if (count > 0)
    needs.push({ kind: "voteAsProxy", action: say("voteAsProxy", { count }), due, ifIgnored: noSay("principals") });
  return needs;
}

function tellerNeeds(meeting: Meeting, work: TellersWork | undefined, account: Address, now: number): Need[] {
  if (!work?.waitingFor.some((teller) => sameAddress(teller, account))) return [];
  const { round, isNew: invitation } = work;
  if (work.stage === "count") {
    const ifIgnored = say(work.isIn ? "othersWillDo" : "neverCounted");
    return [{ kind: "openCount", round, action: say("openCount"), due: undefined, ifIgnored }];
  }
  const { closesAt } = meeting.rules;
  if (hasPassed(closesAt, now)) return [];
  return [{ kind: "makeKey", round, invitation, action: say("makeKey"), due: closesAt, ifIgnored: say("neverOpens") }];
}

function chairNeeds(meeting: Meeting, work: TellersWork | undefined, account: Address, now: number): Need[] {
  const { closesAt } = meeting.rules;
  if (!whyNotChairMeeting("amend", meeting, account, now)) {
    const due = hasPassed(closesAt, now) ? undefined : closesAt;
    const task = work?.isIn ? { round: "keyed", action: say("open") } : { action: say("finish") };
    return [{ kind: "finishDraft", ...task, due, ifIgnored: say("staysDraft") }];
  }
  if (closesAt === undefined && !whyNotChairMeeting("close", meeting, account, now)) {
    const action = say("close", { voted: meeting.voterCount, size: meeting.members.size });
    return [{ kind: "closeMeeting", action, due: undefined, ifIgnored: say("neverResult") }];
  }
  if (whyNotChairMeeting("declare", meeting, account, now) || work?.isIn === false) return [];
  return [{ kind: "declareResult", action: say("declare"), due: undefined, ifIgnored: say("undeclared") }];
}

/** One meeting whose roll the node has pruned must not hide all the others. */
function unlessPruned(error: unknown): Need[] {
  if (error instanceof GuildhallError && error.code === "HistoryMissing") return [];
  throw error;
}

/** What one meeting asks of an account. @param work From `getTellersWork`. */
export async function meetingEntries(
  hall: Hall,
  meeting: Meeting,
  work: TellersWork | undefined,
  account: Address,
  now: number,
): Promise<InboxEntry[]> {
  const isOpen = meetingStatusAt(meeting, now) === "Open";
  const needs = isOpen ? await votingNeeds(hall, meeting, account).catch(unlessPruned) : [];
  const record = { kind: "meeting", id: meeting.id } as const;
  const all = [...needs, ...tellerNeeds(meeting, work, account, now), ...chairNeeds(meeting, work, account, now)];
  return all.map(({ round, ...need }) => ({
    ...makeTask({ record, ...need, key: `meeting:${meeting.id}:${need.kind}${round ? `:${round}` : ""}` }),
    title: meetingTitle(hall, meeting),
  }));
}

/** The meetings' part of `getTasks`, for an app that shows each part as it comes. */
export const meetingInbox: InboxSource<never> = {
  async read(hall, { account, now }) {
    const total = hall.config.contracts.meetings ? await countMeetings(hall) : 0;
    // Only its agenda says who a meeting's tellers are, so other chairs' drafts and counts are read too.
    const ids = await Promise.all(
      (["Open", "Draft", "Closed"] as const).map((status) => findAmong(hall, total, { status })),
    );
    const meetings = await getMeetings(hall, { ids: [...new Set(ids.flat())] });
    const found = await inParallel(meetings, async (meeting) => {
      const time = await now();
      return meetingEntries(hall, meeting, await getTellersWork(hall, meeting, time), account, time);
    });
    return { entries: found.flat(), money: [] };
  },
};
