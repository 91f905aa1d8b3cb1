import { openTally } from "@guildhall/belenios";
import { bytesToHex, hexToBytes } from "viem";
import { readAgenda } from "../agenda/agenda.ts";
import { replayJournal } from "../count/journal.ts";
import type { Checking } from "../secret/checking.ts";
import { readResult } from "../secret/layout.ts";
import type { Opened } from "../secret/opened.ts";
import type { Board, ReadPosting } from "../tellers/board.ts";
import { CountNotOpen } from "../tellers/opening.ts";
import { tellerAt } from "./election.ts";
import { type Box, followCount, unitOf } from "./follow.ts";

export const sharesIn = (postings: readonly ReadPosting[]) =>
  postings.map(({ seat, data }) => ({ seat, share: hexToBytes(data) }));

export const countedIn = ({ journal }: Pick<Box, "journal">, spoiled: readonly string[]) => {
  const left = new Set(spoiled);
  return [...replayJournal(journal).papers.values()].filter(({ member }) => !left.has(member));
};

/** Checks every proof of a secret count, and reads its result. Throws `WaitingForTellers` if it is not open yet. */
export async function openCount(box: Box, board: Board, checking: Checking): Promise<Opened> {
  const followed = await followCount(box, board, checking);
  const { election, key, tally, spoiled, shuffles, shares, skipped } = followed;
  if (followed.needed > 0) throw new CountNotOpen(followed);

  checking.onCheck?.({ check: "totals", done: 0, total: 1 });
  const result = openTally(election, key, tally, sharesIn(shares));
  checking.onCheck?.({ check: "totals", done: 1, total: 1 });
  const weight = countedIn(box, spoiled).reduce((sum, paper) => sum + paper.weight, 0n);
  const tellersOf = (postings: ReadPosting[]) => postings.map(({ seat }) => tellerAt(box.poll, seat));
  return {
    questions: readResult(readAgenda(box.poll.wording.agenda), result, { weight, unit: unitOf(box) }),
    spoiled,
    tellers: { shuffledBy: tellersOf(shuffles), openedBy: tellersOf(shares), skipped },
    publicKey: bytesToHex(key.publicKey),
    postings: { key: followed.keyPostings, shuffles, shares, unsound: followed.unsound },
    result,
  };
}
