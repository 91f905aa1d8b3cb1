import type { Address } from "viem";
import { inParallel } from "../../../chain/paging.ts";
import type { Panel } from "../secret/poll.ts";
import type { Board, Posting, ReadPosting } from "./board.ts";
import { KEY_ROUNDS, type KeyRound, keyTopic } from "./topics.ts";

export const listKeyPostings = (panel: Panel, board: Board): Promise<Posting[]> =>
  board.list([...KEY_ROUNDS, "complaint" as const].map((purpose) => keyTopic(panel, purpose)));

export const readKeyPostings = async (panel: Panel, board: Board): Promise<ReadPosting[]> =>
  inParallel(await listKeyPostings(panel, board), board.read);

/** Each teller's message of one round, by seat. */
export function bySeat<Item extends Posting>(panel: Panel, postings: readonly Item[], purpose: KeyRound | "complaint") {
  const topic = keyTopic(panel, purpose);
  return panel.secret.tellers.map((_, seat) => postings.find((one) => one.topic === topic && one.seat === seat));
}

/** The first round that some teller has sent nothing for, and who they are. It checks no message. */
export function openRound(panel: Panel, postings: readonly Posting[]): { round?: KeyRound; waitingFor: Address[] } {
  for (const round of KEY_ROUNDS) {
    const sent = bySeat(panel, postings, round);
    const waitingFor = panel.secret.tellers.filter((_, seat) => !sent[seat]);
    if (waitingFor.length > 0) return { round, waitingFor };
  }
  return { waitingFor: [] };
}
