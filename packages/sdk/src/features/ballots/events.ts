import { ballotsAbi } from "@guildhall/abi";
import { type ContractEventName, encodeEventTopics, type Hex, parseEventLogs } from "viem";
import type { Hall } from "../../chain/hall.ts";
import { getLogsAt, type LogFilter, topicOf } from "../../chain/history.ts";

type EventName = ContractEventName<typeof ballotsAbi>;

export const selectorOf = (eventName: EventName): Hex => encodeEventTopics({ abi: ballotsAbi, eventName })[0];

export const ballotFilter = (hall: Hall, id: bigint, names: EventName[]): LogFilter => ({
  address: hall.config.contracts.ballots,
  topics: [names.map(selectorOf), topicOf(id)],
});

/** A ballot's events of one kind in one block, in order. None if the node has pruned them. */
export async function getEventsAt<Name extends EventName>(hall: Hall, id: bigint, eventName: Name, block: number) {
  const logs = await getLogsAt(hall, [ballotFilter(hall, id, [eventName])], block);
  return parseEventLogs({ abi: ballotsAbi, eventName, logs });
}
