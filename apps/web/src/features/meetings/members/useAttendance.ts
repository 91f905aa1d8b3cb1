import { getAttendance, hasWholeRoll, type Meeting } from "@guildhall/sdk/meetings";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useHall } from "@/chain/hall";
import { fixedQuery } from "@/chain/queries";

/** It takes the whole roll and every paper, so it is read only if `isWanted`. */
export function useAttendance(meeting: Meeting, isWanted: boolean) {
  const hall = useHall();
  const { id, seal, journalHash, roll, frozen } = meeting;
  // A draft's roll can be replaced by one of the same size and weight, so it is read again on every block.
  const key = ["attendance", id, seal, journalHash, roll.published];
  const query = fixedQuery(hall, key, () => getAttendance(hall, { meeting }));
  return useQuery({
    ...query,
    queryKey: frozen ? query.queryKey : ["state", ...key],
    enabled: isWanted && hasWholeRoll(meeting),
    placeholderData: keepPreviousData,
    structuralSharing: false,
  });
}
