import type { Hall } from "../../chain/hall.ts";
import { inParallel } from "../../chain/paging.ts";
import type { InboxEntry, InboxSource, PendingTitle } from "../../inbox/source.ts";
import { asText } from "../../words/message.ts";
import type { Agreement } from "./agreement.ts";
import { type AgreementIndex, getAgreementsOf } from "./agreementsOf.ts";
import { say } from "./inbox.words.ts";
import { type AgreementRecord, getAgreementRecord } from "./record.ts";
import { sumsIn } from "./sums.ts";
import { agreementTasks, recordsForTasks } from "./tasks.ts";

export const titleOf = ({ id, lastBlock }: Agreement, readHistory: () => Promise<AgreementRecord>): PendingTitle => ({
  standIn: say("numbered", { id: asText(`${id}`) }),
  key: ["agreement", id, lastBlock],
  async read() {
    const { original, privacy } = await readHistory();
    return privacy?.locked ? say("numbered", { id: asText(`${id}`) }) : original?.title;
  },
});

/** A page of a list. A long search lets these be read first. */
const TITLES_AHEAD = 20;

/** The agreements' part of `getTasks` and `getMoney`, for an app that shows each part as it comes. */
export const agreementInbox: InboxSource<AgreementIndex> = {
  async read(hall: Hall, { account, now, once, bookmark, onProgress }) {
    const historyOf = (agreement: Agreement) =>
      once(["history", agreement.id, agreement.lastBlock], () => getAgreementRecord(hall, { agreement }));

    const entriesIn = (agreements: Agreement[], time: number, histories?: Map<bigint, AgreementRecord>): InboxEntry[] =>
      agreements.flatMap((agreement) => {
        const title = titleOf(agreement, () => historyOf(agreement));
        return agreementTasks([agreement], account, time, histories).map((task) => ({ ...task, title }));
      });

    async function showEarly(some: Agreement[]) {
      const live = some.filter(({ status }) => status !== "Closed").slice(0, TITLES_AHEAD);
      const showing = now().then((time) => onProgress?.(entriesIn(some, time)));
      // What fails here is read again below, where its failure is reported.
      await Promise.allSettled([showing, ...live.map(historyOf)]);
    }

    const search = { account, earlier: bookmark, onProgress: onProgress && showEarly };
    const { agreements, index } = await getAgreementsOf(hall, search);
    const time = await now();
    onProgress?.(entriesIn(agreements, time));

    const histories = await inParallel(
      recordsForTasks(agreements, account, time),
      async (agreement) => [agreement.id, await historyOf(agreement)] as const,
    );
    return {
      entries: entriesIn(agreements, time, new Map(histories)),
      money: agreements.flatMap((agreement) => sumsIn(agreement, account, time)),
      bookmark: index,
    };
  },
};
