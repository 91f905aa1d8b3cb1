import { type Hall, parseId } from "@guildhall/sdk";
import { getAgenda, getMeeting, getMember, type Meeting } from "@guildhall/sdk/meetings";
import { useQuery } from "@tanstack/react-query";
import { useSearchParams } from "next/navigation";
import { useHall } from "@/chain/hall";
import { chainQuery, fixedQuery, useChainQuery } from "@/chain/queries";
import { useViewer } from "@/wallet/viewer";

/** @param id As a link gives it. */
export const meetingQuery = (hall: Hall, id: string | null) =>
  chainQuery(hall, ["meeting", id], async () => getMeeting(hall, { id: parseId(id) }));

export const agendaQuery = (hall: Hall, meeting: Meeting) =>
  fixedQuery(hall, ["agenda", meeting.id, meeting.seal], () => getAgenda(hall, { meeting }));

/** The meeting that the page's address names. */
export const useMeeting = () => useQuery(meetingQuery(useHall(), useSearchParams().get("id")));

export const useAgenda = (meeting: Meeting) => useQuery(agendaQuery(useHall(), meeting));

/** The viewer's place in a frozen meeting, or `null` if they have none. */
export function useMember(meeting: Meeting) {
  const account = useViewer();
  return useChainQuery(
    ["member", meeting.id, meeting.frozen, meeting.members.size, account],
    account && (async (hall) => (meeting.frozen && (await getMember(hall, { meeting, account }))) || null),
  );
}
