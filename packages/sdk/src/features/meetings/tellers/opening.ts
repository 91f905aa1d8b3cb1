// How far the tellers have got with a count, going by who has sent what. It checks no proof, so it is quick.
import type { Address, Hex } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { checkArguments } from "../../../values/arguments.ts";
import { asAccount, type Message } from "../../../words/message.ts";
import { readAgenda } from "../agenda/agenda.ts";
import { isRanking } from "../agenda/answers.ts";
import { getWording } from "../agenda/getAgenda.ts";
import { type MeetingInput, meetingInput } from "../inputs.ts";
import { meetingOf } from "../reads.ts";
import { type Poll, pollOf } from "../secret/poll.ts";
import { type Board, chainBoard } from "./board.ts";
import { asTellers } from "./keyStanding.ts";
import { type CountRound, firstCountTopic, topicAfter } from "./topics.ts";
import { say } from "./words.ts";

/** Whom a count is waiting for. */
export interface Opening {
  round: CountRound;
  /** How many more tellers this round needs. With none, the count can be read. */
  needed: number;
  /** Those who could still do it. */
  waitingFor: Address[];
  /** Changes whenever a teller sends anything for this count. */
  messageCount: number;
}

/** What the tellers did in a count that was opened. */
export interface TellersReport {
  shuffledBy: Address[];
  openedBy: Address[];
  /** The messages that failed their check. */
  skipped: { teller: Address; round: CountRound }[];
}

/** With as many shuffles as it takes tellers to read the votes, one of them is honest whenever secrecy holds at all. */
export const shufflesNeeded = ({ secret, wording }: Poll): number =>
  readAgenda(wording.agenda).questions.some(isRanking) ? secret.threshold : 0;

/** Honest tellers build only on sound shuffles, so the longest line is theirs. */
export async function readOpening(poll: Poll, journalHash: Hex, board: Board): Promise<Opening> {
  const { tellers, threshold } = poll.secret;
  const others = (seats: number[]) => tellers.filter((_, seat) => !seats.includes(seat));
  let lines = [{ topic: firstCountTopic(poll, journalHash), seats: [] as number[] }];
  let messageCount = 0;
  for (let needed = shufflesNeeded(poll); ; needed--) {
    const postings = await board.list(lines.map(({ topic }) => topic));
    const on = (topic: Hex) => postings.filter((posting) => posting.topic === topic);
    messageCount += postings.length;
    if (needed === 0) {
      const [most = []] = lines.map(({ topic }) => on(topic)).sort((a, b) => b.length - a.length);
      const waitingFor = others(most.map(({ seat }) => seat));
      return { round: "share", needed: Math.max(0, threshold - most.length), waitingFor, messageCount };
    }
    const longer = lines.flatMap(({ topic, seats }) =>
      on(topic)
        .filter(({ seat }) => !seats.includes(seat))
        .map((posting) => ({ topic: topicAfter(posting), seats: [...seats, posting.seat] })),
    );
    if (longer.length === 0)
      return { round: "shuffle", needed, waitingFor: others(lines[0]?.seats ?? []), messageCount };
    lines = longer;
  }
}

/**
 * Whom the count of a closed secret meeting is waiting for. It is a hint: `getMinutes` checks what they sent.
 *
 * @example
 * const { needed, waitingFor } = await getOpening(hall, { meeting: 1n });
 */
export async function getOpening(hall: Hall, input: MeetingInput): Promise<Opening> {
  checkArguments(hall, input, meetingInput);
  const meeting = await meetingOf(hall, input.meeting);
  const poll = pollOf(hall, meeting, await getWording(hall, meeting));
  return readOpening(poll, meeting.journalHash, chainBoard(hall, poll.secret));
}

/** Whom the count is waiting for, in a sentence. */
export function openingMessage({ round, needed, waitingFor }: Omit<Opening, "messageCount">): Message {
  if (needed === 0) return say("count.opened");
  if (round === "share" ? waitingFor.length < needed : waitingFor.length === 0) return say("count.stuck");
  return say(`count.${round}`, { needed, tellers: asTellers(waitingFor, needed < waitingFor.length ? "or" : "and") });
}

const skippedMessages = ({ skipped }: Pick<TellersReport, "skipped">): Message[] =>
  skipped.map(({ teller, round }) => say(`skipped.${round}`, { teller: asAccount(teller) }));

/** Whom a count is waiting for, once the messages that failed their check are left out. */
export type CheckedOpening = Omit<Opening, "messageCount"> & Pick<TellersReport, "skipped">;

/** Whom the count is waiting for, and whose part was left out. */
export const waitingMessages = (opening: CheckedOpening): Message[] => [
  openingMessage(opening),
  ...skippedMessages(opening),
];

/** The `WaitingForTellers` that `getMinutes` throws, with whom it is waiting for as data. */
export class CountNotOpen extends GuildhallError {
  readonly opening: CheckedOpening;

  constructor({ round, needed, waitingFor, skipped }: CheckedOpening) {
    const opening = { round, needed, waitingFor, skipped };
    super("WaitingForTellers", waitingMessages(opening));
    this.opening = opening;
  }
}

/** What the minutes say of the tellers. */
export const tellersMessages = (report: TellersReport): Message[] => [
  say("openedBy", { tellers: asTellers(report.openedBy) }),
  ...(report.shuffledBy.length > 0 ? [say("shuffledBy", { tellers: asTellers(report.shuffledBy) })] : []),
  ...skippedMessages(report),
];
