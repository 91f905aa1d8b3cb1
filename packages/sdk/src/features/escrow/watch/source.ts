import { escrowAbi } from "@guildhall/abi";
import { type Address, encodeEventTopics } from "viem";
import { getAsset } from "../../../chain/asset.ts";
import type { Hall } from "../../../chain/hall.ts";
import { inParallel } from "../../../chain/paging.ts";
import {
  type Followed,
  idIn,
  type StaleRecord,
  type WatchedRecord,
  type WatchRequest,
  type WatchSource,
  watchedAmong,
} from "../../../inbox/watchSource.ts";
import { listJuries } from "../../jury/index.ts";
import type { Agreement } from "../agreement.ts";
import { getAgreementPayments } from "../books/agreementPayments.ts";
import { withCase } from "../cases/reads.ts";
import { decodeView, getIdRanges, getViews } from "../contractViews.ts";
import { titleOf } from "../inbox.ts";
import { getAgreementRecord } from "../record.ts";
import { momentsOf } from "./moments.ts";
import { mayBeNews, newsIn } from "./news.ts";
import { tasksFor } from "./tasks.ts";

/** These begin with a link's hash, and every other event with an agreement's id. */
const OF_LINKS = new Set<unknown>(
  (["LinkWithdrawn", "LinkAnswered"] as const).map((eventName) => encodeEventTopics({ abi: escrowAbi, eventName })[0]),
);

/** Records that are asked for in the same moment share one query, up to this many. */
const GATHERED = 50;

interface Concern {
  agreement: Agreement;
  people: Address[];
  stale: StaleRecord;
}

/** Most events name no party, so an agreement is read to learn whose it is. Only then is the rest of it read. */
async function findConcerns(hall: Hall, { records, accounts }: WatchRequest): Promise<Concern[]> {
  const [ranges, juries] = await Promise.all([getIdRanges(hall), listJuries(hall)]);
  const exists = (id: number) => ranges.some(({ firstId, count }) => id >= firstId && id < firstId + count);
  const byId = new Map(records.filter(({ name }) => exists(Number(name))).map((stale) => [BigInt(stale.name), stale]));
  const juryAt = new Map(juries.map((jury) => [jury.address, jury]));

  const found = await inParallel(await getViews(hall, [...byId.keys()]), async (view) => {
    const { first, second, arbitrator, asset } = view.conditions;
    const jury = juryAt.get(arbitrator);
    const named = [first, second, arbitrator, ...(jury?.members ?? [])];
    const stale = byId.get(view.id);
    if (!stale || watchedAmong(accounts, [...named, ...(view.details?.payees ?? [])]).length === 0) return [];
    const agreement = await withCase(hall, decodeView(view, await getAsset(hall, { address: asset }), jury));
    const people = watchedAmong(accounts, [...named, ...agreement.credits.map(({ account }) => account)]);
    return [{ agreement, people, stale }];
  });
  return found.flat();
}

/** A jury's seats and votes change an agreement's tasks, with no event in the escrow. */
function followedBy({ config }: Hall, { jury, status, ballotId }: Agreement): Followed[] {
  if (!jury || status === "Closed") return [];
  return [{ address: jury.address }, ...(ballotId ? [{ address: config.contracts.ballots, id: ballotId }] : [])];
}

async function watch(hall: Hall, { agreement, people, stale }: Concern, { accounts, now }: WatchRequest) {
  const hasNews = agreement.asset.verified && stale.logs.some(mayBeNews);
  const mayHaveTasks = people.length > 0 && (agreement.status !== "Closed" || agreement.credits.length > 0);
  if (!hasNews && !mayHaveTasks) return [];

  const paid = hasNews ? await getAgreementPayments(hall, { agreement }) : undefined;
  const record = paid?.timeline ?? (await getAgreementRecord(hall, { agreement }));
  const reading = { agreement, record, title: titleOf(agreement, async () => record), now };
  const follows = followedBy(hall, agreement);
  const watched: WatchedRecord = {
    name: stale.name,
    tasks: people.flatMap((account) => tasksFor(account, reading)),
    news: paid ? newsIn(reading, stale.logs, paid).filter(({ account }) => accounts.has(account)) : [],
    moments: momentsOf(agreement),
    ...(follows.length > 0 && { follows }),
  };
  return [watched];
}

export const agreementWatch: WatchSource = {
  // A closed agreement can hold a credit, so none is passed over.
  survey: async (hall) =>
    (await getIdRanges(hall)).flatMap(({ firstId, count }) =>
      Array.from({ length: count }, (_, at) => `${firstId + at}`),
    ),

  recordIn: (log) => (OF_LINKS.has(log.topics[0]) ? undefined : idIn(log)),

  async read(hall, request) {
    const concerns = await findConcerns(hall, request);
    const groups: Concern[][] = [];
    while (concerns.length > 0) groups.push(concerns.splice(0, GATHERED));
    const found = await inParallel(groups, (group) => Promise.all(group.map((one) => watch(hall, one, request))), 4);
    return found.flat(2);
  },
};
