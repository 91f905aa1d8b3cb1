import { hasWholeRoll, type Invitee, type Meeting } from "@guildhall/sdk/meetings";
import { useQuery } from "@tanstack/react-query";
import { useHall } from "@/chain/hall";
import { useStore } from "@/storage/browserStore";
import { readingQuery } from "@/voting/roll/readingQuery";
import { hasRoll, NO_ROLL } from "@/voting/roll/source";
import { draftsStore } from "../draft/drafts";

/** The members of the list that this browser holds for a draft which has no roll yet. */
export function useListed(meeting: Meeting): { listed: Invitee[] | undefined; isReading: boolean } {
  const kept = useStore(draftsStore(useHall()))[`${meeting.id}`];
  const source = kept && hasRoll(kept) && !hasWholeRoll(meeting) && meeting.status === "Draft" ? kept : undefined;
  const { data, isLoading } = useQuery({ ...readingQuery(source ?? NO_ROLL, true), enabled: source !== undefined });
  return { listed: source && data?.invitees, isReading: isLoading };
}
