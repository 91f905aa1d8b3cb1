import { type Address, type Hex, zeroAddress } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { aCallback, checkArguments } from "../../../values/arguments.ts";
import type { Answer } from "../agenda/answers.ts";
import { getWording } from "../agenda/getAgenda.ts";
import { type MeetingInput, meetingInput } from "../inputs.ts";
import type { Meeting } from "../meeting.ts";
import { meetingOf } from "../reads.ts";
import { chainBoard, type ReadPosting } from "../tellers/board.ts";
import { readKeyPostings } from "../tellers/keyPostings.ts";
import { type Poll, pollOf } from "./poll.ts";

/** All that a secret paper is made from. It is plain data, so it can go to a worker, and it holds the choice. */
export interface PaperToEncrypt {
  poll: Poll;
  /** The messages by which the tellers made the key. */
  postings: ReadPosting[];
  member: Address;
  answers: readonly Answer[];
}

/** Checks the tellers' key, and encrypts a paper with it. `planPaper` and `signPaper` call it, or have a worker do so. */
export const encryptPaper = async (paper: PaperToEncrypt): Promise<Hex> =>
  (await import("../tally/election.ts")).encrypt(paper);

export async function prepareSecretPaper(hall: Hall, meeting: Meeting) {
  const poll = pollOf(hall, meeting, await getWording(hall, meeting));
  return { poll, postings: await readKeyPostings(poll, chainBoard(hall, poll.secret)) };
}

/**
 * Encrypts a blank paper for nobody, and throws it away. The next one in the same thread is then much quicker, so a page
 * does this while its member is still choosing.
 *
 * @example
 * await rehearsePaper(hall, { meeting: 1n });
 */
export async function rehearsePaper(
  hall: Hall,
  input: MeetingInput & { encrypt?: typeof encryptPaper | undefined },
): Promise<void> {
  checkArguments(hall, input, { ...meetingInput, encrypt: aCallback });
  const prepared = await prepareSecretPaper(hall, await meetingOf(hall, input.meeting));
  await (input.encrypt ?? encryptPaper)({ ...prepared, member: zeroAddress, answers: [] });
}
