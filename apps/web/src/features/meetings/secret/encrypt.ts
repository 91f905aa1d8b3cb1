import { GuildhallError } from "@guildhall/sdk";
import { encryptPaper } from "@guildhall/sdk/meetings";
import { callsTo } from "./calls";
import type { PaperCalls } from "./paperWorker";

/** Encrypts a secret paper off the main thread. The worker is then ended, so that nothing which could open it stays. */
export const encryptInWorker: typeof encryptPaper = async (paper) => {
  const worker = new Worker(new URL("./paperWorker.ts", import.meta.url), { type: "module" });
  const { call, close } = callsTo<PaperCalls>(worker, (details) => new Error(details));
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
