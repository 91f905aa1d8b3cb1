import type { Address } from "viem";
import { anAddress, aRecordOrId } from "../../values/arguments.ts";
import type { Meeting } from "./meeting.ts";

/** Names a meeting. */
export interface MeetingInput {
  /** A meeting that was read before, or its id. */
  meeting: Meeting | bigint;
}

/** Names a meeting, and the account that acts on it or is looked up in it. */
export interface MeetingAccountInput extends MeetingInput {
  account: Address;
}

export const meetingInput = { meeting: aRecordOrId };
export const meetingAccountInput = { account: anAddress, meeting: aRecordOrId };
