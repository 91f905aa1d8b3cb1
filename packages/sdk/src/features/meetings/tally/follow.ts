// Checks a secret count from its key to its last share. Tellers and readers follow the same rules, here.
import { checkShare, checkShuffle, type Election, type JointKey, type Tally, tallyPapers } from "@guildhall/belenios";
import { type Address, type Hex, hexToBytes } from "viem";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import type { RollTotals } from "../../../roll/pages.ts";
import { type Act, type CastPaper, replayJournal } from "../count/journal.ts";
import type { Checking } from "../secret/checking.ts";
import type { Poll } from "../secret/poll.ts";
import { MOST_WEIGHT } from "../secret/secrecy.ts";
import type { Board, ReadPosting } from "../tellers/board.ts";
import { readKeyPostings } from "../tellers/keyPostings.ts";
import { type Opening, shufflesNeeded, type TellersReport } from "../tellers/opening.ts";
import { type CountRound, firstCountTopic, topicAfter } from "../tellers/topics.ts";
import { say } from "../tellers/words.ts";
import { electionOf, tellerAt } from "./election.ts";

/** A closed meeting's papers. The journal has been held to its hash. */
export interface Box {
  poll: Poll;
  roll: RollTotals;
  journal: readonly Hex[];
  journalHash: Hex;
}

/** A count, as far as its tellers have taken it. */
export interface Followed extends Omit<Opening, "messageCount">, Pick<TellersReport, "skipped"> {
  election: Election;
  key: JointKey;
  keyPostings: ReadPosting[];
  spoiled: Address[];
  /** After the shuffles so far. */
  tally: Tally;
  shuffles: ReadPosting[];
  shares: ReadPosting[];
  /** Those in `skipped`. */
  unsound: ReadPosting[];
  /** Of the round that is under way. */
  topic: Hex;
}

export interface Following extends Checking {
  memory?: Map<string, unknown> | undefined;
}

export function remembered<Value>(memory: Following["memory"], key: string, work: () => Value): Value {
  if (memory?.has(key)) return memory.get(key) as Value;
  const value = work();
  memory?.set(key, value);
  if (value instanceof Promise) value.catch(() => memory?.delete(key));
  return value;
}

/** What a weight of 1 stands for. Rankings are shuffled and then told apart by nothing, so they must all weigh alike. */
export const unitOf = ({ poll, roll }: Box): bigint =>
  shufflesNeeded(poll) > 0 ? roll.totalWeight / BigInt(roll.size) : 1n;

export function forProtocol(box: Box, papers: readonly CastPaper[]) {
  const unit = unitOf(box);
  return papers.map(({ member, weight, answers }) => ({
    paper: hexToBytes(answers),
    voter: hexToBytes(member),
    weight: weight / unit,
  }));
}

/** A chair who goes round the SDK can add a member of any weight, who must not be able to stop the count. */
function tooHeavyIn(box: Box, acts: readonly Act[]): Set<string> {
  const unit = unitOf(box);
  let total = box.roll.totalWeight / unit;
  if (total > MOST_WEIGHT) throw new GuildhallError("InvalidAgenda", say("tooHeavy"));
  const tooHeavy = new Set<string>();
  for (const act of acts) {
    if (act.kind !== "voterAdded") continue;
    const weight = act.weight / unit;
    if (total + weight > MOST_WEIGHT) tooHeavy.add(act.member.toLowerCase());
    else total += weight;
  }
  return tooHeavy;
}

async function addUp(box: Box, election: Election, { workers, onCheck }: Checking) {
  const journal = replayJournal(box.journal);
  const standing = [...journal.papers.values()];
  const tooHeavy = tooHeavyIn(box, journal.acts);
  const ranks = shufflesNeeded(box.poll) > 0;
  const unit = unitOf(box);
  const fitting = standing.filter(({ member, weight }) => !tooHeavy.has(member) && (!ranks || weight === unit));
  const papers = forProtocol(box, fitting);
  const onProgress = (done: number, total: number) => onCheck?.({ check: "papers", done, total });
  onProgress(0, papers.length);
  const { faults, tally } = await tallyPapers(election, papers, { ...(workers && { workers }), onProgress });
  onProgress(papers.length, papers.length);
  const sound = new Set(fitting.filter((_, place) => !faults[place]));
  return { tally, spoiled: standing.flatMap((paper) => (sound.has(paper) ? [] : paper.member)) };
}

export async function followCount(box: Box, board: Board, following: Following): Promise<Followed> {
  const { poll } = box;
  const { onCheck, memory } = following;
  const { tellers, threshold } = poll.secret;
  let topic = firstCountTopic(poll, box.journalHash);

  onCheck?.({ check: "key", done: 0, total: tellers.length });
  const keyPostings = await remembered(memory, `key ${topic}`, async () => {
    const postings = await readKeyPostings(poll, board);
    return { postings, ...electionOf(poll, postings) };
  });
  const { election, key, postings } = keyPostings;
  onCheck?.({ check: "key", done: tellers.length, total: tellers.length });
  const added = await remembered(memory, `papers ${topic}`, () => addUp(box, election, following));

  let { tally } = added;
  const shuffles: ReadPosting[] = [];
  const shares: ReadPosting[] = [];
  const unsound: (ReadPosting & { round: CountRound })[] = [];
  const hasShuffled = (seat: number) => shuffles.some((shuffle) => shuffle.seat === seat);
  const standing = (round: CountRound, needed: number, hasActed: (seat: number) => boolean): Followed => ({
    election,
    key,
    keyPostings: postings,
    spoiled: added.spoiled,
    tally,
    shuffles,
    shares,
    unsound,
    skipped: unsound.map(({ seat, round }) => ({ teller: tellerAt(poll, seat), round })),
    topic,
    round,
    needed,
    waitingFor: tellers.filter(
      (_, seat) => !hasActed(seat) && !unsound.some((posting) => posting.topic === topic && posting.seat === seat),
    ),
  });

  /** The first sound shuffle of the tally so far, by a teller who has not shuffled. */
  async function nextShuffle() {
    for (const listed of (await board.list([topic])).filter(({ seat }) => !hasShuffled(seat))) {
      const { posting, checked } = await remembered(memory, `${topicAfter(listed)} ${listed.blocks}`, async () => {
        const posting = await board.read(listed);
        return { posting, checked: checkShuffle(election, tally, hexToBytes(posting.data)) };
      });
      if ("tally" in checked) return { posting, tally: checked.tally };
      unsound.push({ ...posting, round: "shuffle" });
    }
    return undefined;
  }

  const total = shufflesNeeded(poll);
  while (shuffles.length < total) {
    onCheck?.({ check: "shuffles", done: shuffles.length, total });
    const next = await nextShuffle();
    if (!next) return standing("shuffle", total - shuffles.length, hasShuffled);
    shuffles.push(next.posting);
    tally = next.tally;
    topic = topicAfter(next.posting);
  }
  if (total > 0) onCheck?.({ check: "shuffles", done: total, total });

  onCheck?.({ check: "shares", done: 0, total: threshold });
  for (const listed of await board.list([topic])) {
    if (shares.length === threshold) break;
    const { posting, fault } = await remembered(memory, `${topicAfter(listed)} ${listed.blocks}`, async () => {
      const posting = await board.read(listed);
      return { posting, fault: checkShare(election, key, posting.seat, tally, hexToBytes(posting.data)) };
    });
    if (fault) unsound.push({ ...posting, round: "share" });
    else shares.push(posting);
    onCheck?.({ check: "shares", done: shares.length, total: threshold });
  }
  return standing("share", threshold - shares.length, (seat) => shares.some((share) => share.seat === seat));
}
