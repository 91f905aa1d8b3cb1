// What a teller does next. Every step follows from the chain and their secret, so nothing else need be kept.
import { confirm, deal, introduce, isSecretOf, makeShare, makeShuffle } from "@guildhall/belenios";
import { bytesToHex, type Hex, hexToBytes } from "viem";
import { getHead, type Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { sameAddress } from "../../../values/address.ts";
import { idOf } from "../../../values/arguments.ts";
import { getWording } from "../agenda/getAgenda.ts";
import { getJournal } from "../count/papers.ts";
import { getFinalBlock } from "../finality.ts";
import { hasClosed, type Meeting } from "../meeting.ts";
import { getMeeting } from "../reads.ts";
import { type Poll, pollOf } from "../secret/poll.ts";
import { type Board, chainBoard, type ReadPosting } from "../tellers/board.ts";
import { bySeat, listKeyPostings } from "../tellers/keyPostings.ts";
import { keyMessages } from "../tellers/keyStanding.ts";
import { waitingMessages } from "../tellers/opening.ts";
import type { TellerInput, TellerStep } from "../tellers/serve.ts";
import { type KeyRound, keyTopic, type Purpose } from "../tellers/topics.ts";
import { say } from "../tellers/words.ts";
import { ceremonyOf, checkKey, roundOf, tellerAt } from "./election.ts";
import { followCount, remembered } from "./follow.ts";

interface Teller {
  meeting: Meeting;
  poll: Poll;
  seat: number;
  secret: Uint8Array;
}

const sending = ({ meeting, seat }: Teller, purpose: Purpose, topic: Hex, data: Uint8Array): TellerStep => ({
  stage: purpose === "shuffle" || purpose === "share" ? "count" : "key",
  kind: "send",
  said: [say(`send.${purpose}`)],
  message: { meetingId: meeting.id, seat, purpose, topic, data: bytesToHex(data) },
});

function keyMessage(teller: Teller, postings: ReadPosting[], round: KeyRound): TellerStep {
  const { poll, seat, secret } = teller;
  const ceremony = ceremonyOf(poll);
  const all = (earlier: KeyRound) => roundOf(poll, postings, earlier) as Uint8Array[];
  const send = (purpose: KeyRound | "complaint", data: Uint8Array) =>
    sending(teller, purpose, keyTopic(poll, purpose), data);
  if (round === "introduction") return send(round, introduce(ceremony, seat, secret));
  if (round === "dealing") return send(round, deal(ceremony, seat, secret, all("introduction")));
  try {
    return send(round, confirm(ceremony, seat, secret, all("introduction"), all("dealing")));
  } catch (error) {
    const dealer: unknown = Object(error).seat;
    if (typeof dealer !== "number") throw error;
    return send("complaint", Uint8Array.of(dealer));
  }
}

function keyStep(teller: Teller, postings: ReadPosting[], { making }: ReturnType<typeof checkKey>): TellerStep {
  const { poll, seat } = teller;
  const { round, faults } = making;
  if (making.ready) return { stage: "key", kind: "done", said: [say("done.key")] };
  if (faults.length > 0 || !round) return { stage: "key", kind: "stuck", said: keyMessages(making) };
  if (bySeat(poll, postings, round)[seat]) return { stage: "key", kind: "wait", said: keyMessages(making) };
  return keyMessage(teller, postings, round);
}

/** On a chain that calls no block final, a close this old is taken to be. */
const SETTLING_SECONDS = 30 * 60;

/** Opening two tallies that differ by one paper would reveal it, so no reorg may be able to change the papers. */
async function isCloseFinal(hall: Hall, { rules, closedBlock, lastBlock }: Meeting): Promise<boolean> {
  const closedAt = rules.closesAt ?? 0;
  const final = await getFinalBlock(hall);
  if (!final) return (await getHead(hall)).time >= closedAt + SETTLING_SECONDS;
  return final.time >= closedAt && final.number >= Math.max(closedBlock, lastBlock);
}

async function countStep(hall: Hall, teller: Teller, board: Board, input: TellerInput): Promise<TellerStep> {
  const { poll, seat, secret } = teller;
  if (!(await isCloseFinal(hall, teller.meeting))) return { stage: "count", kind: "wait", said: [say("notFinal")] };
  // What was read before the close was known to be final may be from a branch that has since been undone.
  const meeting = await getMeeting(hall, { id: teller.meeting.id });
  const isSame = meeting.journalHash === teller.meeting.journalHash && meeting.seal === poll.seal;
  if (!isSame || !hasClosed(meeting) || meeting.rules.closesAt !== teller.meeting.rules.closesAt) {
    return { stage: "count", kind: "wait", said: [say("notFinal")] };
  }

  const { roll, journalHash } = meeting;
  const journal = await remembered(input.memory, `journal ${journalHash}`, () => getJournal(hall, meeting));
  const count = await followCount({ poll, roll, journal, journalHash }, board, input);
  const { election, key, tally, round, needed, topic, waitingFor } = count;
  const said = waitingMessages(count);
  if (needed === 0) return { stage: "count", kind: "done", said };
  if (waitingFor.includes(tellerAt(poll, seat))) {
    const data = round === "shuffle" ? makeShuffle(election, tally) : makeShare(election, key, seat, secret, tally);
    return sending(teller, round, topic, data);
  }
  if (waitingFor.length < (round === "share" ? needed : 1)) return { stage: "count", kind: "stuck", said };
  if (round === "shuffle") return { stage: "count", kind: "wait", said };
  return { stage: "count", kind: "done", said: [say("done.count"), ...said] };
}

/** Refuses anyone but one of the meeting's tellers, and any secret but the one that they began its key with. */
export async function findTeller(hall: Hall, input: TellerInput, secret: Hex) {
  const { memory } = input;
  const meeting = await getMeeting(hall, { id: idOf(input.meeting) });
  if (meeting.status === "Cancelled") throw new GuildhallError("WrongMeetingStatus", say("cancelled"));
  const wording = await remembered(memory, `wording ${meeting.seal}`, () => getWording(hall, meeting));
  const poll = pollOf(hall, meeting, wording);
  const seat = poll.secret.tellers.findIndex((teller) => sameAddress(teller, input.account));
  if (seat < 0) throw new GuildhallError("WrongAccount", say("notATeller"));
  const teller = { meeting, poll, seat, secret: hexToBytes(secret) };

  const board = chainBoard(hall, poll.secret);
  const listed = await listKeyPostings(poll, board);
  const state = [keyTopic(poll, "introduction"), ...listed.map(({ topic, digest }) => topic + digest)].join();
  const { postings, checked } = await remembered(memory, state, async () => {
    const postings = await Promise.all(listed.map(board.read));
    return { postings, checked: checkKey(poll, postings) };
  });
  const introduction = roundOf(poll, postings, "introduction")[seat];
  if (introduction && !isSecretOf(ceremonyOf(poll), seat, teller.secret, introduction)) {
    throw new GuildhallError("InvalidKey", say("wrongFile"));
  }
  return { teller, board, postings, checked };
}

export async function workOutStep(hall: Hall, input: TellerInput, secret: Hex): Promise<TellerStep> {
  const { teller, board, postings, checked } = await findTeller(hall, input, secret);
  return checked.key && hasClosed(teller.meeting)
    ? countStep(hall, teller, board, input)
    : keyStep(teller, postings, checked);
}
