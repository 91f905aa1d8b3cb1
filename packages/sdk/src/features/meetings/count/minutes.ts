import * as v from "valibot";
import { concat, type Hex, keccak256, slice, toHex } from "viem";
import { getBlock } from "viem/actions";
import { getNewestHead, type Hall } from "../../../chain/hall.ts";
import { whenCaughtUp } from "../../../chain/lag.ts";
import { explained } from "../../../errors/explainError.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { refusal } from "../../../errors/sentences.ts";
import { aCallback, checkArguments } from "../../../values/arguments.ts";
import { agendaIn, getWording, type TitledAgenda } from "../agenda/getAgenda.ts";
import { type MeetingInput, meetingInput } from "../inputs.ts";
import { hasClosed, type Meeting, meetingsOf } from "../meeting.ts";
import { meetingOf } from "../reads.ts";
import { say } from "../reads.words.ts";
import { type Checking, checkingShape } from "../secret/checking.ts";
import { chainBoard } from "../tellers/board.ts";
import { boxOf, countMeeting, type MeetingCount, type MeetingRecord } from "./countMeeting.ts";
import { getJournal } from "./papers.ts";

/** A closed meeting, counted from its papers. */
export interface Minutes extends MeetingCount {
  record: MeetingRecord;
  agenda: TitledAgenda;
  /** Whether the result that the chair declared is this count's. `undefined` until there is one. */
  agrees: boolean | undefined;
  /** A hash of the meeting, its papers, any tellers' part, their result and the declaration, by which two copies are compared. */
  fingerprint: Hex;
}

/** The key, and each message that the minutes credit or blame a teller for. */
function tellersPart({ opened }: MeetingRecord): Hex {
  if (!opened) return "0x";
  const { shuffles, shares, unsound } = opened.postings;
  const messages = [...shuffles, ...shares, ...unsound].flatMap(({ seat, data }) => [
    toHex(seat, { size: 1 }),
    keccak256(data),
  ]);
  return concat([opened.publicKey, ...messages]);
}

export const minutesOf = (record: MeetingRecord, count: MeetingCount): Minutes => ({
  ...count,
  record,
  agenda: agendaIn(record.wording),
  agrees: record.declared === undefined ? undefined : record.declared === count.verdicts,
  fingerprint: slice(
    keccak256(concat([record.journalHash, tellersPart(record), count.verdicts, record.declared ?? "0x"])),
    0,
    16,
  ),
});

/** The block in which the chair closed the meeting, or else the first at or after its closing time. */
async function findClosingBlock(hall: Hall, { rules, wordedBlock, lastBlock, closedBlock }: Meeting) {
  const blockAt = (number: number) =>
    explained(whenCaughtUp(hall.client, () => getBlock(hall.client, { blockNumber: BigInt(number) })));
  const hasClosedBy = async (number: number) => (await blockAt(number)).timestamp >= (rules.closesAt ?? 0);

  let closed = closedBlock;
  if (closed === 0) {
    closed = (await getNewestHead(hall)).number;
    if (!(await hasClosedBy(closed))) throw new GuildhallError("RpcUnavailable", say("differs"));
    for (let open = Math.max(wordedBlock, lastBlock); closed - open > 1; ) {
      const middle = Math.floor((open + closed) / 2);
      if (await hasClosedBy(middle)) closed = middle;
      else open = middle;
    }
  }
  return { number: closed, hash: (await blockAt(closed)).hash };
}

/** Names a meeting to count. */
export interface MinutesInput extends MeetingInput, Checking {
  /** Told how many of the journal's events have been read, on a node that serves few at a time. */
  onProgress?: ((events: number) => void) | undefined;
  /** Runs `countMeeting` elsewhere, such as in a worker. */
  count?: ((record: MeetingRecord) => Promise<MeetingCount | undefined>) | undefined;
  /** Minutes that this program got before. If they are of the same secret papers, no proof is checked again. */
  earlier?: Minutes | undefined;
}

/**
 * Reads every paper of a closed meeting, and counts them. If the node lacks or alters any, it throws `HistoryMissing`.
 * For a secret meeting it checks every proof, and throws `WaitingForTellers` until enough of them have opened the count.
 *
 * @example
 * const { results, agrees } = await getMinutes(hall, { meeting: 1n });
 */
export async function getMinutes(hall: Hall, input: MinutesInput): Promise<Minutes> {
  checkArguments(hall, input, {
    ...meetingInput,
    ...checkingShape,
    onProgress: aCallback,
    count: aCallback,
    earlier: v.optional(v.object({})),
  });
  const meeting = await meetingOf(hall, input.meeting);
  if (!hasClosed(meeting)) throw refusal("WrongMeetingStatus");
  const [wording, journal] = await Promise.all([
    getWording(hall, meeting),
    getJournal(hall, meeting, input.onProgress),
  ]);

  const { id, chair, roll, seal, journalHash, declared, rules } = meeting;
  const place = { chainId: hall.config.chain.id, contract: meetingsOf(hall).address };
  const record: MeetingRecord = {
    ...place,
    id,
    chair,
    wording,
    roll,
    seal,
    journal,
    journalHash,
    closedAt: rules.closesAt ?? 0,
    declared,
  };
  const box = boxOf(record);
  if (box) {
    const earlier = input.earlier?.record;
    record.opened =
      earlier?.opened && earlier.seal === seal && earlier.journalHash === journalHash
        ? earlier.opened
        : await (await import("../tally/open.ts")).openCount(box, chainBoard(hall, box.poll.secret), input);
  }
  const run = input.count ?? countMeeting;
  let count = await run(record);
  if (!count) {
    record.closingBlock = await findClosingBlock(hall, meeting);
    count = await run(record);
  }
  if (count?.turnout !== meeting.turnout) throw new GuildhallError("HistoryMissing", say("differs"));
  return minutesOf(record, count);
}
