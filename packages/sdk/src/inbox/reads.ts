import type { Address } from "viem";
import { getHead, type Hall } from "../chain/hall.ts";
import { inParallel } from "../chain/paging.ts";
import { isDeployed } from "../registry/addresses.ts";
import { FEATURES, type RecordName } from "../registry/registered.ts";
import { anAddress, checkArguments } from "../values/arguments.ts";
import { addUp } from "./money.ts";
import type { Inbox, InboxRequest, InboxSource, Sum } from "./source.ts";
import { sortTasks, type WordedTask } from "./task.ts";
import { readTitle } from "./title.ts";

export interface InboxQuery {
  account: Address;
}

/** A task, with the title of its record. */
export type TitledTask = WordedTask<RecordName> & { title: string };

export function readingOnce(): InboxRequest["once"] {
  const reads = new Map<string, Promise<unknown>>();
  return <Value>(key: readonly unknown[], read: () => Promise<Value>) => {
    const reading = reads.get(key.join()) ?? read();
    reads.set(key.join(), reading);
    return reading as Promise<Value>;
  };
}

async function readInboxes(hall: Hall, account: Address, once: InboxRequest["once"]): Promise<Inbox[]> {
  const { time } = await getHead(hall);
  const loading = FEATURES.flatMap((feature): Promise<InboxSource>[] =>
    "inbox" in feature && isDeployed(hall.config, feature) ? [feature.inbox()] : [],
  );
  const sources = await Promise.all(loading);
  return Promise.all(sources.map((source) => source.read(hall, { account, now: async () => time, once })));
}

/**
 * All that waits for an account, soonest deadline first. If any part cannot be read it throws, so that an empty
 * list always means that nothing waits.
 *
 * @example
 * for (const { action, title } of await getTasks(hall, { account })) console.log(`${title}: ${action}`);
 */
export async function getTasks(hall: Hall, input: InboxQuery): Promise<TitledTask[]> {
  checkArguments(hall, input, { account: anAddress });
  const once = readingOnce();
  const inboxes = await readInboxes(hall, input.account, once);
  return inParallel(sortTasks(inboxes.flatMap(({ entries }) => entries)), async ({ title, ...task }) => ({
    ...task,
    title: await once(title.key, () => readTitle(title)),
  }));
}

/**
 * What an account holds, has locked and is owed in Guildhall: one sum for each place and verified asset.
 *
 * @example
 * const owed = (await getMoney(hall, { account })).filter(({ place }) => place === "owed");
 */
export async function getMoney(hall: Hall, input: InboxQuery): Promise<Sum[]> {
  checkArguments(hall, input, { account: anAddress });
  const inboxes = await readInboxes(hall, input.account, readingOnce());
  return addUp(inboxes.flatMap(({ money }) => money));
}
