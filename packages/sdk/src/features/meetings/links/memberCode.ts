// Members with links see no addresses, so a proxy is named by a number that is short enough to say over the phone.
import * as v from "valibot";
import { type Address, getAddress } from "viem";
import type { Hall } from "../../../chain/hall.ts";
import { GuildhallError } from "../../../errors/GuildhallError.ts";
import { ROLL_PAGE_SIZE } from "../../../roll/pages.ts";
import { readPage } from "../../../roll/published.ts";
import { checkArguments } from "../../../values/arguments.ts";
import { westernDigits } from "../../../values/notation.ts";
import { getAttendance } from "../count/papers.ts";
import { type MeetingInput, meetingInput } from "../inputs.ts";
import type { Meeting } from "../meeting.ts";
import { type Member, publishedRollOf } from "../members.ts";
import { meetingOf } from "../reads.ts";
import { say } from "./words.ts";

const CHECK_DIGITS = 4;

/** A member's place on the roll, then digits of their address, so that a slip does not name someone else. */
export function memberCode({ index, address }: Pick<Member, "index" | "address">): string {
  return `${index + 1}-${`${BigInt(address)}`.slice(-CHECK_DIGITS).padStart(CHECK_DIGITS, "0")}`;
}

async function addressAt(hall: Hall, meeting: Meeting, index: number): Promise<Address | undefined> {
  if (index >= meeting.members.size) return undefined;
  if (index >= meeting.roll.size) return (await getAttendance(hall, { meeting }))[index]?.address;
  const roll = publishedRollOf(hall, meeting.id);
  const page = Math.floor(index / ROLL_PAGE_SIZE);
  const header = (await roll.getHeaders())[page];
  return header && (await readPage(roll, page, header)).voters[index % ROLL_PAGE_SIZE]?.address;
}

/** A meeting, and a member's code in it as someone typed it. */
export interface MemberCodeInput extends MeetingInput {
  code: string;
}

/**
 * The address of the member whose `memberCode` this is. Any other text is refused.
 *
 * @example
 * const holder = await findByMemberCode(hall, { meeting: 1n, code: "57-4821" });
 */
export async function findByMemberCode(hall: Hall, input: MemberCodeInput): Promise<Address> {
  checkArguments(hall, input, { ...meetingInput, code: v.string() });
  const digits = westernDigits(input.code).replace(/[\s\p{Pd}.]/gu, "");
  const index = /^\d{5,10}$/.test(digits) ? Number(digits.slice(0, -CHECK_DIGITS)) - 1 : -1;
  const address = index < 0 ? undefined : await addressAt(hall, await meetingOf(hall, input.meeting), index);
  if (address && memberCode({ index, address }).endsWith(digits.slice(-CHECK_DIGITS))) return getAddress(address);
  throw new GuildhallError("InvalidAccount", say("noSuchCode"), { field: "code" });
}
