// What a secret meeting wants of its tellers and its chair, for the inbox. It checks no proof.
import type { Address } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { readAgenda } from "../agenda/agenda.ts";
import { getWording, unlessUnreadable } from "../agenda/getAgenda.ts";
import type { Meeting, MeetingStatus } from "../meeting.ts";
import { pollOf } from "../secret/poll.ts";
import { chainBoard } from "./board.ts";
import { listKeyPostings, openRound } from "./keyPostings.ts";
import { readOpening } from "./opening.ts";

/** What the tellers of a meeting still have to do. */
export interface TellersWork {
  stage: "key" | "count";
  /** Tells one round from the next, so that a teller who is needed again is told again. */
  round: string;
  /** No teller need have heard of the meeting yet. */
  isNew: boolean;
  waitingFor: Address[];
  /** The stage has all the messages that it needs, if they are sound. */
  isIn: boolean;
}

async function read(hall: Hall, meeting: Meeting, status: MeetingStatus): Promise<TellersWork | undefined> {
  const wording = await getWording(hall, meeting);
  if (!readAgenda(wording.agenda).secret) return undefined;
  const poll = pollOf(hall, meeting, wording);
  const board = chainBoard(hall, poll.secret);
  if (status === "Closed") {
    const { round, needed, waitingFor } = await readOpening(poll, meeting.journalHash, board);
    // A share may prove unsound, so a teller who has sent none is wanted until the result is declared.
    return { stage: "count", round, isNew: false, waitingFor, isIn: needed === 0 };
  }
  const { round, waitingFor } = openRound(poll, await listKeyPostings(poll, board));
  return {
    stage: "key",
    round: `${poll.secret.salt}:${round}`,
    isNew: round === "introduction",
    waitingFor,
    isIn: !round,
  };
}

export const readWork: typeof read = (...args) => read(...args).catch(unlessUnreadable);
