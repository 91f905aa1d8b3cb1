import { type Address, decodeAbiParameters, type Hex, parseAbiParameters } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { followHistory, type MinedLog } from "../../../chain/history.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import type { Voter } from "../../../roll/pages.ts";
import { readVoters } from "../../../roll/published.ts";
import { checkArguments } from "../../../values/arguments.ts";
import { meetingFilter } from "../events.ts";
import { type MeetingAccountInput, type MeetingInput, meetingAccountInput, meetingInput } from "../inputs.ts";
import type { Meeting, Way } from "../meeting.ts";
import { publishedRollOf } from "../members.ts";
import { meetingOf } from "../reads.ts";
import { say } from "../reads.words.ts";
import { type CastPaper, hashJournal, replayJournal } from "./journal.ts";

const JOURNALED = parseAbiParameters("bytes entries, uint40 previousBlock");

/** A log that the node has damaged is as good as missing. */
function decodeLog({ blockNumber, data }: MinedLog) {
  try {
    return [{ blockNumber, args: decodeAbiParameters(JOURNALED, data) }];
  } catch {
    return [];
  }
}

/** The whole journal, or a refusal: it is held to the hash in the contract's state. */
export async function getJournal(hall: Hall, meeting: Meeting, onProgress?: (events: number) => void): Promise<Hex[]> {
  if (meeting.entryCount === 0) return [];
  const { events, complete } = await followHistory(hall, {
    filters: [meetingFilter(hall, meeting.id, "Journaled")],
    lastBlock: meeting.lastBlock,
    decode: (logs) => logs.flatMap(decodeLog),
    previousBlock: ({ args }) => args[1],
    onProgress: onProgress && ((read) => onProgress(read.length)),
  });
  if (!complete) throw new GuildhallError("HistoryMissing", say("pruned"));
  const chunks = events.map(({ args }) => args[0]);
  if (hashJournal(meeting.seal, chunks) === meeting.journalHash) return chunks;
  throw new GuildhallError("HistoryMissing", say("differs"));
}

/**
 * The paper that stands for a member, whoever cast it.
 *
 * @example
 * const paper = await getPaper(hall, { meeting: 1n, account });
 * const answers = paper && readAnswers(agenda, paper.answers);
 */
export async function getPaper(hall: Hall, input: MeetingAccountInput): Promise<CastPaper | undefined> {
  checkArguments(hall, input, meetingAccountInput);
  const { papers } = replayJournal(await getJournal(hall, await meetingOf(hall, input.meeting)));
  return papers.get(input.account.toLowerCase() as Address);
}

/** A member, and how they have voted so far. */
export interface Attendee extends Voter {
  way: Way | undefined;
}

/**
 * Every member, with those who were added last, and whether each has a paper. Addresses are in lower case.
 *
 * @example
 * const absent = (await getAttendance(hall, { meeting: 1n })).filter(({ way }) => !way);
 */
export async function getAttendance(hall: Hall, input: MeetingInput): Promise<Attendee[]> {
  checkArguments(hall, input, meetingInput);
  const meeting = await meetingOf(hall, input.meeting);
  const [voters, chunks] = await Promise.all([
    readVoters(publishedRollOf(hall, meeting.id)),
    getJournal(hall, meeting),
  ]);
  const { papers, acts } = replayJournal(chunks);
  const added = acts.flatMap((act) =>
    act.kind === "voterAdded" ? { address: act.member.toLowerCase() as Address, weight: act.weight } : [],
  );
  return [...voters, ...added].map((voter) => ({ ...voter, way: papers.get(voter.address)?.way }));
}
