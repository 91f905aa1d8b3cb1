// Plays honest elections, for tests and the benchmark.
import { type ArchiveContents, writeArchive } from "../src/archive/index.ts";
import {
  BeleniosError,
  type CastPaper,
  type Ceremony,
  checkCeremony,
  checkShuffle,
  confirm,
  deal,
  type Election,
  introduce,
  type JointKey,
  type MarksQuestion,
  makeElection,
  makePaper,
  makeShare,
  makeShuffle,
  needsShuffles,
  openTally,
  type Question,
  tallyPapers,
} from "../src/index.ts";
import { listOf, nth } from "../src/lists.ts";

export const MOTION: MarksQuestion = {
  kind: "marks",
  text: "Adopt the accounts",
  answers: ["For", "Against", "Abstain"],
  min: 0,
  max: 1,
  blank: false,
};
export const SEATS: MarksQuestion = {
  kind: "marks",
  text: "Board",
  answers: ["A", "B", "C"],
  min: 1,
  max: 2,
  blank: true,
};
export const RANKING: Question = { kind: "ranking", text: "Chair", answers: ["A", "B", "C"] };

export const secretOf = (seat: number): Uint8Array => new Uint8Array(32).fill(seat + 1);
export const voterOf = (index: number): Uint8Array => new TextEncoder().encode(`voter ${index}`);

export function holdCeremony(size: number, threshold: number, context: Uint8Array = Uint8Array.of(1)) {
  const ceremony: Ceremony = { context, size, threshold };
  const introductions = listOf(size, (seat) => introduce(ceremony, seat, secretOf(seat)));
  const dealings = listOf(size, (seat) => deal(ceremony, seat, secretOf(seat), introductions));
  const confirmations = listOf(size, (seat) => confirm(ceremony, seat, secretOf(seat), introductions, dealings));
  const { key, faults } = checkCeremony(ceremony, { introductions, dealings, confirmations });
  if (!key) throw new Error(`The ceremony failed: ${JSON.stringify(faults)}`);
  return { ceremony, introductions, dealings, confirmations, key };
}

export const electionOf = ({ publicKey }: Pick<JointKey, "publicKey">, questions: Question[], id = 7): Election =>
  makeElection({ id: new Uint8Array(32).fill(id), name: "Annual meeting", description: "", questions, publicKey });

export const castAll = (election: Election, votes: number[][][], weights: bigint[] = []): CastPaper[] =>
  votes.map((choices, index) => ({
    paper: makePaper(election, choices, voterOf(index)),
    voter: voterOf(index),
    weight: weights[index] ?? 1n,
  }));

/** Counts the papers with the tellers in these seats. */
export async function count(election: Election, key: JointKey, cast: CastPaper[], seats: number[]) {
  const { faults, tally: unshuffled } = await tallyPapers(election, cast);
  let tally = unshuffled;
  const shuffles = (needsShuffles(election) ? seats : []).map((seat) => {
    const shuffle = makeShuffle(election, tally);
    const checked = checkShuffle(election, tally, shuffle);
    if ("fault" in checked) throw new BeleniosError(checked.fault);
    tally = checked.tally;
    return { seat, shuffle };
  });
  const shares = seats.map((seat) => ({ seat, share: makeShare(election, key, seat, secretOf(seat), tally) }));
  const result = openTally(election, key, tally, shares);
  const papers = faults.flatMap((fault, index) => (fault ? [] : [nth(cast, index)]));
  const contents: ArchiveContents = { election, key, papers, shuffles, shares, result };
  return { ...contents, faults, unshuffled, tally, archive: writeArchive(contents) };
}
