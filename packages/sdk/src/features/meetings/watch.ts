import { meetingsAbi } from "@guildhall/abi";
import { type Address, parseEventLogs } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import { GuildhallError } from "../../errors/GuildhallError.ts";
import {
  idIn,
  type StaleRecord,
  type WatchedRecord,
  type WatchRequest,
  type WatchSource,
  watchedOnRoll,
} from "../../inbox/watchSource.ts";
import { readVoters } from "../../roll/published.ts";
import { type Act, replayJournal } from "./count/journal.ts";
import { getJournal } from "./count/papers.ts";
import { meetingEntries } from "./inbox.ts";
import { type Meeting, meetingStatusAt } from "./meeting.ts";
import { publishedRollOf } from "./members.ts";
import { countMeetings, findAmong, getMeetings } from "./reads.ts";
import { tellersOf } from "./tellers/board.ts";
import { getTellersWork } from "./tellers/needs.ts";
import { say } from "./watch.words.ts";

const namedIn = (acts: Act[]): Address[] =>
  acts.flatMap((act) => [...("member" in act ? [act.member] : []), ...("holder" in act ? [act.holder] : [])]);

/** If only the journal has grown, those whose tasks that can have changed: whom it names, and the proxies. */
function touchedBy({ logs, byLogsAlone, waiting }: StaleRecord): Address[] | undefined {
  const events = parseEventLogs({ abi: meetingsAbi, eventName: ["Journaled", "PaperSkipped"], logs });
  if (!byLogsAlone || events.length < logs.length) return undefined;
  const { papers, acts } = replayJournal(events.flatMap(({ args }) => ("entries" in args ? [args.entries] : [])));
  if (acts.some(({ kind }) => kind === "closingExtended")) return undefined;
  const proxies = waiting.filter(({ kind }) => kind === "voteAsProxy").map(({ account }) => account);
  return [...papers.keys(), ...namedIn(acts), ...proxies];
}

/** Everyone who may have a paper to cast. Where the node has pruned the lists, the inbox finds none either. */
async function findVoters(hall: Hall, meeting: Meeting): Promise<Address[]> {
  const unlessPruned = (error: unknown) => {
    if (error instanceof GuildhallError && error.code === "HistoryMissing") return [];
    throw error;
  };
  const [roll, chunks] = await Promise.all([
    readVoters(publishedRollOf(hall, meeting.id)).catch(unlessPruned),
    getJournal(hall, meeting).catch(unlessPruned),
  ]);
  const { papers, acts } = replayJournal(chunks);
  return [...roll.map(({ address }) => address).filter((member) => !papers.has(member)), ...namedIn(acts)];
}

async function watch(hall: Hall, meeting: Meeting, stale: StaleRecord, { accounts, now }: WatchRequest) {
  const status = meetingStatusAt(meeting, now);
  if (status === "Counted" || status === "Cancelled") return [];
  const touched = touchedBy(stale);
  const voters = touched ?? (status === "Open" ? await findVoters(hall, meeting) : []);
  const work = await getTellersWork(hall, meeting, now);
  const people = watchedOnRoll(accounts, [...voters, ...(work?.waitingFor ?? []), meeting.chair]);
  const tasks = await inParallel(people, async (account) =>
    (await meetingEntries(hall, meeting, work, account, now)).map((entry) => {
      const key = `task.${entry.kind}`;
      return {
        account,
        entry,
        happened: key in say.patterns ? say(key as "task.vote") : undefined,
        from: meeting.chair,
      };
    }),
  );
  const { opensAt, closesAt } = meeting.rules;
  const watched: WatchedRecord = {
    name: stale.name,
    tasks: tasks.flat(),
    only: touched && !work ? people : undefined,
    moments: [opensAt, closesAt],
    ...(work && { follows: [{ address: tellersOf(hall).address }] }),
  };
  return [watched];
}

export const meetingWatch: WatchSource = {
  async survey(hall) {
    const total = await countMeetings(hall);
    const finding = (["Draft", "Open", "Closed"] as const).map((status) => findAmong(hall, total, { status }));
    return (await Promise.all(finding)).flat().map(String);
  },

  // A teller's message names no meeting. Those that wait for one follow its contract.
  recordIn: (log) => (parseEventLogs({ abi: meetingsAbi, logs: [log] }).length > 0 ? idIn(log) : undefined),

  async read(hall, request) {
    const count = await countMeetings(hall);
    const records = request.records.filter(({ name }) => Number(name) <= count);
    const meetings = await getMeetings(hall, { ids: records.map(({ name }) => BigInt(name)) });
    const found = await inParallel([...records.entries()], async ([place, stale]) =>
      meetings[place] ? watch(hall, meetings[place], stale, request) : [],
    );
    return found.flat();
  },
};
