import { GuildhallError, type Hall } from "@guildhall/sdk";
import { getMinutes, hasClosed, type Meeting, type MeetingCount, type MinutesInput } from "@guildhall/sdk/meetings";
import { skipToken, useQuery } from "@tanstack/react-query";
import { useHall } from "@/chain/hall";
import { fixedQuery } from "@/chain/queries";
import { queryClient } from "@/start/start";
import type { CountReply } from "./countWorker";
import { t } from "./words";

/** Up to this many papers are counted sooner than a worker starts. */
const SHORT_COUNT = 1_000;

interface Progress {
  step: "reading" | "counting";
  done: number;
}

const progressKey = ({ id }: Meeting) => ["count progress", id];
const report = (meeting: Meeting, progress: Progress) => queryClient.setQueryData(progressKey(meeting), progress);

export const useProgress = (meeting: Meeting) =>
  useQuery<Progress>({ queryKey: progressKey(meeting), queryFn: skipToken }).data;

/** A worker for a long count, so that the page still answers. */
export function counterFor(meeting: Meeting): MinutesInput["count"] {
  if (meeting.entryCount <= SHORT_COUNT) return undefined;
  return (record) => {
    const worker = new Worker(new URL("./countWorker.ts", import.meta.url), { type: "module" });
    report(meeting, { step: "counting", done: 0 });
    return new Promise<MeetingCount | undefined>((resolve, reject) => {
      worker.onerror = ({ message: details }) =>
        reject(new GuildhallError("Unexpected", t.message("notCounted"), { details }));
      worker.onmessage = ({ data }: MessageEvent<CountReply>) =>
        "counted" in data ? report(meeting, { step: "counting", done: data.counted }) : resolve(data.count);
      worker.postMessage(record);
    }).finally(() => worker.terminate());
  };
}

export const minutesQuery = (hall: Hall, meeting: Meeting) => ({
  ...fixedQuery(
    hall,
    ["minutes", meeting.id, meeting.journalHash, meeting.closedBlock, meeting.declared, hasClosed(meeting)],
    hasClosed(meeting) &&
      (() =>
        getMinutes(hall, {
          meeting,
          count: counterFor(meeting),
          onProgress: (done) => report(meeting, { step: "reading", done }),
        })),
  ),
  structuralSharing: false,
});

export const useMinutes = (meeting: Meeting) => useQuery(minutesQuery(useHall(), meeting));
