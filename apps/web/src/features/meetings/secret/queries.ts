import { explainError, type Hall } from "@guildhall/sdk";
import {
  type CheckedOpening,
  type CheckProgress,
  getOpening,
  hasClosed,
  type Meeting,
  type Minutes,
  type Secrecy,
} from "@guildhall/sdk/meetings";
import { keepPreviousData, skipToken, useQuery } from "@tanstack/react-query";
import { useHall } from "@/chain/hall";
import { fixedQuery, useChainQuery } from "@/chain/queries";
import { queryClient } from "@/start/start";
import type { Held } from "../WithMeeting";
import { type Checker, openChecker, withChecker } from "./checker";
import type { Verdict } from "./checkWorker";

let keyChecker: Checker | undefined;

/** The key is checked again on each block, so its worker stays. */
function readKeyMaking({ config }: Hall, secret: Secrecy) {
  keyChecker ??= openChecker();
  const checker = keyChecker;
  return checker.call("keyMaking", { config, secret }).catch((error: unknown) => {
    if (explainError(error).code === "Unexpected") keyChecker = undefined;
    throw error;
  });
}

/** How far these tellers have got with their key. With no `secret`, nothing is read. */
export const useKeyMaking = (secret: Secrecy | undefined) =>
  useChainQuery(["key making", secret], secret && ((hall) => readKeyMaking(hall, secret)));

/** As `useKeyMaking`, but only for a draft. Once the voting has opened, the making of each paper checks the key. */
export const useDraftsKey = ({ meeting, agenda }: Held) => useKeyMaking(meeting.frozen ? undefined : agenda.secret);

/** Whom a closed meeting's count is waiting for, going by who has sent what. */
export const useOpening = ({ meeting, agenda }: Held) =>
  useChainQuery(
    ["opening", meeting.id, meeting.journalHash, hasClosed(meeting)],
    agenda.secret && hasClosed(meeting) && ((hall) => getOpening(hall, { meeting })),
  );

/** How far each check has got. One that has not begun is absent. */
export type Checks = Partial<Record<CheckProgress["check"], CheckProgress>>;

export const withProgress = (checks: Checks | undefined, progress: CheckProgress): Checks => ({
  ...checks,
  [progress.check]: progress,
});

const boxOf = ({ seal, journalHash }: Meeting) => `${seal} ${journalHash}`;
const progressKey = (meeting: Meeting) => ["check progress", boxOf(meeting)];

/** The minutes of each count as this page last checked it, once any check that is under way has ended. */
const checked = new Map<string, Promise<Minutes | undefined>>();

/** A declaration or a late teller changes the minutes and none of their proofs, so each check builds on the last. */
function checkCount({ config }: Hall, meeting: Meeting): Promise<Verdict> {
  const key = progressKey(meeting);
  const before = checked.get(boxOf(meeting)) ?? Promise.resolve(undefined);
  const checking = before.then((earlier) => {
    queryClient.setQueryData<Checks>(key, {});
    const report = (progress: CheckProgress) =>
      void queryClient.setQueryData<Checks>(key, (checks) => withProgress(checks, progress));
    return withChecker(({ call }) => call("verdict", { config, meeting, earlier }, report));
  });
  checked.set(
    boxOf(meeting),
    checking.then(
      ({ minutes }) => minutes,
      () => before,
    ),
  );
  return checking;
}

/**
 * Checks every proof of a count, once enough tellers seem to have opened it.
 * @param role To "follow" is to see what another part of the page finds, and start nothing.
 */
export function useCheckedCount(held: Held, role: "check" | "follow") {
  const { meeting } = held;
  const opening = useOpening(held).data;
  const { id, closedBlock, declared } = meeting;
  return useQuery({
    ...fixedQuery(
      useHall(),
      ["secret minutes", id, boxOf(meeting), closedBlock, declared, opening?.messageCount],
      opening?.needed === 0 && ((hall) => checkCount(hall, meeting)),
    ),
    enabled: role === "check" && opening?.needed === 0,
    structuralSharing: false,
    placeholderData: keepPreviousData,
  });
}

export const useChecks = ({ meeting }: Held): Checks =>
  useQuery<Checks>({ queryKey: progressKey(meeting), queryFn: skipToken }).data ?? {};

/** Whom a count is waiting for, as far as this page has checked. */
export function useKnownOpening(held: Held): CheckedOpening | undefined {
  const hint = useOpening(held).data;
  const { data, isPlaceholderData } = useCheckedCount(held, "follow");
  if (data?.waiting && !isPlaceholderData) return data.waiting;
  return hint && { ...hint, skipped: data?.minutes?.record.opened?.tellers.skipped ?? [] };
}
