// News is told once, whichever block its transaction ends up in, and taken back if it ends up in none.
import type { News } from "../inbox/watchSource.ts";
import { hasPassed } from "../values/time.ts";
import { inEnglish } from "../words/english.ts";
import { asText } from "../words/message.ts";
import type { KeptNews, WatchMemory } from "./memory.ts";
import { digestOf, pathOf } from "./notice.ts";
import { type Telling, TIME_TO_RETURN } from "./tasks.ts";
import { say } from "./words.ts";

export type TitledNews = Omit<News, "title"> & { title: string; label: string };

/** @param undone What reorgs have taken away. A relay may carry the same action again in another transaction. */
export function tellNews(all: TitledNews[], memory: WatchMemory, undone: Map<string, KeptNews>, telling: Telling) {
  const counts = new Map<string, number>();
  for (const { account, record, label, title, transaction, block, ...words } of all) {
    const path = pathOf(record);
    const heading = inEnglish(words.heading);
    const facts = digestOf(account, path, transaction, heading);
    counts.set(facts, (counts.get(facts) ?? 0) + 1);
    const key = digestOf(facts, counts.get(facts));

    const isAlike = (one: KeptNews) => one.account === account && one.path === path && one.heading === heading;
    const earlierKey = memory.news.has(key) ? key : [...undone].find(([, one]) => isAlike(one))?.[0];
    const earlier = memory.news.get(earlierKey ?? key);
    memory.news.delete(earlierKey ?? key);
    undone.delete(earlierKey ?? key);

    const about = { id: earlier?.id ?? digestOf(key, telling.now), account, path, label, title };
    memory.news.set(key, { ...about, block, heading });
    if (earlier) continue;
    telling.tell({ ...about, ...words, kind: "news", due: undefined, time: telling.now, stranger: undefined });
  }
}

/** Takes back what a reorg undid for good, and forgets what no reorg can reach. */
export function closeNews(memory: WatchMemory, horizon: number, telling: Telling): void {
  for (const [key, { block, heading, undoneAt, ...about }] of memory.news) {
    if (undoneAt === undefined ? block >= horizon : !hasPassed(undoneAt + TIME_TO_RETURN, telling.now)) continue;
    memory.news.delete(key);
    if (undoneAt === undefined || telling.withdraw(about.id)) continue;
    const happened = [say("undone.happened", { heading: asText(heading) })];
    const rest = { ifIgnored: [], due: undefined, time: telling.now, stranger: undefined };
    telling.tell({ ...about, ...rest, kind: "undone", heading: say("undone"), happened });
  }
}
