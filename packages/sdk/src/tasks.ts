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

/** Soonest deadline first, then those with none. */
export const sortTasks = (tasks: readonly Task[]): Task[] =>
  [...tasks].sort((a, b) => (a.due ?? Number.MAX_SAFE_INTEGER) - (b.due ?? Number.MAX_SAFE_INTEGER));
