import { GuildhallError, type Hall } from "@guildhall/sdk";
import { encryptPaper, type Meeting, rehearsePaper } from "@guildhall/sdk/meetings";
import { type Calls, callsTo } from "./calls";
import type { PaperCalls } from "./paperWorker";

const startWorker = () =>
  callsTo<PaperCalls>(
    new Worker(new URL("./paperWorker.ts", import.meta.url), { type: "module" }),
    (details) => new Error(details),
  );

let warm: Calls<PaperCalls> | undefined;

/** Has a worker load its code and build its tables while the member is still marking the paper. */
export function warmUp(hall: Hall, meeting: Meeting): void {
  if (warm) return;
  warm = startWorker();
  const { call } = warm;
  // Whatever fails here fails again for the real paper, and is told then.
  rehearsePaper(hall, { meeting, encrypt: (paper) => call("encryptPaper", paper) }).catch(() => {});
}

/** Encrypts a secret paper off the main thread. The worker is then ended, so that nothing which could open it stays. */
export const encryptInWorker: typeof encryptPaper = async (paper) => {
  const { call, close } = warm ?? startWorker();
  warm = undefined;
  try {
    return await call("encryptPaper", paper);
  } catch (error) {
    if (error instanceof GuildhallError) throw error;
    // A browser that cannot run the worker must not cost a member their vote.
    return await encryptPaper(paper);
  } finally {
    close();
  }
};
