import { meetingsAbi } from "@guildhall/abi";
import { type ContractEventName, encodeEventTopics, parseEventLogs } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { getLogsAt, type LogFilter, topicOf } from "../../chain/history.ts";
import { meetingsOf } from "./meeting.ts";

type EventName = ContractEventName<typeof meetingsAbi>;

export const meetingFilter = (hall: Hall, id: bigint, eventName: EventName): LogFilter => ({
  address: meetingsOf(hall).address,
  topics: [encodeEventTopics({ abi: meetingsAbi, eventName })[0], topicOf(id)],
});

/** A meeting's events of one kind in one block, in order. None if the node has pruned them. */
export async function getEventsAt<Name extends EventName>(hall: Hall, id: bigint, eventName: Name, block: number) {
  const logs = await getLogsAt(hall, [meetingFilter(hall, id, eventName)], block);
  return parseEventLogs({ abi: meetingsAbi, eventName, logs });
}

/** The title, agenda and rules as the chair last wrote them, and as the node has them. */
export const getWorded = async (hall: Hall, { id, wordedBlock }: { id: bigint; wordedBlock: number }) =>
  (await getEventsAt(hall, id, "MeetingWorded", wordedBlock)).at(-1)?.args;
