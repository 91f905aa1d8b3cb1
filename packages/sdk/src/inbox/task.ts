import type { RecordName } from "../registry/registered.ts";
import { type Worded, worded } from "../words/english.ts";
import type { Message } from "../words/message.ts";

/** Something that is waiting for one account. */
export interface Task {
  record: { kind: "agreement" | "ballot"; id: bigint } | { kind: "bank"; address: `0x${string}` };
  /** What to do, in a few words, such as "Pay in 2 ETH". */
  action: string;
  /** When the chance to do it ends, if it does. */
  due: number | undefined;
  /** Someone else named this account in an agreement, and it has not acted there yet. */
  invitation?: boolean;
  /** What sort of task it is, as a short word that stays the same between releases, such as "pay". */
  kind?: string;
  /** The same for as long as this is the same task, and different for a new one, such as a second offer. */
  key?: string;
  /** A sentence on what happens if nobody acts. */
  ifIgnored?: string;
}

interface TaskMessages {
  action: Message;
  ifIgnored: Message;
}

type TaskFacts<Name> = { record: Name } & Required<Pick<Task, "due" | "kind" | "key">> & Pick<Task, "invitation">;

/** A task as the SDK gives it. By default it is about a kind of record that `Task` knows. */
export type WordedTask<Name extends RecordName = Task["record"]> = TaskFacts<Name> & Worded<TaskMessages>;

export const makeTask = <Name extends RecordName>({
  action,
  ifIgnored,
  ...facts
}: TaskFacts<Name> & TaskMessages): WordedTask<Name> => ({
  ...facts,
  ...worded({ action, ifIgnored }),
});

/** Soonest deadline first, then those with none. */
export const sortTasks = <Sorted extends Pick<Task, "due">>(tasks: readonly Sorted[]): Sorted[] =>
  [...tasks].sort((a, b) => (a.due ?? Number.MAX_SAFE_INTEGER) - (b.due ?? Number.MAX_SAFE_INTEGER));
