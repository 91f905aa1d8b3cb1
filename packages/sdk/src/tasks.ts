/** Something that is waiting for one account. */
export interface Task {
  record: { kind: "agreement" | "ballot"; id: bigint } | { kind: "bank"; address: `0x${string}` };
  /** What to do, in a few words, such as "Pay in 2 ETH". */
  action: string;
  /** When the chance to do it ends, if it does. */
  due: number | undefined;
  /** Someone else named this account in an agreement, and it has not acted there yet. */
  invitation?: boolean;
}

/** Soonest deadline first, then those with none. */
export const sortTasks = (tasks: readonly Task[]): Task[] =>
  [...tasks].sort((a, b) => (a.due ?? Number.MAX_SAFE_INTEGER) - (b.due ?? Number.MAX_SAFE_INTEGER));
