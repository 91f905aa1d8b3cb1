import { explainError, GuildhallError } from "@guildhall/sdk";
import { type QueryClient, queryOptions } from "@tanstack/react-query";
import { t } from "./file.words";
import { readKeptFile } from "./keptFiles";
import type { MemberList, RollReply, RollRequest } from "./rollWorker";
import { hasRoll, type RollSource } from "./source";

export type { MemberList };

const newWorker = () => new Worker(new URL("./rollWorker.ts", import.meta.url), { type: "module" });
let spare: Worker | undefined;

/** Starts the next reading's worker now, so that its code has loaded by then. @returns What ends it if unused. */
export function prepareReading(): () => void {
  const worker = newWorker();
  const discard = () => {
    if (spare !== worker) return;
    spare = undefined;
    worker.terminate();
  };
  worker.onerror = discard;
  spare = worker;
  return discard;
}

/** A worker for each reading: ending it is what stops an outdated reading, and what frees a large file's memory. */
function readInWorker(request: RollRequest, signal: AbortSignal): Promise<MemberList> {
  signal.throwIfAborted();
  const worker = spare ?? newWorker();
  spare = undefined;
  return new Promise<MemberList>((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = ({ message: details }) =>
      reject(new GuildhallError("Unexpected", t.message("file.notRead"), { details }));
    worker.onmessage = ({ data }: MessageEvent<RollReply>) =>
      "reading" in data ? resolve(data.reading) : reject(new GuildhallError(data.code, data.messages, data));
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}

/** How long typing must pause before the list is read, in milliseconds. */
const TYPING_PAUSE = 250;

/** @param names Whether to read the voters' names too. */
export const readingQuery = ({ roll, rollFile, answers, seed }: Omit<RollSource, "leaveOut">, names = false) =>
  queryOptions({
    queryKey: ["roll reading", rollFile?.key ?? roll, answers, names, seed],
    async queryFn({ signal }) {
      if (!rollFile) await new Promise((resume) => setTimeout(resume, TYPING_PAUSE));
      return readInWorker(
        { input: rollFile ? await readKeptFile(rollFile) : roll, answers: { ...answers, names }, seed },
        signal,
      );
    },
    structuralSharing: false,
    gcTime: 10_000,
  });

/** The reading of a draft's list, if it has one, less the problems that its chair chose to go on without. */
export async function rollOfDraft(
  client: QueryClient,
  source: RollSource,
  names = false,
): Promise<MemberList | undefined> {
  if (!hasRoll(source)) return undefined;
  const reading = await client.fetchQuery(readingQuery(source, names)).catch((error: unknown) => {
    const { code, messages, details } = explainError(error);
    throw new GuildhallError(code, messages, { field: "roll", details });
  });
  return source.leaveOut ? { ...reading, problems: [] } : reading;
}
