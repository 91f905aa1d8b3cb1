// Which of a record's tasks to tell of: each once when it is new, and once more before it is due.
import type { Address } from "viem";
import type { WatchedTask } from "../inbox/watchSource.ts";
import { DAY, HOUR, hasPassed } from "../values/time.ts";
import { inEnglish } from "../words/english.ts";
import type { Told } from "./memory.ts";
import { digestOf, type Listener, type Notice, pathOf } from "./notice.ts";

/** How long a transaction that a reorg undid is given to be mined again. */
export const TIME_TO_RETURN = HOUR / 2;

export interface Telling extends Listener {
  accounts: ReadonlySet<Address>;
  now: number;
}

export type TitledWatchedTask = WatchedTask & { title: string };

/** A day before, or halfway if that is later. With under an hour to go, the first message is the reminder. */
function reminderFor(due: number | undefined, now: number): number | undefined {
  if (due === undefined || due - now < HOUR) return undefined;
  return due - Math.min(DAY, Math.floor((due - now) / 2));
}

/** A time that counts from a transaction moves a little when that is mined again. */
const isSooner = (due = Number.POSITIVE_INFINITY, than = Number.POSITIVE_INFINITY) => due < than - HOUR;

function nextReminder(earlier: Told, due: number | undefined, now: number): number | undefined {
  if (due === earlier.due) return earlier.remindAt;
  const isFarOff = due !== undefined && due - DAY > now;
  return earlier.remindAt !== undefined || isFarOff ? reminderFor(due, now) : undefined;
}

const strangerIn = ({ from }: WatchedTask, accounts: Telling["accounts"]) =>
  from && !accounts.has(from) ? from : undefined;

/** Anyone can name anyone in a record, so an invitation is passed on only from someone who is watched too. */
export const isWorthTelling = ({ entry, from }: WatchedTask, accounts: Telling["accounts"]): boolean =>
  !entry.invitation || (from !== undefined && accounts.has(from));

function noticeOf(kind: Notice["kind"], id: string, task: TitledWatchedTask, { accounts, now }: Telling): Notice {
  const { account, entry, title, happened } = task;
  return {
    id,
    kind,
    account,
    path: pathOf(entry.record),
    label: inEnglish(entry.title.standIn),
    title,
    heading: entry.messages.action,
    happened: happened ? [happened] : [],
    ifIgnored: [entry.messages.ifIgnored],
    due: entry.due,
    time: now,
    stranger: strangerIn(task, accounts),
  };
}

function tellOf(task: TitledWatchedTask, gist: string, earlier: Told | undefined, telling: Telling): Told {
  const { now } = telling;
  const { account } = task;
  const { key, kind, due } = task.entry;
  const id = earlier?.id ?? digestOf(account, key, gist, now);
  const facts = { id, account, key, kind, gist, due };
  if (!earlier || isSooner(due, earlier.due)) {
    telling.tell(noticeOf("task", id, task, telling));
    return { ...facts, remindAt: reminderFor(due, now) };
  }
  const remindAt = nextReminder(earlier, due, now);
  if (!hasPassed(remindAt, now)) return { ...facts, remindAt };
  telling.tell(noticeOf("reminder", id, task, telling));
  return facts;
}

/**
 * @param before What the accounts that were read for had been told of.
 * @param reorged Whether that was on blocks that are gone.
 * @returns What they have been told of now.
 */
export function tellTasks(tasks: TitledWatchedTask[], before: Told[], reorged: boolean, telling: Telling): Told[] {
  const { now } = telling;
  const standing = before.filter(({ undoneAt }) => undoneAt === undefined);
  const byKey = new Map(standing.map((told) => [told.account + told.key, told]));
  const left = new Set(before.filter(({ undoneAt }) => !hasPassed(undoneAt && undoneAt + TIME_TO_RETURN, now)));
  const take = (told: Told | undefined) => (told && left.delete(told) ? told : undefined);

  const matched = tasks.map((task) => {
    const gist = digestOf(task.entry.kind, task.entry.action, task.title);
    const same = byKey.get(task.account + task.entry.key);
    return { task, gist, earlier: reorged && same?.gist !== gist ? undefined : take(same) };
  });
  const undone = [...left].filter(({ undoneAt }) => reorged || undoneAt !== undefined);
  const told = matched.map(({ task, gist, earlier }) => {
    const { due } = task.entry;
    const isAlike = (one: Told) =>
      one.account === task.account && one.gist === gist && !isSooner(one.due, due) && left.has(one);
    return tellOf(task, gist, earlier ?? take(undone.find(isAlike)), telling);
  });

  for (const gone of left) {
    const wasHeard = gone.undoneAt !== undefined || !telling.withdraw(gone.id);
    if (wasHeard && (reorged || gone.undoneAt !== undefined)) told.push({ ...gone, undoneAt: gone.undoneAt ?? now });
  }
  return told;
}
