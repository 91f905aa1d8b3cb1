import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { checkArguments } from "../../../values/arguments.ts";
import { cleanLine } from "../../../words/clean.ts";
import { getWorded } from "../events.ts";
import { type MeetingInput, meetingInput } from "../inputs.ts";
import type { Meeting } from "../meeting.ts";
import { publishedRollOf } from "../members.ts";
import { meetingOf } from "../reads.ts";
import { say } from "../reads.words.ts";
import { paperLength } from "../secret/layout.ts";
import { type Agenda, readAgenda } from "./agenda.ts";
import { hashWords, sealOf, type Wording } from "./seal.ts";
import { say as sayOfAgenda } from "./words.ts";

/** A meeting's title and questions. */
export interface TitledAgenda extends Agenda {
  title: string;
}

/** Checked against the seal, so that no node can put other questions before a voter. */
export async function getWording(hall: Hall, meeting: Meeting): Promise<Wording> {
  const [worded, headers] = await Promise.all([
    getWorded(hall, meeting),
    meeting.frozen ? publishedRollOf(hall, meeting.id).getHeaders() : undefined,
  ]);
  if (!worded) throw new GuildhallError("HistoryMissing", say("pruned"));
  const wording = { title: worded.title, agenda: worded.agenda, rules: worded.rules };
  const roots = headers?.map(({ root }) => root);
  if ((roots ? sealOf(meeting, wording, roots) : hashWords(wording)) === meeting.seal) return wording;
  throw new GuildhallError("HistoryMissing", say("differs"));
}

export function agendaIn({ title, agenda: written, rules }: Wording): TitledAgenda {
  const agenda = readAgenda(written);
  // Otherwise a chair could have the contract turn away every paper with all its marks.
  if (rules.longestPaper < paperLength(agenda)) throw new GuildhallError("InvalidAgenda", sayOfAgenda("tooShort"));
  return { title: cleanLine(title), ...agenda };
}

/**
 * A meeting's title and questions, from its events.
 *
 * @example
 * const { title, questions } = await getAgenda(hall, { meeting: 1n });
 */
export async function getAgenda(hall: Hall, input: MeetingInput): Promise<TitledAgenda> {
  checkArguments(hall, input, meetingInput);
  return agendaIn(await getWording(hall, await meetingOf(hall, input.meeting)));
}

const UNREADABLE = ["HistoryMissing", "InvalidAgenda", "NewerVersion"];

/** For a list, in which one meeting whose agenda is pruned or malformed must not hide the others. */
export function unlessUnreadable(error: unknown): undefined {
  if (error instanceof GuildhallError && UNREADABLE.includes(error.code)) return undefined;
  throw error;
}
